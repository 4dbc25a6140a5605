using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>Draws results into a folder as the commands do, each figure as PNG and as SVG.</summary>
public static class Figures
{
    /// <summary>The histograms and fragility curves, each set's first motion, and any curves of incremental dynamic analysis.</summary>
    public static void Write(CampaignFindings findings, OutputFolder folder)
    {
        Write(findings.Sets, folder);
        foreach (var (index, statistics) in findings.Sets.Index())
        {
            string name = statistics.Set.Name;
            Save(MotionFigure.Of(findings.Result.Campaign.Motion(index, 0), $"{Labels.Keep(name)}: realisation 1"), folder, MotionFigure.Name(index, name));
            if (statistics.Ida.Count > 0)
            {
                Save(CalibrationFigures.Ida(statistics, Figure.Colour(index)), folder, $"ida-{OutputFolder.Stem(index, name)}");
            }
        }
    }

    /// <summary>The histograms and fragility curves.</summary>
    public static void Write(IReadOnlyList<SetStatistics> sets, OutputFolder folder) => KzFigures.Save([.. sets.Select(statistics => statistics.Set)], folder);

    /// <summary>Risk and steel against K1 in the folder of each case, and for a whole family its K1.</summary>
    /// <param name="result">Of the cases that <see cref="CalibrationJob.Prepare"/> gave.</param>
    /// <param name="store">The store that they were prepared for.</param>
    public static void Write(FamilyResult result, ResultStore store)
    {
        foreach (var (one, calibration) in result.Cases.Where(one => one.Result.Steps.Count > 0))
        {
            Save(CalibrationFigures.Of(calibration.ToJson(), calibration.Steps[0].Design.Frame.Title), ((CalibrationJob)store.Job).FolderOf(one), "calibration");
        }

        if (!result.IsSingle && store.Shard is null)
        {
            bool hasVariants = result.Cases[0].Case.Values[0].Key == FamilyCase.Variant;
            Save(hasVariants ? K1TableFigure.Of(ResultJson.Of(result)) : CalibrationFigures.Of(result), store.Folder, "family");
        }
    }

    /// <summary>Kz and K1 under each assumption.</summary>
    public static void Write(SensitivityResult result, OutputFolder folder) => Save(SensitivityFigure.Of(ResultJson.Of(result)), folder, "sensitivity");

    /// <summary>Drift, movement and base shear against time.</summary>
    public static void Write(History history, string title, OutputFolder folder) => Save(ResponseFigures.Of(history, title), folder, "history");

    /// <summary>Base shear against displacement.</summary>
    public static void Write(PushoverResult pushover, string title, OutputFolder folder) => Save(ResponseFigures.Of(pushover, title), folder, "pushover");

    /// <summary>Force against displacement; or, given a measured curve, what it measures, over it.</summary>
    public static void Write(CyclicResult cyclic, CyclicComparison? comparison, string title, OutputFolder folder) => Save(CyclicFigure.Of(cyclic, comparison, title), folder, "cyclic");

    /// <summary>The spectra of codes, up to a period in s.</summary>
    public static void Write(IReadOnlyList<CodeSpectrum> spectra, double longest, OutputFolder folder) => Save(CodeFigures.Spectra(spectra, longest), folder, "spectrum");

    /// <summary>Storey shears and drifts, for each direction that has storeys.</summary>
    public static void Write(IReadOnlyList<ResponseAnalysis> analyses, OutputFolder folder)
    {
        foreach (var direction in analyses[0].Directions.Where(direction => direction.Storeys.Count > 0))
        {
            Save(CodeFigures.Storeys(analyses, direction.Axis), folder, $"storeys-{ResponseReport.Name(direction)}");
        }
    }

    /// <summary>The frame, coloured by utilisation and by the governing check.</summary>
    public static void Write(FrameDesign design, OutputFolder folder) => Save(DesignFigure.Of(design), folder, "utilisation");

    /// <summary>Capacity against demand, for each direction.</summary>
    public static void Write(IReadOnlyList<CapacityFinding> findings, OutputFolder folder)
    {
        foreach (var found in findings)
        {
            Save(CapacityFigure.Of(found), folder, $"capacity-{Words.Code(found.Direction)}");
        }
    }

    /// <summary>A channel's histories and its spectra. Gives the names of the files.</summary>
    /// <param name="channel">The channel.</param>
    /// <param name="analysis">Of its accelerogram.</param>
    /// <param name="name">Its file's name, and its number there from 1.</param>
    /// <param name="target">The spectrum that it was matched to, if any.</param>
    /// <param name="folder">Where to write.</param>
    public static IReadOnlyList<string> Write(RecordChannel channel, RecordAnalysis analysis, (string File, int Number) name, TargetSpectrum? target, OutputFolder folder) =>
        RecordFigures.Save(analysis, RecordReport.Length(channel), $"{name.File}: {channel.Name}", target, folder, RecordReport.Stem(name));

    private static void Save(Figure figure, OutputFolder folder, string name)
    {
        using (figure)
        {
            figure.Save(folder, name);
        }
    }
}
