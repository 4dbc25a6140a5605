using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>What a store holds the results of: a campaign or a calibration, read together with the bytes of every file that it rests on.</summary>
internal abstract class Job
{
    private protected Job(string path) => Path = path;

    /// <summary>The campaign file or the calibration file.</summary>
    public string Path { get; }

    /// <summary>The command that runs it.</summary>
    public abstract string Kind { get; }

    /// <summary>By full path.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; private protected init; } = null!;

    /// <summary>The campaign; for a calibration, that of its model as written.</summary>
    public abstract Campaign Campaign { get; }

    public abstract ResolvedInputs Inputs { get; }

    /// <summary>The count of each set, as a JSON list.</summary>
    public string Counts => $"[{string.Join(", ", Campaign.Sets.Select(set => Invariant($"{set.Count}")))}]";

    /// <summary>Reads a file of either kind.</summary>
    public static Job Read(string path, Action<string> warn, CancellationToken cancellation) =>
        TomlFile.Read(path, warn)["design"] is null ? new CampaignJob(path, warn) : new CalibrationJob(path, warn, cancellation);
}

/// <summary>A campaign file.</summary>
internal sealed class CampaignJob : Job
{
    public const string Command = "run";

    public CampaignJob(string path, Action<string> warn)
        : base(path) => (File, Files) = InputFiles.Watch(() => CampaignFile.Read(path, warn));

    public CampaignFile File { get; }

    public override string Kind => Command;

    public override Campaign Campaign => File.Campaign;

    public override ResolvedInputs Inputs => field ??= new(Campaign);

    /// <summary>Null until it is prepared.</summary>
    public ExplicitSolver? Solver { get; private set; }

    /// <summary>Refuses a frame that cannot stand, before a folder is made or a place in a queue is taken for it.</summary>
    public void Prepare(Workload work, CancellationToken cancellation) => Solver = File.Model.Analyse(_ => work.Prepare(cancellation));
}

/// <summary>A calibration file, with a family or without.</summary>
internal sealed class CalibrationJob : Job
{
    private readonly TomlTable root;
    private readonly Action<string> warn;
    private readonly CancellationToken cancellation;

    public CalibrationJob(string path, Action<string> warn, CancellationToken cancellation)
        : base(path)
    {
        (this.warn, this.cancellation) = (warn, cancellation);
        ((root, Cases, File), Files) = InputFiles.Watch(() =>
        {
            var top = CalibrationFile.Root(path, warn);
            var cases = top["family"] is null ? [] : Family.Cases(top, warn);
            return (top, cases, new CalibrationFile(cases is [var first, ..] ? first.Root : top, warn, null, cancellation));
        });
    }

    /// <summary>The calibration; for a family, its first case on the model as written.</summary>
    public CalibrationFile File { get; }

    /// <summary>None without a family.</summary>
    public List<FamilyCase> Cases { get; }

    public override string Kind => "calibrate";

    public override Campaign Campaign => field ??= File.Calibration.Campaign(File.Study.Model.Frame, 1);

    /// <summary>The target, the range and the K1 to start from only steer the search, so they may change.</summary>
    public override ResolvedInputs Inputs => field ??= new(
        Campaign,
        ((TomlValue?[])[root["code"]?.EachTable(code => code.Changed("k1", _ => null).Changed("q", _ => null)), root["design"], root["family"]]).OfType<TomlValue>());

    /// <summary>Writes the model of a case into a folder, and reads its calibration.</summary>
    public CalibrationFile Prepare(FamilyCase one, OutputFolder folder)
    {
        const string Name = "building.toml";
        folder.Write(Name, TomlText.Write(one.Model));
        return new(one.Root, warn, folder.PathOf(Name), cancellation);
    }

    /// <summary>Refuses more shards than there are cases to deal out.</summary>
    public void Allow(int shards, TomlValue option)
    {
        if (shards > Math.Max(1, Cases.Count))
        {
            throw option.Refuse(Cases.Count == 0
                ? "each step of a calibration needs the one before, so only a family can be divided"
                : Invariant($"a family is divided by its cases, and this one has {Cases.Count}"));
        }
    }
}
