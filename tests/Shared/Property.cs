using CsCheck;

namespace Fiable.Testing;

internal static class Property
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Seeded<T>(this Gen<T> generator, int cases, Action<T> check)
    {
        var random = new PCG(1, 1);
        for (var i = 0; i < cases; i++)
        {
            var value = generator.Generate(random, null, out _);
            if (Record.Exception(() => check(value)) is { } failure)
            {
                Assert.Fail($"Case {i}:\n{value}\n{failure}");
            }
        }
    }
}
