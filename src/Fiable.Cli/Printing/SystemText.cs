namespace Fiable.Cli.Printing;

internal static class SystemText
{
    public static void Write(Page page, Result result)
    {
    }
}
