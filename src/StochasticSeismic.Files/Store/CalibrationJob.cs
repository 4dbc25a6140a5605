using System.Text.Json;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A calibration file, with a family or without, ready for a <see cref="ResultStore"/>.</summary>
public sealed class CalibrationJob : Job
{
    /// <summary>Each case of a family keeps an account of its own files, since shards on several machines write them at once.</summary>
    internal const string LedgerName = "case";

    private const string CaseModel = "building.toml";

    private readonly TomlTable root;
    private readonly Action<string> warn;
    private readonly CancellationToken cancellation;
    private readonly string? copies = InputFiles.CopiesInUse;

    /// <summary>None without a family.</summary>
    private readonly List<CaseFiles> cases;

    /// <summary>The calibration; for a family, its first case on the model as written.</summary>
    private readonly CalibrationFile file;

    private readonly Dictionary<FamilyCase, (CalibrationFile File, OutputFolder Folder)> prepared = [];

    /// <summary>Reads it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <param name="cancellation">Stops a design.</param>
    /// <exception cref="InputException">It, its model or one of its records is refused.</exception>
    public CalibrationJob(string path, Action<string>? warn = null, CancellationToken cancellation = default)
        : base(path)
    {
        (this.warn, this.cancellation) = (warn ?? (_ => { }), cancellation);
        ((root, cases, file), Files) = InputFiles.Watch(() =>
        {
            var top = CalibrationFile.Root(path, warn);
            var all = top["family"] is null ? [] : Family.Cases(top, this.warn);

            // Every variant is read now, so that a slip in it is refused before any long work, and the store gets its files.
            var files = (all.Count == 0 ? [top] : all.Select(one => one.Whole).Distinct()).Select(whole => new CalibrationFile(whole, this.warn, null, cancellation)).ToList();
            return (top, all, files[0]);
        });
    }

    /// <inheritdoc/>
    public override string Kind => "calibrate";

    /// <inheritdoc/>
    public override Campaign Campaign => field ??= file.Calibration.Campaign(Model.Frame, 1);

    /// <inheritdoc/>
    public override ModelFile Model => file.Study.Model;

    /// <inheritdoc/>
    public override SeismicCode Code => file.Study.Code;

    /// <summary>The target, the range and the K1 to start from only steer the search, so they may change.</summary>
    internal override ResolvedInputs Inputs => field ??= new(
        Campaign,
        ((TomlValue?[])[root["code"]?.EachTable(code => code.Changed("k1", _ => null).Changed("q", _ => null)), root["design"], root["family"]]).OfType<TomlValue>());

    private string SummaryName => cases.Count > 0 ? CalibrationFiles.FamilySummary : CalibrationFiles.Summary;

    /// <inheritdoc/>
    public override SensitivityStudy Sensitivity() =>
        cases.Count == 0 ? file.Sensitivity() with { Origin = Inputs.Hash } : throw root.Required("family").Place.Refuse("sensitivity takes one frame, and this file is a family; leave [family] out");

    /// <summary>The cases that a store is for. Each case of a family gets a folder there, with its model. Without a family there is one case.</summary>
    /// <exception cref="InputException">A case is refused.</exception>
    public CalibrationFamily Prepare(ResultStore store)
    {
        if (cases.Count == 0)
        {
            return new([Case([], 1, file, store.Folder)]);
        }

        return new(
        [
            .. from one in cases.Index()
               where store.Shard?.Holds(one.Index) ?? true
               let folder = new OutputFolder(store.Folder.PathOf(OutputFolder.Stem(one.Index, one.Item.Name)), LedgerName, warn)
               select Case(one.Item.Values, one.Index + 1, Read(one.Item, folder), folder),
        ]);
    }

    /// <summary>Writes each case's summary, steps, sized model and kz.csv, and for a whole family its summary and table.</summary>
    /// <param name="result">Of the cases that <see cref="Prepare"/> gave.</param>
    /// <param name="store">The store that they were prepared for.</param>
    public void Write(FamilyResult result, ResultStore store)
    {
        foreach (var (one, calibration) in result.Cases)
        {
            CalibrationFiles.Write(one, calibration, prepared[one].File, prepared[one].Folder);
        }

        if (cases.Count > 0 && store.Shard is null)
        {
            CalibrationFiles.Write(result, store.Folder);
        }
    }

    /// <summary>The number of the case whose results a folder holds, if it holds any.</summary>
    internal static int? CaseIn(string folder) =>
        int.TryParse(System.IO.Path.GetFileName(folder).Split('-')[0], out int number) && number > 0
        && (Ledger.IsIn(folder, LedgerName) || Array.TrueForAll([CaseModel, CalibrationFiles.Summary], name => File.Exists(System.IO.Path.Combine(folder, name)))) ? number : null;

    /// <summary>The folder of a case that <see cref="Prepare"/> gave.</summary>
    internal OutputFolder FolderOf(FamilyCase one) => prepared[one].Folder;

    /// <summary>The JSON that <see cref="Write"/> left in a folder.</summary>
    internal JsonNode Summary(string folder) => JsonNode.Parse(TextFile.Read(System.IO.Path.Combine(folder, SummaryName), null))!;

    /// <summary>That of the case that a summary is about.</summary>
    internal SeismicCode CodeOf(JsonNode summary) => cases.Find(one => one.Name == (string?)summary["governing_case"]) is { } governing
        ? InputFiles.Under(copies, () => CodeReader.Read(StudyFile.CodeTables(governing.Root)[0], Needs.None, _ => { }))
        : Code;

    internal override void AllowShards(int count)
    {
        if (count > Math.Max(1, cases.Count))
        {
            throw new Place(Path).Refuse(cases.Count == 0
                ? "each step of a calibration needs the one before, so only a family can be divided into shards"
                : Invariant($"there cannot be {count} shards: a family is divided by its cases, and this one has {cases.Count}"));
        }
    }

    /// <summary>Another version may have designed other sections for the same K1. The trials are of those, so they are taken from the summary.</summary>
    internal override Campaign? Rebuild(SavedCampaign saved, string scratch, string folder)
    {
        var read = cases.Count == 0 ? file : Read(cases[saved.FamilyCase - 1], new OutputFolder(System.IO.Path.Combine(scratch, ".case")));
        var (sections, hasImportance) = Recorded(saved, folder);
        var design = read.Calibration.Design(saved.K1);
        var frame = sections is null || sections == design?.Sections ? design?.Frame : read.FrameWith(sections);
        return frame is null ? null : read.CampaignOf(frame, saved.K1, hasImportance) with { Seed = saved.Seed };
    }

    /// <summary>The store has the campaigns, and the JSON file says what the search made of them.</summary>
    internal override SavedCampaign? Reported(List<SavedCampaign> campaigns, string folder, bool isComplete)
    {
        var place = new Place(System.IO.Path.Combine(folder, SummaryName));
        if (!isComplete && !File.Exists(place.File))
        {
            return null;
        }

        try
        {
            var json = Summary(folder);
            var steps = json["steps"]!.AsArray().Select(step => (K1: (double)step!["k1"]!, Sections: (string)step["sections"]!)).ToList();
            if (steps.Count == 0)
            {
                throw place.Refuse("no frame could be designed, so there is nothing to report");
            }

            // Several values of K1 may give one design, which is stored once. Its confirmation has a seed of its own.
            var shown = steps.Where(step => step.K1 == (double?)json["k1"]).DefaultIfEmpty(steps[^1]).First();
            int familyCase = 1 + Math.Max(0, cases.FindIndex(one => one.Name == (string?)json["governing_case"]));
            return campaigns.Where(one => one.FamilyCase == familyCase && steps.Contains((one.K1, shown.Sections))).OrderBy(one => one.Seed != Campaign.Seed).Last();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or NullReferenceException or FormatException)
        {
            throw place.Refuse("this is not as calibrate wrote it; the same calibrate command writes it again from the saved trials");
        }
    }

    /// <summary>What a finished job's summary says of a campaign: its sections, and whether the version that ran it gave the motions the importance of the check earthquake.</summary>
    private (string? Sections, bool HasImportance) Recorded(SavedCampaign saved, string folder)
    {
        try
        {
            var json = File.Exists(System.IO.Path.Combine(folder, SummaryName)) ? Summary(folder) : null;
            var steps = (cases.Count == 0 ? json : json?["cases"]?[saved.FamilyCase - 1]?["calibration"])?["steps"]?.AsArray();
            return ((string?)steps?.FirstOrDefault(step => (double?)step?["k1"] == saved.K1)?["sections"], json is null || json["check_importance"] is not null);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentOutOfRangeException)
        {
            return (null, true);
        }
    }

    private FamilyCase Case(IReadOnlyList<(string Key, string Value)> values, int number, CalibrationFile read, OutputFolder folder)
    {
        read.Study.AllowOutput(folder);
        var one = new FamilyCase(values, read.Calibration) { Number = number, Code = read.Study.Code, Blame = read.Study.Model.Blame };
        prepared[one] = (read, folder);
        return one;
    }

    /// <summary>Writes the model of a case into a folder, and reads its calibration.</summary>
    private CalibrationFile Read(CaseFiles one, OutputFolder folder)
    {
        folder.Write(CaseModel, TomlText.Write(one.Model));
        return InputFiles.Under(copies, () => new CalibrationFile(one.Root, warn, folder.PathOf(CaseModel), cancellation));
    }
}
