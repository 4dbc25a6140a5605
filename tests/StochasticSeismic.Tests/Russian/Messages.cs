using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StochasticSeismic.Tests;

/// <summary>A text that the source builds.</summary>
/// <param name="File">Relative to <c>src</c>.</param>
/// <param name="Pattern">As the phrasebook writes it, with {0:n} for a number and {1} for anything else.</param>
/// <param name="Holes">The expressions that fill it.</param>
/// <param name="IsProse">Whether it has the look of words for a person, and so must be translated.</param>
internal sealed record Message(string File, string Pattern, string[] Holes, bool IsProse);

/// <summary>Finds the texts in the source. Parts that are joined by + count as one text.</summary>
internal static partial class Messages
{
    /// <summary>They hold their own Russian. Only a refusal counts there.</summary>
    private static readonly string[] Bilingual = ["StochasticSeismic.Reports/", "/RussianHelp.cs"];

    /// <summary>Most of their text is for another program, or is what they look for. Only a refusal or a whole clause counts there.</summary>
    private static readonly string[] Writers = ["/Exports/", "/SizedModel.cs", "/RecordExport.cs", "/Unit.cs", "/UnitText.cs"];

    /// <summary>Their arguments are looked for in a text, or are names.</summary>
    private static readonly string[] SilentCalls =
        ["Contains", "StartsWith", "EndsWith", "IndexOf", "Equals", "Split", "Replace", "ToString", "ToJson", "Items", "Combine", "GetEnvironmentVariable"];

    /// <summary>They tell a programmer of a fault in a call.</summary>
    private static readonly string[] Faults = ["ArgumentException", "ArgumentOutOfRangeException", "NotSupportedException", "UnreachableException"];

    public static IEnumerable<Message> In(Compilation compilation) =>
        from file in compilation.SyntaxTrees
        where file.FilePath.Length > 0 && !file.FilePath.Contains("/Translation/", StringComparison.Ordinal)
        let model = compilation.GetSemanticModel(file)
        from text in file.GetRoot().DescendantNodes().Where(IsText).Cast<ExpressionSyntax>().Select(Whole).Distinct()
        where !IsSilent(text)
        select Describe(file.FilePath, text, model);

    private static bool IsText(SyntaxNode node) => node is InterpolatedStringExpressionSyntax || node.IsKind(SyntaxKind.StringLiteralExpression);

    private static ExpressionSyntax Whole(ExpressionSyntax part) => part.Parent switch
    {
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => Whole(sum),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } when NameOf(call) == "Invariant" => Whole(call),
        _ => part,
    };

    private static string? NameOf(InvocationExpressionSyntax call) => (call.Expression as SimpleNameSyntax ?? (call.Expression as MemberAccessExpressionSyntax)?.Name)?.Identifier.Text;

    private static bool IsSilent(ExpressionSyntax text) =>
        text.Parent is ConstantPatternSyntax or CaseSwitchLabelSyntax or ArgumentSyntax { Parent: BracketedArgumentListSyntax }
        || (text.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } && SilentCalls.Contains(NameOf(call)))
        || text.Ancestors().Any(node => node is AttributeSyntax || (node is ObjectCreationExpressionSyntax creation && Faults.Contains(creation.Type.ToString())));

    private static Message Describe(string file, ExpressionSyntax text, SemanticModel model)
    {
        var holes = new List<string>();
        string Hole(ExpressionSyntax value)
        {
            holes.Add(value.ToString());
            return Invariant($"{{{holes.Count - 1}{(IsNumber(model.GetTypeInfo(value).Type) ? ":n" : "")}}}");
        }

        string Spell(ExpressionSyntax part) => part switch
        {
            LiteralExpressionSyntax literal => literal.Token.ValueText,
            InterpolatedStringExpressionSyntax parts => string.Concat(parts.Contents.Select(content => content is InterpolationSyntax hole
                ? Hole(hole.Expression)
                : ((InterpolatedStringTextSyntax)content).TextToken.ValueText.Replace("{{", "{", StringComparison.Ordinal).Replace("}}", "}", StringComparison.Ordinal))),
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => Spell(sum.Left) + Spell(sum.Right),
            InvocationExpressionSyntax call when NameOf(call) == "Invariant" => Spell(call.ArgumentList.Arguments[0].Expression),
            _ => Hole(part),
        };

        string pattern = Spell(text).ReplaceLineEndings("\n");
        return new(file, pattern, [.. holes], IsProse(file, text, pattern));
    }

    private static bool IsProse(string file, ExpressionSyntax text, string pattern) =>
        Bilingual.Any(part => file.Contains(part, StringComparison.Ordinal)) ? IsThrown(text) && Words().IsMatch(pattern)
        : Writers.Any(writer => file.Contains(writer, StringComparison.Ordinal)) ? Clause().IsMatch(pattern) || (IsThrown(text) && Words().IsMatch(pattern))
        : !ForMachines().IsMatch(pattern) && (Words().IsMatch(pattern) || (IsCell(file, text) && Word().IsMatch(pattern)));

    private static bool IsThrown(ExpressionSyntax text) => text.Ancestors().Any(node => node is ThrowExpressionSyntax or ThrowStatementSyntax);

    /// <summary>In the command line a list of texts is a row of a table, where one word is a message too.</summary>
    private static bool IsCell(string file, ExpressionSyntax text) => file.Split('/') is ["StochasticSeismic.Cli", "Commands" or "Output", ..] && text.Parent is ExpressionElementSyntax;

    private static bool IsNumber(ITypeSymbol? type) => type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] }
        ? IsNumber(inner)
        : type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    /// <summary>A word in small letters beside a space.</summary>
    [GeneratedRegex(@"[a-z]{2}[,.:;?]? | [a-z]{2}|\} [a-z]\b")]
    private static partial Regex Words();

    [GeneratedRegex(@"^[A-Za-z][a-z]{2}[^.]*$")]
    private static partial Regex Word();

    [GeneratedRegex("^[a-z]+( [A-Za-z'-]+,?){5}")]
    private static partial Regex Clause();

    /// <summary>SQL, a script, XML, or the arguments of an example.</summary>
    [GeneratedRegex(@"^\s*(SELECT|INSERT|REPLACE|UPDATE|DELETE|CREATE|DROP|ALTER|ATTACH|DETACH|WITH|BEGIN|JOIN)\b|\b(WHERE|BETWEEN|PRAGMA)\b|^#!|^<\?xml|^(opensees )?(results|\S+\.\w+) --|^--code ")]
    private static partial Regex ForMachines();
}
