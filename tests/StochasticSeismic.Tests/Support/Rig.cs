using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Tests;

/// <summary>The kernel on a test bench, where a joint can be given a velocity. A held freedom keeps its velocity, like a jack.</summary>
internal sealed class Rig
{
    private readonly Stepper<Wide128<double>> stepper;

    public Rig(Frame frame, SolverSettings? settings = null, Action<DynamicJoint[]>? alter = null)
    {
        var solver = new ExplicitSolver(frame, settings: settings);
        alter?.Invoke(solver.Model.Joints);
        Step = solver.Step.Size;
        State = new(solver.Model);
        stepper = new(State) { Drive = { LoadFactor = 1 } };
        for (int lane = 0; lane < 2; lane++)
        {
            State.Load(lane, solver.Settled.Lane);
            stepper.SetStep(lane, Step, solver.Model.Alpha);
        }
    }

    public WideState<Wide128<double>> State { get; }

    public double Step { get; }

    public EnergyBalance<Wide128<double>> Energy => EnergyBalance<Wide128<double>>.Of(State, stepper.Drive);

    /// <summary>Joints are counted from 0 in the order of the frame's nodes.</summary>
    public void Launch(int joint, Vector3D velocity, Vector3D spin = default)
    {
        State.Joints[joint].DisplacementIncrement = Step * velocity;
        State.Joints[joint].RotationIncrement = Step * spin;
    }

    public Vector3D Displacement(int joint) => State.Joints[joint].Displacement.Lane(0);

    /// <summary>Runs for a time, and reads something after every step.</summary>
    public double[] Run(double time, Func<double> read) => [.. Enumerable.Range(0, (int)Math.Round(time / Step)).Select(_ =>
    {
        stepper.Step();
        return read();
    })];

    /// <summary>The period and the damping ratio of the free vibration that a small push along an axis starts, from its first and last crests.</summary>
    public (double Period, double DampingRatio) Ring(int joint, int axis, double time)
    {
        double rest = Displacement(joint)[axis];
        Launch(joint, Vector3D.Of(i => i == axis ? 0.001 : 0));
        double[] u = Run(time, () => Displacement(joint)[axis] - rest);
        int[] rises = [.. Enumerable.Range(0, u.Length - 1).Where(i => u[i] < 0 && u[i + 1] >= 0)];
        double Crossing(int i) => (i + u[i] / (u[i] - u[i + 1])) * Step;
        double decrement = Math.Log(u[rises[0]..rises[1]].Max() / u[rises[^2]..rises[^1]].Max()) / (rises.Length - 2);
        return ((Crossing(rises[^1]) - Crossing(rises[0])) / (rises.Length - 1), decrement / double.Hypot(Math.Tau, decrement));
    }
}
