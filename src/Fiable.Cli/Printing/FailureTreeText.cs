namespace Fiable.Cli.Printing;

internal static class FailureTreeText
{
    public static void Write(Page page, Result result)
    {
    }
}
