using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A natural mode of the unloaded frame.</summary>
/// <param name="Frequency">In Hz.</param>
/// <param name="EffectiveMass">For ground motion along X, Y and Z, in kg.</param>
public sealed record Mode(double Frequency, Vector3D EffectiveMass)
{
    /// <summary>In s.</summary>
    public double Period => 1 / Frequency;

    /// <summary>The movement of each of the frame's nodes, in order, at a modal mass of 1 kg.</summary>
    public IReadOnlyList<Vector3D> Shape { get; init; } = [];
}

/// <summary>The natural modes of an unloaded frame, with its mass lumped at the joints.</summary>
public sealed class ModalAnalysis
{
    internal ModalAnalysis(LinearSystem system, int count)
    {
        var joints = system.Mesh.Joints;
        var modes = system.Modes(count);
        FreeMass = Vector3D.Of(axis => joints.Where(joint => !joint.Held.Has(axis)).Sum(joint => joint.MassOn(axis)));
        double[][] shapes = [.. modes.Select(mode => mode.Shape)];
        double[] masses = system.Mesh.Field((joint, i) => joint.MassOn(i));
        double Participation(double[] shape, int axis)
        {
            double sum = 0;
            for (int j = 0; j < joints.Count; j++)
            {
                sum += masses[6 * j + axis] * shape[6 * j + axis];
            }

            return sum;
        }

        // Any mix of modes with one frequency is a mode too. Turn each such group so that its first mode takes all its
        // mass in X and the next all that is left in Y, which is how an engineer expects to see a symmetric building.
        for (int first = 0, end; first < shapes.Length; first = end)
        {
            end = first + modes.Skip(first).TakeWhile(mode => mode.CircularFrequency < (1 + 1e-7) * modes[first].CircularFrequency).Count();
            for (int axis = 0, lead = first; axis < 3 && lead < end - 1; axis++)
            {
                double noise = 1e-6 * Math.Sqrt(FreeMass[axis]);
                for (int other = lead + 1; other < end; other++)
                {
                    double p = Participation(shapes[lead], axis), q = Participation(shapes[other], axis), both = double.Hypot(p, q);
                    if (both > noise)
                    {
                        (shapes[lead], shapes[other]) = (Mix(p / both, shapes[lead], q / both, shapes[other]), Mix(p / both, shapes[other], -q / both, shapes[lead]));
                    }
                }

                lead += Math.Abs(Participation(shapes[lead], axis)) > noise ? 1 : 0;
            }
        }

        Shapes = shapes;
        Modes = [.. modes.Select((mode, i) => new Mode(mode.CircularFrequency / Math.Tau, Vector3D.Of(axis => Math.Pow(Participation(shapes[i], axis), 2)))
        {
            Shape = [.. system.Mesh.Frame.Nodes.Select((_, j) => shapes[i].Translation(j))],
        })];
    }

    /// <summary>By rising frequency. Fewer than asked for if the frame has no more.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The mass that is free to move along each axis, in kg: the sum of the effective masses of all modes.</summary>
    public Vector3D FreeMass { get; }

    /// <summary>Fields of unit modal mass.</summary>
    internal IReadOnlyList<double[]> Shapes { get; }

    /// <summary>Finds the lowest modes.</summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism, or has no mass.</exception>
    public static ModalAnalysis Run(Frame frame, int count = 12)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new(new LinearSystem(new Mesh(frame)), count);
    }

    /// <summary>The frequency, in Hz, of the mode with the most effective mass along <see cref="Freedoms.X"/>, Y or Z.</summary>
    /// <exception cref="FrameException">As for <see cref="Run"/>, or no mass can move that way.</exception>
    public static double MainFrequency(Frame frame, Freedoms direction)
    {
        int axis = Array.IndexOf([Freedoms.X, Freedoms.Y, Freedoms.Z], direction);
        ArgumentOutOfRangeException.ThrowIfNegative(axis, nameof(direction));
        return MainMode(new LinearSystem(new Mesh(frame)), axis).Mode.Frequency;
    }

    /// <summary>Says so if the members have too few divisions for the mass along them, which makes the fundamental period wrong by over 5 %; otherwise null.</summary>
    /// <exception cref="FrameException">As for <see cref="Run"/>.</exception>
    public static string? MeshWarning(Frame frame)
    {
        var mesh = new Mesh(frame);
        return MeshCheck.IsCarriedByElements(mesh) ? null : MeshCheck.Of(mesh, new(new(mesh), 3))?.Text;
    }

    internal static (Mode Mode, double[] Shape) MainMode(LinearSystem system, int axis)
    {
        for (int count = 6; ; count *= 2)
        {
            var analysis = new ModalAnalysis(system, count);
            if (analysis.FreeMass[axis] == 0)
            {
                throw new FrameException($"the frame has no main frequency in {FreedomIndex.Names[axis]}: no mass can move that way");
            }

            // Done once the modes not yet found cannot hold more mass than the best one.
            var (index, main) = analysis.Modes.Index().MaxBy(mode => mode.Item.EffectiveMass[axis]);
            if (analysis.Modes.Count < count || analysis.FreeMass[axis] - analysis.Modes.Sum(mode => mode.EffectiveMass[axis]) <= main.EffectiveMass[axis])
            {
                return (main, analysis.Shapes[index]);
            }
        }
    }

    private static double[] Mix(double a, double[] x, double b, double[] y) => x.Scaled(a).Plus(b, y);
}
