namespace Fiable.Testing;

internal static class Eventually
{
    /// <summary>Waits for what another thread or process will bring about. The limit only ends a test that would hang.</summary>
    public static void Until(Func<bool> condition, string what)
    {
        for (var tries = 0; !condition(); tries++)
        {
            Assert.True(tries < 5000, $"Waited in vain until {what}.");
            Thread.Sleep(25);
        }
    }
}
