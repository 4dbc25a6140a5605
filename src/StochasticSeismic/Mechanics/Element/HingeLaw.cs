using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Cheaper forms of the same return mapping. Statics takes none, since they give another tangent where a fibre is just at its limit.</summary>
/// <param name="InLayers">Whether the bar can only bend about its strong axis, so that fibres at one depth are merged.</param>
/// <param name="ScalesKinematic">Whether purely kinematic hardening runs as ideal plasticity with a <see cref="HingeLaw.FlowShare"/>.</param>
internal readonly record struct FibreShortcuts(bool InLayers, bool ScalesKinematic);

/// <summary>The constants of a fibre hinge: a slice of a bar in which all its yielding is lumped.</summary>
internal sealed class HingeLaw
{
    /// <param name="section">One whose material has a yield stress.</param>
    /// <param name="fibres">The section's fibres.</param>
    /// <param name="gauges">Where the strain is measured.</param>
    /// <param name="slice">The length of bar whose elastic flexibility the hinge has. It is numerical: the core makes up the rest.</param>
    /// <param name="hingeLength">The length over which plastic elongation becomes strain. It is physical.</param>
    /// <param name="measure">Which plastic strain is compared with the limit.</param>
    /// <param name="shortcuts">None by default.</param>
    public HingeLaw(Section section, Fibre[] fibres, Fibre[] gauges, double slice, double hingeLength, StrainMeasure measure, FibreShortcuts shortcuts = default)
    {
        var material = section.Material;
        int flangePairs = 0;
        HasSingleFibres = section.Shape is OpenShape && fibres.Length > 1;
        Fibres = HasSingleFibres ? fibres : FibrePairs.Of(fibres, out flangePairs);
        FlangePairs = flangePairs;

        // A gauge stands for its opposite too, so of the signs in SingleFibres only the difference between y and z is left.
        Gauges = HasSingleFibres ? Array.ConvertAll(gauges, gauge => gauge with { Y = -gauge.Y }) : FibrePairs.Of(gauges, out _);

        // A residual stress is an elongation that a fibre has already taken. Less its mean, it is in equilibrium.
        double mean = fibres.Sum(f => f.Area * section.Shape.ResidualPattern(f)) / fibres.Sum(f => f.Area);
        double Residual(Fibre fibre) => (mean - section.Shape.ResidualPattern(fibre)) * section.ResidualStress;
        double[] residuals = Array.ConvertAll(Fibres, Residual);
        if (shortcuts.InLayers)
        {
            (Fibres, residuals) = FibrePairs.InLayers(Fibres, Residual);
            (Gauges, FlangePairs) = (FibrePairs.InLayers(Gauges, _ => 0).Layers, 0);
        }

        double yieldStress = material.YieldStress ?? throw new ArgumentException("An elastic material has no hinges.", nameof(section));
        YieldElongation = yieldStress / material.ElasticModulus * slice;

        // Eq. (5.4), and the denominators of Eq. (5.3).
        var moments = new SectionScale(fibres.Sum(f => f.Area), fibres.Sum(f => f.Area * f.Z * f.Z), fibres.Sum(f => f.Area * f.Y * f.Y));
        Stiffness = material.ElasticModulus / slice * moments;
        InverseMoments = moments.Inverse;

        OutermostY = fibres.Concat(gauges).Max(f => Math.Abs(f.Y));
        OutermostZ = fibres.Concat(gauges).Max(f => Math.Abs(f.Z));
        StrainPerElongation = 1 / slice;
        SliceOverHingeLength = slice / hingeLength;
        UsagePerElongation = StrainPerElongation / material.LimitPlasticStrain ?? 0;
        Accumulates = measure == StrainMeasure.Accumulated;
        if (material.Hardening is { } hardening)
        {
            HardeningLaw ofFibres = new(hardening, yieldStress, YieldElongation, SliceOverHingeLength), ofGauges = new(hardening, yieldStress, YieldElongation, 1);
            if (shortcuts.ScalesKinematic && ofFibres.Ramps.Length == 1)
            {
                (FlowShare, GaugeFlowShare) = (1 / ofFibres.KinematicFactor, 1 / ofGauges.KinematicFactor);
            }
            else
            {
                (Hardening, GaugeHardening) = (ofFibres, ofGauges);
            }
        }

        MemorySize = 2 * Fibres.Length + 4 * Gauges.Length + (Hardening is null ? 0 : 2 * (Fibres.Length + Gauges.Length));
        InitialMemory = [.. residuals.SelectMany(residual => Enumerable.Repeat(residual * YieldElongation, 2))];
    }

    /// <summary>Of tested steel, which needs no gauges: its fibres crack by themselves.</summary>
    public HingeLaw(Section section, Fibre[] fibres, double slice, TestedLaw tested, FibreShortcuts shortcuts = default)
        : this(section with { Material = section.Material with { Hardening = null, LimitPlasticStrain = null } }, fibres, [], slice, slice, StrainMeasure.Accumulated, shortcuts)
    {
        Tested = tested;
        TestedFibre<Scalar<double>>[] unloaded = Array.ConvertAll(InitialMemory, plastic => new TestedFibre<Scalar<double>> { Plastic = plastic, Followed = plastic, Upper = 1, Lower = -1 });
        InitialMemory = MemoryMarshal.Cast<TestedFibre<Scalar<double>>, double>(unloaded.AsSpan()).ToArray();
        MemorySize = InitialMemory.Length + 1;
    }

    /// <summary>Of reinforced concrete, whose two hinges have fibres of their own.</summary>
    public HingeLaw(ConcreteLaw concrete)
    {
        (Concrete, Stiffness, Fibres, Gauges) = (concrete, concrete.Stiffness, [], []);
        InitialMemory = MemoryMarshal.Cast<Scalar<double>, double>(ConcreteFibres<Scalar<double>>.Unloaded(concrete.Form).AsSpan()).ToArray();
        MemorySize = InitialMemory.Length;
        YieldElongation = (concrete.A ?? concrete.B)?.Concrete[0].Peak ?? 1;
    }

    /// <summary>Of a strut of masonry, which remembers only its gap. It has no fibres, which gives it a <see cref="Form"/> of its own.</summary>
    public HingeLaw(StrutLaw strut) => (Strut, Stiffness, Fibres, Gauges, InitialMemory, MemorySize) = (strut, new(strut.Stiffness, 0, 0), [], [], [], 1);

    public SectionScale Stiffness { get; }

    public SectionScale InverseMoments { get; }

    public double YieldElongation { get; }

    /// <summary>The greatest distance of a fibre or gauge from the centroid along y.</summary>
    public double OutermostY { get; }

    /// <summary>Likewise along z.</summary>
    public double OutermostZ { get; }

    /// <summary>The share of the hinge's plastic deformation that lies within its slice.</summary>
    public double SliceOverHingeLength { get; }

    /// <summary>Zero where the material has no limit strain.</summary>
    public double UsagePerElongation { get; }

    /// <summary>Whether its fibres have no opposites, so that <see cref="SingleFibres{T}"/> must step it.</summary>
    public bool HasSingleFibres { get; }

    /// <summary>The first of each pair, or all of them if they are single.</summary>
    public Fibre[] Fibres { get; }

    /// <summary>How many of them, from the first, lie in the two flanges.</summary>
    public int FlangePairs { get; }

    public Fibre[] Gauges { get; }

    /// <summary>Of a gauge.</summary>
    public double StrainPerElongation { get; }

    public bool Accumulates { get; }

    /// <summary>
    /// 1 / (1 + k) in Eq. (5.7), where the hardening is purely kinematic, and otherwise 1.
    /// Such a fibre flows as an ideal one does under this share of its elongation and of its yield elongation.
    /// </summary>
    public double FlowShare { get; } = 1;

    /// <summary>Likewise for a gauge.</summary>
    public double GaugeFlowShare { get; } = 1;

    /// <summary>Null for ideal plasticity, and where that share stands in for it.</summary>
    public HardeningLaw? Hardening { get; }

    public HardeningLaw? GaugeHardening { get; }

    /// <summary>Null for ideal steel.</summary>
    public TestedLaw? Tested { get; }

    /// <summary>Null for steel.</summary>
    public ConcreteLaw? Concrete { get; }

    /// <summary>Null but for an infill.</summary>
    public StrutLaw? Strut { get; }

    public bool CanBreak => UsagePerElongation > 0 || Strut is not null || Tested is not null || Concrete is not null;

    /// <summary>The fibres' part of the memory in an unloaded hinge. The rest is zero.</summary>
    public double[] InitialMemory { get; }

    /// <summary>A plastic elongation for each fibre; that for each gauge, and its measure for each; then, with hardening, the accumulated plastic elongation of all of them.
    /// Tested steel has its own: see <see cref="TestedFibres{T}"/>.</summary>
    public int MemorySize { get; }

    /// <summary>Laws of one form differ only in their numbers, so they can share a register. Of the steels, only the tested one has no gauges.</summary>
    public (int Pairs, int FlangePairs, int Gauges, int Ramps, ConcreteForm? Concrete, bool IsSingle) Form =>
        (Fibres.Length, FlangePairs, Gauges.Length, Hardening?.Ramps.Length ?? 0, Concrete?.Form, HasSingleFibres);

    /// <summary>The flexibility that two of these add to a bar, Eq. (4.2).</summary>
    public BasicMatrix PairFlexibility
    {
        get
        {
            var f = Stiffness.Inverse;
            return new(2 * f.Axial, 0, new(f.Strong, 0, f.Strong), new(f.Weak, 0, f.Weak));
        }
    }
}
