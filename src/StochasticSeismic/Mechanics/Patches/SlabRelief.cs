using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Keeps the stiffness of slabs in their plane from setting the step. Each slab holds each of its joints through a spring in that plane, on which the joint
/// would ring at a frequency far above the frame's own. A slab that is softer than that is hardly changed, and a rigid motion still strains nothing.
/// </summary>
internal static class SlabRelief
{
    /// <summary>The most that the springs may add to the flexibility of a main mode, which is twice what they add to its period.</summary>
    private const double MostFlexibility = 0.003;

    /// <summary>The joints' least frequency on their springs, in rad/s.</summary>
    private const double LeastFrequency = 250;

    /// <summary>The elements of the patches, with those of slabs relieved.</summary>
    /// <param name="mesh">The frame, condensed.</param>
    /// <param name="patches">Its patches.</param>
    /// <param name="modes">Its main modes, with their shapes at unit modal mass.</param>
    public static FiniteElement[] Of(Mesh mesh, IReadOnlyList<Patch> patches, IReadOnlyList<(double CircularFrequency, double[] Shape)> modes)
    {
        FiniteElement[] slabs = [.. patches.Where(patch => patch.IsSlab).Select(patch => patch.Element)];
        var meeting = slabs.SelectMany(slab => slab.Joints).CountBy(joint => joint).ToDictionary();

        // The flexibility of each spring at a frequency of 1 rad/s. A joint without mass, or one that is held, has none.
        double[] Along(FiniteElement slab) => [.. Enumerable.Range(0, slab.FreedomCount).Select(i =>
            mesh.Joints[slab.Joints[i / 6]] is { Floor: null } joint && i % 6 < 2 && joint.MassOn(i % 6) > 0 && !joint.Held.Has(i % 6) ? meeting[slab.Joints[i / 6]] / joint.MassOn(i % 6) : 0)];

        // About the vertical, a joint is held as stiffly as the slab and the members hold it in bending.
        var ofBars = mesh.Bars.SelectMany<Bar, (int Joint, double Stiffness)>(bar => [(bar.A, bar.Stiffness.Strong.AA), (bar.B, bar.Stiffness.Strong.BB)]).ToLookup(end => end.Joint, end => end.Stiffness);
        double[] About(FiniteElement slab) => [.. slab.Form.Stiffness.Select((_, i) => i % 6 != 5 ? 0
            : 1 / (Math.Max(slab.Form.Stiffness[i - 1][i - 1], slab.Form.Stiffness[i - 2][i - 2]) + ofBars[slab.Joints[i / 6]].Sum() / (2 * meeting[slab.Joints[i / 6]])) is var flexibility && double.IsFinite(flexibility) ? flexibility : 0)];
        double Added(Func<FiniteElement, double[]> flexibility) => modes.Select(mode =>
            slabs.Sum(slab => slab.Form.Stiffness.Combined(slab.Gather(mode.Shape)) is var forces ? forces.Dot(forces.Times(flexibility(slab))) : 0) / Math.Pow(mode.CircularFrequency, 2)).DefaultIfEmpty().Max();

        // Each kind of spring may add half of what is allowed.
        double along = Math.Min(1 / (LeastFrequency * LeastFrequency), MostFlexibility / 2 / Added(Along)), about = Math.Min(1, MostFlexibility / 2 / Added(About));
        return [.. patches.Select(patch => patch.IsSlab ? InSeries(patch.Element, Along(patch.Element).Scaled(along).Plus(about, About(patch.Element))) : patch.Element)];
    }

    /// <summary>Behind springs of flexibilities C, a stiffness K becomes (1 + K C)^-1 K.</summary>
    private static FiniteElement InSeries(FiniteElement slab, double[] flexibilities)
    {
        double[][] stiffness = slab.Form.Stiffness;
        double[][] relieved = Dense.Identity(stiffness.Length).Plus(1, Array.ConvertAll(stiffness, row => row.Times(flexibilities))).Solve(stiffness);
        return new(slab.Source, slab.Joints, new Relieved(slab.Form, relieved.Symmetrised()));
    }

    private sealed class Relieved(ElementForm original, double[][] stiffness) : ElementForm
    {
        public override int FreedomsPerJoint => 6;

        public override double[][] Stiffness => stiffness;

        public override Freedoms Moves(int joint) => original.Moves(joint);
    }
}
