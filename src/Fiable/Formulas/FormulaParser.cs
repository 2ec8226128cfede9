namespace Fiable.Formulas;

/// <summary>Reads the formula language by recursive descent, loosest operator first.</summary>
internal sealed class FormulaParser
{
    public const int MaxLength = 1_000_000;
    public const int MaxDepth = 200;

    private readonly FormulaLexer lexer;
    private readonly IFormulaNames names;
    private Token token;
    private Token previous;
    private int depth;

    private FormulaParser(string text, IFormulaNames names)
    {
        lexer = new FormulaLexer(text);
        this.names = names;
        token = lexer.Next();
    }

    /// <summary>Whether a word belongs to the language, so that nothing else can be called that.</summary>
    public static bool IsReserved(string word) => word is "pi" or "π" || IsLogicWord(word);

    public static Formula Parse(string text, IFormulaNames names)
    {
        if (text.Length > MaxLength)
        {
            throw new FormulaException($"A formula may have {MaxLength} characters; this one has {text.Length}.", 0);
        }

        var parser = new FormulaParser(text, names);
        var formula = parser.Or();
        return parser.token.Kind == TokenKind.End ? formula : throw parser.Unexpected();
    }

    private static bool IsLogicWord(string word) => word is "and" or "or" or "not" or "AND" or "OR" or "NOT";

    private Token Advance()
    {
        (previous, token) = (token, lexer.Next());
        return previous;
    }

    private bool Take(string symbol)
    {
        var found = token.Kind == TokenKind.Symbol ? token.Text == symbol
            : IsLogicWord(token.Text) && token.Text.Equals(symbol, StringComparison.OrdinalIgnoreCase);
        if (found)
        {
            Advance();
        }

        return found;
    }

    private Formula Nested(Func<Formula> read)
    {
        if (++depth > MaxDepth)
        {
            throw new FormulaException($"A formula may nest {MaxDepth} deep. Give its parts names of their own.", token.Position);
        }

        var formula = read();
        depth--;
        return formula;
    }

    private Formula Or()
    {
        var formula = And();
        while (Take("or"))
        {
            formula = Formula.Apply(Operation.Or, formula, And());
        }

        return formula;
    }

    private Formula And()
    {
        var formula = Not();
        while (Take("and"))
        {
            formula = Formula.Apply(Operation.And, formula, Not());
        }

        return formula;
    }

    private Formula Not() => Take("not") ? Formula.Apply(Operation.Not, Nested(Not)) : Comparison();

    // "a < x < b" means what it does on paper: a < x and x < b.
    private Formula Comparison()
    {
        var left = Sum();
        Formula? chain = null;
        while (token is { Kind: TokenKind.Symbol, Text: "<" or "<=" or ">" or ">=" or "==" or "!=" })
        {
            var (symbol, right) = (Advance().Text, Sum());
            var test = symbol switch
            {
                "<" => Formula.Apply(Operation.Less, left, right),
                "<=" => Formula.Apply(Operation.LessOrEqual, left, right),
                ">" => Formula.Apply(Operation.Less, right, left),
                ">=" => Formula.Apply(Operation.LessOrEqual, right, left),
                "==" => Formula.Apply(Operation.Equal, left, right),
                _ => Formula.Apply(Operation.NotEqual, left, right),
            };
            (chain, left) = (chain is null ? test : Formula.Apply(Operation.And, chain, test), right);
        }

        return chain ?? left;
    }

    private Formula Sum()
    {
        var formula = Product();
        while (Take("+") || Take("-"))
        {
            formula = previous.Text == "+" ? formula + Product() : formula - Product();
        }

        return formula;
    }

    private Formula Product()
    {
        var formula = Signed();
        while (Take("*") || Take("/"))
        {
            formula = previous.Text == "*" ? formula * Signed() : formula / Signed();
        }

        return formula;
    }

    private Formula Signed() => Take("-") ? -Nested(Signed) : Take("+") ? Nested(Signed) : Power();

    private Formula Power()
    {
        var formula = Atom();
        return Take("²") ? Formula.Apply(Operation.Power, formula, previous.Value)
            : Take("^") ? Formula.Apply(Operation.Power, formula, Nested(Signed))
            : formula;
    }

    private Formula Atom()
    {
        if (token.Kind == TokenKind.Number)
        {
            return Advance().Value;
        }

        if (Take("("))
        {
            var open = previous;
            var inner = Nested(Or);
            Close(open);
            return inner;
        }

        if (token.Kind != TokenKind.Name || IsLogicWord(token.Text))
        {
            throw new FormulaException(
                token.Kind != TokenKind.End ? $"A number or a name must stand here, not '{token.Text}'."
                : previous.Text is null ? "The formula is empty."
                : $"The formula ends after '{previous.Text}', where a number or a name must follow.",
                token.Position);
        }

        var name = Advance();
        return token is { Kind: TokenKind.Symbol, Text: "(" } ? Call(name)
            : name.Text is "pi" or "π" ? Math.PI
            : names.Resolve(name.Text, name.Position);
    }

    private Formula Call(Token name)
    {
        var function = name.Text.ToLowerInvariant();
        if (names.WordFunctions.Contains(function))
        {
            var words = lexer.ReadWords();
            token = new Token(TokenKind.Symbol, ")", token.Position);
            Advance();
            return names.CallWithWords(function, words, name.Position);
        }

        if (!FormulaFunctions.Names.Contains(function))
        {
            var nearest = Spelling.Nearest(function, FormulaFunctions.Names.Concat(names.WordFunctions));
            throw new FormulaException(
                function == "log" ? "'log' could mean either base: write 'ln' for the natural logarithm, or 'log10'."
                : $"There is no function '{name.Text}'. "
                + (nearest is null ? $"To multiply, write '{name.Text} * ('." : $"Did you mean '{nearest}'?"),
                name.Position);
        }

        var open = Advance();
        List<Formula> arguments = [Nested(Or)];
        while (Take(","))
        {
            arguments.Add(Nested(Or));
        }

        Close(open);
        return FormulaFunctions.Call(function, arguments, name.Position);
    }

    private void Close(Token open)
    {
        if (!Take(")"))
        {
            throw token.Kind == TokenKind.End ? new FormulaException("This '(' is never closed: add ')'.", open.Position) : Unexpected();
        }
    }

    private FormulaException Unexpected() => new(
        token.Text switch
        {
            ")" => "This ')' closes nothing.",
            "," when previous.Kind == TokenKind.Number =>
                "A comma cannot stand here. Write a decimal point, as in 0.5, and no thousands separators.",
            "," => "A comma stands only between the arguments of a function.",
            _ when previous.Kind == TokenKind.Number && token.Kind == TokenKind.Number =>
                "Two numbers follow each other. Write a number without spaces.",
            _ => $"An operator is missing before '{token.Text}'. Write '*' to multiply, and leave units out.",
        },
        token.Position);
}
