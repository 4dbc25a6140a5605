using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A campaign file, ready for a <see cref="ResultStore"/>.</summary>
public sealed class CampaignJob : Job
{
    private readonly CampaignFile file;

    /// <summary>Reads it.</summary>
    /// <exception cref="InputException">It, its model or one of its records is refused.</exception>
    public CampaignJob(string path, Action<string>? warn = null)
        : base(path) => (file, Files) = InputFiles.Watch(() => CampaignFile.Read(path, warn));

    /// <inheritdoc/>
    public override string Kind => "run";

    /// <inheritdoc/>
    public override Campaign Campaign => file.Campaign;

    /// <inheritdoc/>
    public override ModelFile Model => file.Model;

    /// <inheritdoc cref="CampaignFile.Assessment"/>
    public Assessment Assessment => file.Assessment;

    /// <inheritdoc/>
    public override SeismicCode? Code => file.Sensitivity.Code;

    internal override ResolvedInputs Inputs => field ??= new(Campaign);

    /// <inheritdoc/>
    public override SensitivityStudy Sensitivity() => file.Sensitivity with { Origin = Inputs.Hash };

    internal override void AllowShards(int count)
    {
        // A shard that gets no realisation is complete at once.
    }

    internal override Campaign Rebuild(SavedCampaign saved, string scratch, string folder) => Campaign;

    internal override SavedCampaign? Reported(List<SavedCampaign> campaigns, string folder, bool isComplete) => campaigns.SingleOrDefault();
}
