namespace Fiable.Cli.Printing;

internal static class MethodText
{
    public static void Write(Page page, Result result)
    {
    }
}
