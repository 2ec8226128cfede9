using Fiable.IO.Models;

namespace Fiable.Cli.Printing;

internal static class DesignText
{
    public static void Write(Page page, Model model, Result result)
    {
    }
}
