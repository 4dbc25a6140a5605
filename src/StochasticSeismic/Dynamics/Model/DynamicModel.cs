using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>All that the kernel needs to know of a frame. Immutable, and shared by every lane and thread.</summary>
internal sealed class DynamicModel
{
    /// <summary>The part of a bar's length that each hinge stands for: the end weight of five-point Lobatto integration.</summary>
    private const double HingeShare = 1.0 / 20;

    public DynamicModel(LinearSystem system, SolverSettings settings, StrainMeasure measure)
    {
        Condensation = Condensation.Of(system);
        system = Condensation.System;
        (System, Mesh, Settings, Patches) = (system, system.Mesh, settings, DynamicPatch.Of(Condensation));
        Fundamental = new(system, 6);
        (Alpha, Beta) = Mesh.Frame.Damping.Coefficients(Fundamental.Mode.Frequency);

        var laws = new HingeLaws(Mesh, HingeShare, settings.FibreRefinement, measure) { Constants = settings.Steel, ConcreteConstants = settings.Concrete, TakesShortcuts = true };
        bool hasSlenderBars = Mesh.Frame.Members.Any(member => member.Divisions > 1) && SustainedStability.HasBuckledMember(system);
        DynamicBar[] inMeshOrder = [.. Mesh.Bars.Select(bar => new DynamicBar(bar, laws.For(bar), Beta, allowsForBowing: hasSlenderBars))];
        Partition = new(Mesh, inMeshOrder);
        Bars = [.. Partition.Order.Select(place => inMeshOrder[place.Bar])];
        Plan = StepPlan.For(system, inMeshOrder, Modes, settings);
        Floors = FloorsOf(Plan);
    }

    public LinearSystem System { get; }

    public Mesh Mesh { get; }

    /// <summary>How the frame's shells and solids are stepped. <see cref="System"/> and <see cref="Mesh"/> are its own.</summary>
    public Condensation Condensation { get; }

    public DynamicPatch[] Patches { get; }

    public SolverSettings Settings { get; }

    public FundamentalMode Fundamental { get; }

    /// <summary>The lowest six, or as many more as reach the fundamental one.</summary>
    public ModalAnalysis Modes => Fundamental.Analysis;

    /// <summary>The mass part of the damping, in 1/s.</summary>
    public double Alpha { get; }

    /// <summary>The stiffness part, in s.</summary>
    public double Beta { get; }

    public DynamicFloor[] Floors { get; private set; }

    /// <summary>In the order of the <see cref="Partition"/>.</summary>
    public DynamicBar[] Bars { get; }

    public DynamicJoint[] Joints => Plan.Joints;

    public Partition Partition { get; }

    public StepPlan Plan { get; private set; }

    /// <summary>A bar, by its index; or, for a strut, all those of its panel.</summary>
    public IEnumerable<int> LostWith(int bar) =>
        Bars[bar].Bar.Member.Strut is { } strut ? Enumerable.Range(0, Bars.Length).Where(other => Bars[other].Bar.Member.Strut?.Infill == strut.Infill) : [bar];

    /// <summary>The same bars and hinges, between joints of other inertias.</summary>
    public DynamicModel With(StepPlan plan)
    {
        var copy = (DynamicModel)MemberwiseClone();
        (copy.Plan, copy.Floors) = (plan, FloorsOf(plan));
        return copy;
    }

    private DynamicFloor[] FloorsOf(StepPlan plan) => [.. Mesh.Floors.Select(floor => new DynamicFloor(floor, plan.Joints))];
}
