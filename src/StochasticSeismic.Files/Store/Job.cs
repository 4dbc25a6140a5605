using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>What a store holds the results of: a <see cref="CampaignJob"/> or a <see cref="CalibrationJob"/>, read together with the bytes of every file that it rests on.</summary>
public abstract class Job
{
    private protected Job(string path) => Path = path;

    /// <summary>The campaign file or the calibration file.</summary>
    public string Path { get; }

    /// <summary>The command that runs it: run or calibrate.</summary>
    public abstract string Kind { get; }

    /// <summary>The campaign; for a calibration, that of its model as written.</summary>
    public abstract Campaign Campaign { get; }

    /// <summary>The file of its frame.</summary>
    public abstract ModelFile Model { get; }

    /// <summary>The code that its motions are compared with, if it names one; for a family, that of its first case.</summary>
    public abstract SeismicCode? Code { get; }

    /// <summary>By full path.</summary>
    internal IReadOnlyDictionary<string, byte[]> Files { get; private protected init; } = null!;

    internal abstract ResolvedInputs Inputs { get; }

    /// <summary>The count of each set, as a JSON list.</summary>
    internal string Counts => $"[{string.Join(", ", Campaign.Sets.Select(set => Invariant($"{set.Count}")))}]";

    /// <summary>Reads a file of either kind.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static Job Read(string path, Action<string>? warn = null, CancellationToken cancellation = default) =>
        TomlFile.Read(path, warn) is var root && (root["design"] ?? root["family"]) is null ? new CampaignJob(path, warn) : new CalibrationJob(path, warn, cancellation);

    /// <summary>Its study of sensitivity. That of a calibration is of the frame that the code's own K1 gives.</summary>
    /// <exception cref="InputException">It is a family, or that frame cannot be designed.</exception>
    public abstract SensitivityStudy Sensitivity();

    /// <summary>Refuses a division into more shards than it can fill.</summary>
    internal abstract void AllowShards(int count);

    /// <summary>A stored campaign as it was run; null if it can no longer be designed.</summary>
    /// <param name="saved">The campaign.</param>
    /// <param name="scratch">A folder that may be written in.</param>
    /// <param name="folder">That of the store.</param>
    internal abstract Campaign? Rebuild(SavedCampaign saved, string scratch, string folder);

    /// <summary>The stored campaign that the report is about; null if the job has not come that far.</summary>
    /// <param name="campaigns">Those in the store.</param>
    /// <param name="folder">That of the store.</param>
    /// <param name="isComplete">Whether the store says so.</param>
    internal abstract SavedCampaign? Reported(List<SavedCampaign> campaigns, string folder, bool isComplete);
}
