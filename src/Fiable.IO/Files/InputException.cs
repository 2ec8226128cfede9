using System.Text;

namespace Fiable.IO.Files;

/// <summary>Something wrong in a user's file, and where.</summary>
/// <param name="File">The file, as the user named it.</param>
/// <param name="Line">The line, from 1; 0 for the file as a whole.</param>
/// <param name="Column">The column, from 1; 0 for the line as a whole.</param>
/// <param name="Message">The cause, and the mend where one is known.</param>
public sealed record Fault(string File, int Line, int Column, string Message)
{
    /// <summary>The fault as <c>file:line:column: message</c>.</summary>
    public override string ToString() =>
        new StringBuilder(File).Append(Line > 0 ? $":{Line}" : "").Append(Column > 0 ? $":{Column}" : "")
            .Append(": ").Append(Message).ToString();
}

/// <summary>A file that cannot be used as it is.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<Fault> faults)
        : base(string.Join('\n', faults)) => Faults = faults;

    internal InputException(string file, string message)
        : this(new Fault(file, 0, 0, message))
    {
    }

    /// <summary>All that is wrong with it, in the order of the file.</summary>
    public IReadOnlyList<Fault> Faults { get; }
}
