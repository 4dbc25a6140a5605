using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The force of a strut of masonry in a static analysis. A crushed one stays in place, and carries nothing.</summary>
internal sealed class StaticStrut(StrutLaw law)
{
    private readonly StrutFibre<Dual> fibre = new(law);
    private double gap, movedGap;

    /// <summary>As <see cref="PlasticBar.Respond"/> gives them.</summary>
    public (double[] Force, double[,] Tangent) Respond(double elongation, bool elasticTangent)
    {
        Dual moved = gap;
        var (shortening, slope) = fibre.Squeeze(Dual.Seed(-elongation, 0, 0), ref moved);
        movedGap = moved.Value;

        // An open strut takes hold as soon as the frame sways, so it counts towards the frame's stability as one of a crossed pair does.
        double whole = shortening > 0 ? 1 : movedGap < law.Spent ? RodStiffness.Crossed : 0;
        var tangent = new double[6, 6];
        tangent[0, 0] = law.Stiffness * ((elasticTangent ? whole : slope) + RodStiffness.Slack);
        return ([law.Stiffness * (RodStiffness.Slack * elongation - shortening), 0, 0, 0, 0, 0], tangent);
    }

    /// <summary>Makes the last response permanent.</summary>
    public void Commit() => gap = movedGap;
}
