namespace Fiable.Cli.Printing;

internal static class CollapseText
{
    public static void Write(Page page, Result result)
    {
    }
}
