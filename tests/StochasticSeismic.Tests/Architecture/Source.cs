using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StochasticSeismic.Tests;

/// <summary>One source file's use of a type or a member that is declared in another.</summary>
/// <param name="From">The file that uses it, relative to <c>src</c>.</param>
/// <param name="To">The file that declares it.</param>
/// <param name="Symbol">Such as <c>Campaign</c>, <c>Campaign.Run</c> or <c>Campaign..ctor</c>.</param>
internal sealed record Use(string From, string To, string Symbol);

/// <summary>What the source uses, as the compiler sees it. Folders share namespaces, so the text alone does not tell.</summary>
internal static class Source
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;

    private static readonly string Root = Path.Combine(Repository.Root, "src");

    private static readonly Lazy<Use[]> AllUses = new(() =>
        [.. Compilation!.SyntaxTrees.Where(file => file.FilePath.Length > 0).SelectMany(file => UsesIn(file, Compilation.GetSemanticModel(file))).Distinct()]);

    /// <summary>All the projects as one. A file's path is relative to <c>src</c>.</summary>
    public static Compilation Compilation { get; } = Compile();

    public static IReadOnlyList<Use> Uses => AllUses.Value;

    private static CSharpCompilation Compile()
    {
        var options = new CSharpParseOptions(LanguageVersion.Latest);
        SyntaxTree[] files =
        [
            .. from path in Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories)
               let name = Path.GetRelativePath(Root, path).Replace('\\', '/')
               where name.Split('/')[1] is not ("bin" or "obj")
               select CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, name),
        ];
        var libraries =
            from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            where !Path.GetFileName(path).Contains("seismic", StringComparison.OrdinalIgnoreCase)
            select MetadataReference.CreateFromFile(path);
        return CSharpCompilation.Create("all", [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings, options)], libraries, new(OutputKind.ConsoleApplication, allowUnsafe: true));
    }

    private static IEnumerable<Use> UsesIn(SyntaxTree file, SemanticModel model) =>
        from node in file.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
        let symbol = model.GetSymbolInfo(node).Symbol
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        let type = symbol as INamedTypeSymbol ?? symbol.ContainingType
        where type is { IsTupleType: false, IsAnonymousType: false }
        from declared in type.Locations.Select(location => location.SourceTree?.FilePath).OfType<string>()
        where declared != file.FilePath
        select new Use(file.FilePath, declared, symbol is INamedTypeSymbol ? type.Name : $"{type.Name}.{symbol.Name}");
}
