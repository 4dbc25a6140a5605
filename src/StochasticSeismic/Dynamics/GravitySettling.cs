using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>The state from which every trial starts.</summary>
/// <param name="Lane">As <see cref="WideState{T}.Save"/> gives it.</param>
/// <param name="Energy">The datum of its balance.</param>
/// <param name="CircularFrequency">The lowest of the loaded frame, in rad/s.</param>
internal sealed record SettledState(double[] Lane, EnergyDatum Energy, double CircularFrequency);

/// <summary>
/// Puts the weight and loads in place by dynamic relaxation: the kernel itself, critically damped at the lowest frequency.
/// The result is therefore in equilibrium for the very equations that will shake it.
/// </summary>
internal static class GravitySettling
{
    private const double RampPeriods = 2, MostPeriods = 200;

    /// <summary>
    /// A frame with slack rods creeps through their play far more slowly than it vibrates. So once in so many periods its damping is halved,
    /// which makes those periods twice as long, down to a least share.
    /// </summary>
    private const double PeriodsPerHalving = 8, LeastDamping = 1.0 / 64;

    /// <exception cref="FrameException">The frame yields, breaks or sways beyond the collapse criteria.</exception>
    public static SettledState Settle(DynamicModel model, CollapseRules rules, SustainedStability stability, CancellationToken cancellation)
    {
        var state = new WideState<Scalar<double>>(model, Layout.AcrossBars<double>(model));
        state.Bars.Unload(0);
        var stepper = new Stepper<Scalar<double>>(state);
        var watch = new CollapseWatch<Scalar<double>>(rules, state);
        double step = model.Plan.Step.Size, w = stability.LowestCircularFrequency;
        stepper.SetStep(0, step, 2 * w, 2 * w);
        double stepsPerPeriod = Math.Tau / w / step, rampSteps = RampPeriods * stepsPerPeriod;
        bool loaded = model.Joints.Any(joint => joint.Load.Value != default || joint.Moment.Value != default) || model.Mesh.Frame.SupportMovements.Count > 0;
        double[] movements = model.Mesh.SupportMovements();
        int[] jacked = [.. Enumerable.Range(0, model.Joints.Length).Where(j => movements.Translation(j) != default || movements.Rotation(j) != default)];
        for (long n = 1, quiet = 0; loaded && quiet < stepsPerPeriod / 4; n++)
        {
            double ramp = Math.Min(1, n / rampSteps);
            stepper.Drive.LoadFactor = ramp * ramp * (3 - 2 * ramp);
            foreach (int j in jacked)
            {
                ref var s = ref state.Joints[j];
                Jack(ref s.DisplacementIncrement, s.Displacement, movements.Translation(j), stepper.Drive);
                Jack(ref s.RotationIncrement, s.Rotation, movements.Rotation(j), stepper.Drive);
            }

            stepper.Step();
            if (n % 16 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                watch.Measure();

                // A member that is free to spin about its own axis may creep round for ever, and does no harm.
                var (moved, moving) = Motion(state, countsRotations: !stability.HasSlack && n <= MostPeriods * stepsPerPeriod);
                var collapse = watch.Verdict(0, 0);
                if (state.Bars.Connections is { HasOverturned: true } connections)
                {
                    var connection = connections.Overturned(0).First();
                    throw new FrameException($"{SustainedStability.Refusal}: {BrokenConnections.NameOf(model, connection).Text} breaks", model.Bars[connection.Bar].Bar.Member);
                }

                if (collapse is not null || state.Ledger.Usage.Lane(0) >= 1 || !double.IsFinite(moved) || n > (MostPeriods + 1) * stepsPerPeriod)
                {
                    throw Refusal(state, collapse);
                }

                quiet = ramp == 1 && moving <= 1e-7 * stability.LowestCircularFrequency * step * moved ? quiet + 16 : 0;
                if (stability.HasSlack && n > 2 * PeriodsPerHalving * stepsPerPeriod && w > LeastDamping * stability.LowestCircularFrequency)
                {
                    (w, stepsPerPeriod) = (w / 2, 2 * stepsPerPeriod);
                    stepper.SetStep(0, step, 2 * w, 2 * w);
                }
            }
        }

        double[] settled = state.Save(0);
        state.Load(0, settled);
        stepper.SetStep(0, step, 0);
        return new(settled, EnergyBalance<Scalar<double>>.Of(state, stepper.Drive).Datum(0), stability.LowestCircularFrequency);
    }

    /// <summary>A held freedom only keeps its last move, so that is set to what will bring it to its share of the target.</summary>
    private static void Jack(ref Vec3<Scalar<double>> move, in Vec3<Scalar<double>> reached, Vector3D target, in Drive<Scalar<double>> drive)
    {
        Vector3D wanted = 1 / drive.IncrementFactor.Lane(0) * (drive.LoadFactor.Lane(0) * target - reached.Lane(0)), last = move.Lane(0);
        move = Vector3D.Of(axis => target[axis] == 0 ? last[axis] : Math.Abs(wanted[axis]) < 1e-14 * Math.Abs(target[axis]) ? 0 : wanted[axis]);
    }

    private static (double Moved, double Moving) Motion(WideState<Scalar<double>> state, bool countsRotations)
    {
        Scalar<double> moved = 0, moving = 0;
        foreach (ref var joint in state.Joints)
        {
            moved += joint.Displacement.Dot(joint.Displacement) + (countsRotations ? joint.Rotation.Dot(joint.Rotation) : 0);
            moving += joint.DisplacementIncrement.Dot(joint.DisplacementIncrement) + (countsRotations ? joint.RotationIncrement.Dot(joint.RotationIncrement) : 0);
        }

        return (Math.Sqrt(moved.Lane(0)), Math.Sqrt(moving.Lane(0)));
    }

    private static FrameException Refusal(WideState<Scalar<double>> state, Collapsed? collapse)
    {
        var (bar, strain) = state.Model.Bars.Select((bar, i) => (bar.Bar, Strain: state.Bars.PlasticStrain(i, 0))).MaxBy(bar => bar.Strain);
        var frame = state.Model.Mesh.Frame;
        var (how, culprit) = collapse switch
        {
            _ when strain > 0 => (Invariant($"member {bar.Member.Id} yields and gives way"), bar.Member),
            { Member: { } id } => (Invariant($"member {id} moves beyond the collapse criteria"), frame.Members.First(member => member.Id == id)),
            { Node: { } id } => (Invariant($"node {id} sags beyond the collapse criteria"), frame.Nodes.First(node => node.Id == id)),
            _ => ("it does not come to rest", (object?)null),
        };
        return new FrameException($"{SustainedStability.Refusal}: {how}", culprit);
    }
}
