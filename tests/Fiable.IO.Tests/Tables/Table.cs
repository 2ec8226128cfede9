using System.Text;
using Fiable.IO.Files;
using Fiable.IO.Tables;

namespace Fiable.IO.Tests.Tables;

internal static class Table
{
    public static DataFile Of(string text, TableOptions? options = null) => Of(Encoding.UTF8.GetBytes(text), options);

    public static DataFile Of(byte[] bytes, TableOptions? options = null, TableLimits? limits = null) =>
        new("data.csv", bytes, options ?? new(), limits ?? TableLimits.Standard);

    public static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;
}
