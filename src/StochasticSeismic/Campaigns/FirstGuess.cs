using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Campaigns;

/// <summary>Where a search starts: a little under where a ductile frame would reach its drift limit. It uses no other realisation, so that each can be run alone.</summary>
internal static class FirstGuess
{
    /// <summary>Of the limit. The drift gathers in a few storeys once they yield.</summary>
    private const double Share = 0.65;

    /// <summary>Times the first period, which yielding lengthens.</summary>
    private static readonly double[] Lengthening = [1, 1.5, 2];

    /// <summary>By the rule of equal displacements, with the steepest of n storeys drifting 2 - 1 / n times the spectral displacement over the height.</summary>
    public static double Of(ExplicitSolver solver, GroundMotion motion)
    {
        var (columns, joints) = (solver.Rules.Columns, solver.Model.Mesh.Joints);
        Accelerogram[] shaking = [.. motion.Components.Take(2).OfType<Accelerogram>().Where(component => component.Peak > 0)];
        if (columns.Length == 0 || shaking.Length == 0)
        {
            return 1;
        }

        double height = columns.Max(column => joints[column.Top].Position.Z) - columns.Min(column => joints[column.Bottom].Position.Z), storey = columns.Average(column => column.Height);
        double displacement = Math.Exp(Lengthening.Select(factor => new Oscillator(factor * solver.Period, 0.05)).Average(oscillator =>
            Math.Log(shaking.Max(component => Math.Abs(oscillator.Peak(component.Step, component.Values).Value)) / (oscillator.Omega * oscillator.Omega))));
        return Share * solver.Rules.DriftLimit * height / ((2 - storey / height) * displacement);
    }
}
