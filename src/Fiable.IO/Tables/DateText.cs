using System.Buffers;
using System.Globalization;

namespace Fiable.IO.Tables;

/// <summary>
/// Reads the usual spellings of a date, with or without a time of day. A time zone is ignored: the date counts as written.
/// </summary>
internal static class DateText
{
    private const int Longest = 48;

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" -/.,0123456789");
    private static readonly SearchValues<char> ClockLetters = SearchValues.Create("0123456789:.");

    // English, Spanish, Portuguese, French, German and Italian, by their first letters.
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"], ["feb", "fev"], ["mar", "mrz"], ["apr", "abr", "avr"], ["may", "mai", "mag"], ["jun", "juin", "giu"],
        ["jul", "juil", "lug"], ["aug", "ago", "aou"], ["sep", "set"], ["oct", "out", "okt", "ott"], ["nov"], ["dec", "dic", "dez"],
    ];

    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// <summary>The day on which a spreadsheet puts a time that has no date.</summary>
    private static readonly DateTime NoDay = new(1899, 12, 31);

    public static bool IsDate(ReadOnlySpan<char> cell) =>
        (Read(cell, DateOrder.DayFirst) ?? Read(cell, DateOrder.MonthFirst) ?? Read(cell, DateOrder.YearFirst)) is not null;

    /// <summary>The date, where <paramref name="order"/> settles what the spelling leaves open; null if there is no such date.</summary>
    public static DateTime? Read(ReadOnlySpan<char> cell, DateOrder order)
    {
        if (cell is [_, ':', ..] or [_, _, ':', ..])
        {
            return NoDay + Clock(cell);
        }

        if (cell.Length is < 6 or > Longest)
        {
            return null;
        }

        var time = TimeSpan.Zero;
        if (cell.IndexOf(':') is var colon and >= 0)
        {
            var start = cell[..colon].LastIndexOfAnyExceptInRange('0', '9');
            if (start < 0 || cell[start] is not (' ' or 'T') || ReadTime(cell[(start + 1)..]) is not { } timeOfDay)
            {
                return null;
            }

            time = timeOfDay;
            cell = cell[..start];
        }

        return ReadDay(cell, order) + time;
    }

    /// <summary>The time of a cell that holds only a time of day; otherwise null.</summary>
    public static TimeSpan? Clock(ReadOnlySpan<char> cell) =>
        cell.StartsWith("1899-12-31 ") ? Clock(cell[11..])
        : cell is [_, ':', _, _, ..] or [_, _, ':', _, _, ..]
            && Wording.Plain(cell.TrimStart("0123456789:.")) is "" or "am" or "pm" or "h" or "z" or "utc" ? ReadTime(cell)
        : null;

    /// <summary>The month, from 1, that a word names; 0 if it names none.</summary>
    public static int MonthNamed(ReadOnlySpan<char> word)
    {
        var plain = Wording.Plain(word);
        return plain.Length > 10
            ? 0 : 1 + Array.FindIndex(Months, starts => starts.Any(start => plain.StartsWith(start, StringComparison.Ordinal)));
    }

    /// <summary>The date for a year (1941), for digits run together (20240131) or for a spreadsheet's serial number.</summary>
    public static DateTime? FromNumber(double number) => number switch
    {
        >= 1000 and < 3000 when double.IsInteger(number) => new DateTime((int)number, 1, 1),
        >= 3000 and < 100_000 => DateTime.FromOADate(number),
        >= 100_001 and < 300_000 when double.IsInteger(number) => Make((int)number / 100, (int)number % 100, 1),
        >= 1e7 and < 3e7 when double.IsInteger(number) => Make((int)number / 10_000, (int)number / 100 % 100, (int)number % 100),
        _ => null,
    };

    private static DateTime? ReadDay(ReadOnlySpan<char> text, DateOrder order)
    {
        Span<int> parts = stackalloc int[3];
        var (count, month, yearAt) = (0, 0, -1);
        while (!(text = text.TrimStart(" -/.,")).IsEmpty)
        {
            var isNumber = char.IsAsciiDigit(text[0]);
            var end = isNumber ? text.IndexOfAnyExceptInRange('0', '9') : text.IndexOfAny(WordEnds);
            var word = end < 0 ? text : text[..end];
            text = text[word.Length..];
            if (isNumber && count < 3 && word.Length is 1 or 2 or 4)
            {
                yearAt = word.Length == 4 ? count : yearAt;
                parts[count++] = int.Parse(word, CultureInfo.InvariantCulture);
            }
            else if (isNumber || (!IsFiller(word) && (month > 0 || (month = MonthNamed(word)) == 0)))
            {
                return null;
            }
        }

        var yearFirst = yearAt == 0 || (yearAt < 0 && order == DateOrder.YearFirst);
        var year = count == 0 ? 0 : parts[yearFirst ? 0 : count - 1];
        var rest = count == 0 ? [] : yearFirst ? parts[1..count] : parts[..(count - 1)];

        // Two digits mean 1930 to 2029, as in spreadsheets.
        year += yearAt >= 0 ? 0 : year < 30 ? 2000 : 1900;
        return (month > 0, rest.Length) switch
        {
            (true, 0) when count == 1 => Make(year, month, 1),
            (true, 1) => Make(year, month, rest[0]),
            (false, 1) when yearAt >= 0 => Make(year, rest[0], 1),
            (false, 2) when yearFirst || order == DateOrder.MonthFirst => Make(year, rest[0], rest[1]),
            (false, 2) when order == DateOrder.DayFirst => Make(year, rest[1], rest[0]),
            _ => null,
        };
    }

    private static TimeSpan? ReadTime(ReadOnlySpan<char> text)
    {
        var clock = text.IndexOfAnyExcept(ClockLetters) is var end and >= 0 ? text[..end] : text;
        var suffix = text[clock.Length..].TrimStart();
        Span<Range> parts = stackalloc Range[3];
        var count = clock.Split(parts, ':');
        var seconds = 0.0;
        if (!int.TryParse(clock[parts[0]], out var hours) || !int.TryParse(clock[parts[1]], out var minutes) || hours > 24 || minutes > 59
            || (count == 3 && !(double.TryParse(clock[parts[2]], CultureInfo.InvariantCulture, out seconds) && seconds < 61)))
        {
            return null;
        }

        hours = suffix is ['p' or 'P', 'm' or 'M' or '.', ..] ? (hours % 12) + 12
            : suffix is ['a' or 'A', 'm' or 'M' or '.', ..] ? hours % 12
            : hours;
        return TimeSpan.FromSeconds((3600 * hours) + (60 * minutes) + seconds);
    }

    private static bool IsFiller(ReadOnlySpan<char> word) => word is "de" or "st" or "nd" or "rd" or "th"
        || (word.Length >= 3 && Wording.Plain(word) is var plain && Array.Exists(Weekdays, day => plain == day || plain == day[..3]));

    private static DateTime? Make(int year, int month, int day) =>
        year is >= 1000 and < 3000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day) : null;
}
