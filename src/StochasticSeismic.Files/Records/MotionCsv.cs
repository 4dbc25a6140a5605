using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Writes a motion as CSV that reads back as the same bits.</summary>
internal static class MotionCsv
{
    /// <summary>Components with different steps are put on the shorter one, and the one that ends first is followed by zeros.</summary>
    public static string Write(GroundMotion motion)
    {
        Accelerogram?[] components = [motion.X, motion.Y];
        double step = components.Min(component => component?.Step) ?? 1;
        double Sample(Accelerogram? component, int i) =>
            component?.Step == step ? component.Samples.ElementAtOrDefault(i) : component?.AccelerationAt(i * step) ?? 0;
        return Csv.Write(
            ["time_s", "x_m_s2", "y_m_s2"],
            Enumerable.Range(0, (int)Math.Round(motion.Duration / step) + 1)
                .Select(i => (string[])[Numbers.Exact(Numbers.Tidy(i * step)), .. components.Select(component => Numbers.Exact(Sample(component, i)))]));
    }
}
