using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Writes accelerograms as CSV that reads back as the same bits. Those with different steps are put on the shortest, and one that ends early is followed by zeros.</summary>
internal static class MotionCsv
{
    /// <summary>X and Y always, and of the other components those that the motion has.</summary>
    public static string Write(GroundMotion motion) =>
        Write([.. motion.Components.Select((record, axis) => (MotionFiles.Axes[axis], axis > 2, record)).Where((column, axis) => axis < 2 || column.record is not null)]);

    public static string Write(IReadOnlyList<(string Name, bool IsRotation, Accelerogram? Record)> columns)
    {
        var (step, samples) = Accelerogram.OnOneStep([.. columns.Select(column => column.Record)]);
        return Csv.Write(
            ["time_s", .. columns.Select(column => Csv.AsText(column.Name) + (column.IsRotation ? "_rad_s2" : "_m_s2"))],
            samples[0].Select((_, i) => (string[])[Numbers.Exact(Numbers.Tidy(i * step)), .. samples.Select(column => Numbers.Exact(column[i]))]));
    }
}
