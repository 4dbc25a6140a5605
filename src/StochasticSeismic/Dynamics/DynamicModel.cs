using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>All that the kernel needs to know of a frame. Immutable, and shared by every lane and thread.</summary>
internal sealed class DynamicModel
{
    /// <summary>The part of a bar's length that each hinge stands for: the end weight of five-point Lobatto integration.</summary>
    private const double HingeShare = 1.0 / 20;

    public DynamicModel(LinearSystem system, SolverSettings settings, StrainMeasure measure)
    {
        (System, Mesh) = (system, system.Mesh);
        var modes = new ModalAnalysis(system, 6);
        (Alpha, Beta) = Mesh.Frame.Damping.Coefficients(modes.Modes[0].Frequency);

        var laws = new HingeLaws(HingeShare, settings.FibreRefinement, measure);
        Partition = new(Mesh);
        Bars = new DynamicBar[Mesh.Bars.Count];
        for (int i = 0, offset = 0; i < Bars.Length; offset += Bars[i++].MemorySize)
        {
            Bars[i] = new DynamicBar(Mesh.Bars[i], laws.For(Mesh.Bars[i]), Beta, Partition.Sums[i], offset);
        }

        BowsOrIsViscous = Bars.Any(bar => bar.Bows || bar.IsViscous);
        Plan = StepPlan.For(system, Bars, modes, settings);
        Joints = Plan.Joints;
        Floors = [.. Mesh.Floors];
        double[] springs = Mesh.Springs();
        Springs = [.. Enumerable.Range(0, Joints.Length).Select(j => new DynamicSpring(j, springs.Translation(j), springs.Rotation(j)))
            .Where(spring => spring.Stiffness != default || spring.TurnStiffness != default)];
    }

    public LinearSystem System { get; }

    public Mesh Mesh { get; }

    /// <summary>The mass part of the damping, in 1/s.</summary>
    public double Alpha { get; }

    /// <summary>The stiffness part, in s.</summary>
    public double Beta { get; }

    public int[][] Floors { get; }

    public DynamicSpring[] Springs { get; }

    public DynamicBar[] Bars { get; }

    public bool BowsOrIsViscous { get; }

    public DynamicJoint[] Joints { get; }

    public Partition Partition { get; }

    public StepPlan Plan { get; }
}
