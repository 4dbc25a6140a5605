using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Makes the hinges of a mesh. Like bars share one law, which keeps the constants in the processor's cache.</summary>
/// <param name="share">The part of a frame bar's length that each of its two hinges stands for.</param>
/// <param name="refinement">Multiplies the number of fibres.</param>
/// <param name="measure">Which plastic strain is compared with the limit.</param>
internal sealed class HingeLaws(double share, int refinement, StrainMeasure measure)
{
    private readonly Dictionary<(Section, double, bool), HingeLaw> laws = [];

    /// <summary>Null for an elastic bar. A truss bar is one fibre, strained evenly along its length.</summary>
    public HingeLaw? For(Bar bar)
    {
        var section = bar.Member.Section;
        if (section.Material.YieldStress is null)
        {
            return null;
        }

        var key = (section, bar.Length, bar.IsTruss);
        if (!laws.TryGetValue(key, out var law))
        {
            var shape = section.Shape;
            laws[key] = law = bar.IsTruss
                ? new(section.Material, [new(0, 0, shape.Area)], [default], bar.Length, bar.Length, measure)
                : new(section.Material, shape.Fibres(refinement), shape.Gauges, share * bar.Length, section.HingeLength ?? shape.Depth, measure);
        }

        return law;
    }
}
