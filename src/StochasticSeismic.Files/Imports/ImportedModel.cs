using System.Security.Cryptography;
using System.Text;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>The model of another program as a model file of ours, with an account of all that differs between the two.</summary>
public sealed class ImportedModel
{
    /// <summary>Starts the last line, which has a checksum of the others.</summary>
    private const string Seal = "# imported: ";

    /// <summary>The length over the least radius of gyration beyond which steel buckles well before it yields.</summary>
    private const double Slender = 120;

    private ImportedModel(Draft draft, Overrides overrides, Action<string>? warn)
    {
        var assembler = new Assembler(draft, overrides);
        Frame = ModelFile.Read(assembler.Model, warn, null).Frame;
        Review(draft);
        (Program, LeftOut, Assumed, Needs) = (draft.Program, draft.LeftOut.Lines, draft.Assumed.Lines, draft.Needs.Lines);
        static IEnumerable<string> Listed(string heading, IReadOnlyList<string> lines) => lines.Count == 0 ? [] : ["", heading, .. lines.Select(line => $"- {line}")];
        string text = assembler.Layout.Text(assembler.Model, [
            $"Imported from {Path.GetFileName(draft.Place.File)} ({Program}). The comments give the names in that file.",
            "Importing again replaces this file unless it has been edited, so keep your changes in a file of overrides.",
            .. Listed("Left out:", LeftOut), .. Listed("Assumed:", Assumed), .. Listed("A collapse analysis still needs:", Needs)]);
        Text = Sealed(text + "\n");
        draft.Place.Check(Encoding.UTF8.GetByteCount(Text), Limits.TomlBytes, "bytes in the model file that this would make");
        try
        {
            TomlSize.Check(Text, draft.Place);
        }
        catch (InputException error)
        {
            throw draft.Place.Refuse($"the model file that this would make is too large: {error.Cause}");
        }
    }

    /// <summary>The name of the program or the format, such as "SAP2000".</summary>
    public string Program { get; }

    /// <summary>The model file.</summary>
    public string Text { get; }

    /// <summary>What that file reads as.</summary>
    public Frame Frame { get; }

    /// <summary>What the source has and the model has not.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    /// <summary>What the source does not say, or says in a way that the model cannot.</summary>
    public IReadOnlyList<string> Assumed { get; }

    /// <summary>What a collapse analysis of the model still lacks, with the keys of the overrides that give it.</summary>
    public IReadOnlyList<string> Needs { get; }

    /// <summary>Reads the text of SAP2000, ETABS or LIRA-SAPR, or a SAF workbook. It may be alone in an archive.</summary>
    /// <param name="path">The file. Its format is told from its content.</param>
    /// <param name="overrides">A TOML file of what the source does not say, if any.</param>
    /// <param name="warn">Receives each warning.</param>
    /// <exception cref="InputException">One of the files is refused.</exception>
    public static ImportedModel Read(string path, string? overrides = null, Action<string>? warn = null)
    {
        var given = new Overrides(overrides is null ? null : TomlFile.Read(overrides, warn));
        return new(SourceFile.Read(path, warn), given, warn);
    }

    /// <summary>Saves the model file. It replaces only one that an import has written and that nobody has edited since.</summary>
    /// <exception cref="InputException">Another file has that name.</exception>
    public void Write(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new Place(path).Refuse("the model must be given the name of a file");
        }

        string old = File.Exists(path) && new FileInfo(path).Length > 0 ? new FileInfo(path).Length > 2 * Limits.TomlBytes ? "?" : File.ReadAllText(path).ReplaceLineEndings("\n") : Text;
        if (Sealed(old[..Math.Max(0, old.LastIndexOf(Seal, StringComparison.Ordinal))]) != old)
        {
            throw new Place(path).Refuse("this file was not written by an import, or has been edited since, so it is not replaced; delete it, or name another");
        }

        new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!).Write(Path.GetFileName(path), Text);
    }

    private static string Sealed(string text) => $"{text}{Seal}{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12]}\n";

    private void Review(Draft draft)
    {
        var (names, at) = (draft.Members.ToDictionary(member => member.Id, member => member.Name), Frame.Nodes.ToDictionary(node => node.Id, node => node.Position));
        foreach (var member in Frame.Members.Where(one => !one.IsTensionOnly && one.Bow == default && one.Section.Material is { IsConcrete: false, YieldStress: not null }))
        {
            var (span, shape) = (at[member.End] - at[member.Start], member.Section.Shape);
            if (Math.Abs(span.Unit.Z) > 0.1 && member.Releases is (var start, var end) && (start & end).HasFlag(Release.Both))
            {
                draft.Needs.Add("a bow, or kind = \"tension-only\", in [[members]]: a straight brace between pins cannot buckle", names[member.Id]);
            }
            else if (Math.Abs(span.Unit.Z) > 0.5 && span.Length > Slender * Math.Sqrt(Math.Min(shape.StrongInertia, shape.WeakInertia) / shape.Area))
            {
                draft.Needs.Add("a bow in [[members]]: a slender column that is straight buckles late, or never", names[member.Id]);
            }
        }

        if (FrameMass.Of(Frame) is var mass && mass.Total + mass.Inertia.Length == 0)
        {
            draft.Needs.Add("mass: [cases] turns loads into mass, and [materials] takes a density");
        }

        if (Frame.Damping == Damping.None)
        {
            draft.Needs.Add("damping: give its ratio in [damping]");
        }
    }
}
