using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;
using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// One attempt at a path. The frame is critically damped, and its kinetic energy bounds the force that inertia and damping can add.
/// The jack goes just so fast that this dynamic force stays small, so it waits while a brace snaps or a bar lets go. At each point it stops until the frame is at rest.
/// </summary>
internal sealed class QuasiStaticRun
{
    private const int StepsPerBatch = 16;

    /// <summary>The dynamic force at which the jack waits, and that at which the frame is at rest, over the greatest force so far.</summary>
    private const double MovingTolerance = 0.02, RestTolerance = 2e-4;

    /// <summary>The most that the elastic force may change in a period, over the greatest. A brace needs some periods to begin to buckle, and shows little kinetic energy until then.</summary>
    private const double ForcePerPeriod = 0.05;

    /// <summary>Until the force has grown, that which moves the elastic frame by this share of its longest member stands in for the greatest.</summary>
    private const double FirstStrain = 2e-4;

    /// <summary>The most that the jack moves in a step, over the shortest bar's length.</summary>
    private const double LongestIncrement = 1e-4;

    /// <summary>In periods: the time for the jack to reach its speed, for a deleted bar to let go, and for which the frame must be still to be at rest.</summary>
    private const double RampPeriods = 0.5, FadePeriods = 10, QuietPeriods = 0.25;

    /// <summary>A frame that is neither at rest nor lost after so many steps, and so many periods, has failed.</summary>
    private const double MostSteps = 2e6, MostPeriods = 2000;

    /// <summary>As in a campaign, a run whose energy is out by more than this share has failed.</summary>
    private const double EnergyTolerance = 0.05;

    private const int BatchesPerInspection = 16;

    private readonly TestRig rig;
    private readonly IReadOnlyList<double> path;
    private readonly double slowness, step;
    private readonly CancellationToken cancellation;
    private readonly WideState<Number> state;
    private readonly Stepper<Number> stepper;
    private readonly Jack jack;
    private readonly LossWatch watch;

    /// <summary>By the ids of the members that are still whole.</summary>
    private readonly Dictionary<int, BowKeeper> bowKeepers;
    private readonly EnergyBalance<Number> start;
    private readonly (int Bar, double Load)[] straight;
    private readonly List<CyclicPoint> curve = [];
    private readonly List<int> deletedBars = [];
    private readonly List<CyclicDeletion> deletions = [];
    private readonly List<FailureOnPath> failures = [];
    private readonly List<CyclicInfillLoss> lostInfills = [];
    private readonly BrokenConnections? broken;
    private readonly List<CyclicBreak> breaks = [];
    private readonly double dissipatedInJoints;
    private readonly SortedSet<int> pastEulerLoad = [];

    /// <summary>In steps.</summary>
    private readonly double period;

    /// <summary>The dynamic force over the root of twice the kinetic energy: that of the damping, and that which the energy would give if it all went into strain.</summary>
    private readonly double impedance;

    /// <summary>The jack's full speed, in m a step: its cap, and its ratio to the greatest force so far.</summary>
    private readonly double longestIncrement, incrementPerForce;

    /// <summary>The jack's displacement, the size of its last increment, and its work.</summary>
    private double position, increment, work;
    private double greatestForce;
    private long batches;

    public QuasiStaticRun(TestRig rig, IReadOnlyList<double> path, double slowness, double step, CancellationToken cancellation)
    {
        (this.rig, this.path, this.slowness, this.step, this.cancellation) = (rig, path, slowness, step, cancellation);
        var model = rig.Model;
        state = new(model, Layout.AcrossBars<double>(model, keepsStrains: false));
        state.Load(0, rig.Settled);
        stepper = new(state) { Drive = { LoadFactor = 1 } };
        stepper.SetStep(0, step, 2 * rig.Frequency, 2 * rig.Frequency);
        (jack, watch) = (new(rig, state), new(rig, state));
        (broken, dissipatedInJoints) = (state.Bars.Connections is { } connections ? new(model, connections, 0) : null, state.DissipatedInJoints(0));
        bowKeepers = BowKeeper.Of(model.Mesh);
        start = EnergyBalance<Number>.Of(state, stepper.Drive);
        straight = [.. from bar in model.Bars.Index() let load = StraightMembers.BucklingLoad(bar.Item.Bar, model.Mesh.Frame) where load is not null select (bar.Index, load.Value)];

        period = Math.Tau / (rig.Frequency * step);
        impedance = 2 * rig.Frequency * Math.Sqrt(rig.Mass) + Math.Sqrt(rig.Stiffness);
        longestIncrement = LongestIncrement * model.Bars.Min(bar => bar.Bar.Length) / slowness;
        incrementPerForce = Math.Min(step * MovingTolerance / (impedance * Math.Sqrt(rig.Mass)), ForcePerPeriod / (rig.Stiffness * period)) / slowness;
        double first = FirstStrain * model.Bars.Max(bar => bar.Bar.Length * bar.Bar.Member.Divisions);
        greatestForce = rig.Stiffness * Math.Min(first, path.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(first).Max());
    }

    private bool IsFading => broken?.AreFading == true || (deletedBars.Count > 0 && state.Bars.Integrity(deletedBars[^1], 0) > 0);

    public CyclicResult Run()
    {
        Ending? ending = null;
        while (curve.Count < path.Count && ending is null)
        {
            double target = path[curve.Count];
            ending = curve.Count > 0 && target == position ? null : MoveTo(target);
            FailureAges.AddNew(failures, state.Bars.Failures(0), curve.Count);
            if (ending is null)
            {
                curve.Add(new(target, jack.StaticForce, jack.Movement, (state.Bars.Energy(0).Plastic - start.Plastic).Lane(0) + (state.DissipatedInJoints(0) - dissipatedInJoints)));
            }
        }

        // What looks like a loss is one only if the integration was sound.
        ending = Unsound() ?? ending;
        return new(rig.Node, (Freedoms)(1 << rig.Axis), curve, ending?.End ?? CyclicEnd.Completed)
        {
            Reason = ending?.Reason,
            LastDisplacement = position,
            Deletions = deletions,
            Breaks = breaks,
            LostInfills = lostInfills,
            Failures = failures,
            BarsYielded = state.Bars.Failures(0).Any(bar => bar.Ages.Yielded > 0),
            PastEulerLoad = [.. pastEulerLoad],
            Cantilever = rig.Cantilever,
            WasHeldWhileLoaded = rig.IsHeldWhileLoaded,
            Warnings = [.. new[] { rig.Warning, StraightMembers.Warning(pastEulerLoad) }.OfType<string>(), .. UntestedMembers.In(rig.Model.System).Select(UntestedMembers.Warning)],
        };
    }

    /// <summary>Null once the frame is at rest there.</summary>
    private Ending? MoveTo(double target)
    {
        // The share of its full speed that the jack may have.
        double throttle = 1;
        increment = 0;
        for (long quiet = 0, waited = 0; quiet < Math.Max(2 * StepsPerBatch, QuietPeriods * period);)
        {
            bool wasThere = position == target && !IsFading;
            Advance(target, throttle);
            double dynamicShare = slowness * impedance * Math.Sqrt(TwiceKineticEnergy()) / greatestForce;
            throttle = Math.Max(0, 1 - dynamicShare / MovingTolerance);
            if (Review(throttle) is { } ending)
            {
                return ending;
            }

            quiet = wasThere && dynamicShare < RestTolerance ? quiet + StepsPerBatch : 0;
            waited = throttle > 0 && !wasThere ? 0 : waited + StepsPerBatch;
            if (waited == 0)
            {
                watch.Balanced();
            }
            else if (waited > slowness * Math.Max(MostSteps, MostPeriods * period))
            {
                return new(CyclicEnd.Failed, "the structure did not come to rest");
            }
        }

        watch.Balanced();
        return null;
    }

    /// <summary>Takes a batch of steps. The jack starts and stops gently, since a jolt would ring through the stiffest members and yield them falsely.</summary>
    private void Advance(double target, double throttle)
    {
        double fullIncrement = Math.Min(longestIncrement, incrementPerForce * greatestForce);
        double acceleration = fullIncrement / (RampPeriods * period);
        double forceBefore = jack.StaticForce, positionBefore = position;
        for (int n = 0; n < StepsPerBatch; n++)
        {
            double left = Math.Abs(target - position);
            increment += Math.Clamp(throttle * fullIncrement - increment, -4 * acceleration, acceleration);
            increment = Math.Min(increment, Math.Sqrt(2 * acceleration * left));
            position = increment >= left ? target : position + Math.CopySign(increment, target - position);
            HoldDebris();
            jack.Push(position, stepper.Drive);
            stepper.Step();
            foreach (var keeper in bowKeepers.Values)
            {
                keeper.Nudge(state.Joints);
            }
        }

        double force = jack.StaticForce;
        work += (forceBefore + force) / 2 * (position - positionBefore);
        greatestForce = Math.Max(greatestForce, Math.Abs(force));
    }

    /// <summary>There is no ground to stop a piece that has come loose, and the frame would never be at rest while it fell.</summary>
    private void HoldDebris()
    {
        foreach (int j in watch.Debris)
        {
            ref var joint = ref state.Joints[j];
            joint.DisplacementIncrement = joint.RotationIncrement = default;
            joint.Force = -1 * rig.Model.Joints[j].Load.Value;
            joint.Moment = -1 * rig.Model.Joints[j].Moment.Value;
        }
    }

    /// <summary>But for the driven freedom's, whose inertia the jack takes up.</summary>
    private double TwiceKineticEnergy()
    {
        var joints = rig.Model.Joints;
        double sum = state.Bars.Energy(0).Motion.Lane(0);
        for (int j = 0; j < joints.Length; j++)
        {
            ref var joint = ref state.Joints[j];
            var moved = joint.DisplacementIncrement.Lane(0);
            moved -= j == rig.Joint ? moved[rig.Axis] * rig.Direction : default;
            sum += joints[j].Mass * moved.Dot(moved) + joints[j].Inertia * joint.RotationIncrement.Dot(joint.RotationIncrement).Lane(0);
        }

        return sum / (step * step);
    }

    /// <summary>After a batch: deletes bars, and looks for the end.</summary>
    private Ending? Review(double throttle)
    {
        if (state.HasOverflowed(0))
        {
            return Unsound();
        }

        foreach (var (bar, load) in straight)
        {
            if (-state.Bars.AxialForce(bar, 0) > load && state.Bars.Integrity(bar, 0) == 1)
            {
                pastEulerLoad.Add(rig.Model.Bars[bar].Bar.Member.Id);
            }
        }

        int known = deletedBars.Count;
        if (state.Ledger.Usage.Lane(0) >= 1)
        {
            deletedBars.AddRange(state.TakeOverstrained(0, 1));
            var owners = deletedBars[known..].Select(bar => rig.Model.Bars[bar].Bar.Member).ToLookup(member => member.IsStrut);
            lostInfills.AddRange(owners[true].Select(member => new CyclicInfillLoss(member.Strut!.Infill, curve.Count)).Distinct());
            var members = owners[false].Select(member => member.Id).Except(deletions.Select(deletion => deletion.Member));
            deletions.AddRange([.. members.Select(member => new CyclicDeletion(member, curve.Count, position))]);
            deletions.ForEach(deletion => bowKeepers.Remove(deletion.Member));
        }

        if (state.Bars.Connections?.HasOverturned == true)
        {
            breaks.AddRange(broken!.Break(1).Select(fracture => new CyclicBreak(fracture, curve.Count, position)));
        }

        // A bar lets go more slowly while the frame is busy following it, but never stops: the frame may be falling.
        double share = Math.Max(throttle, 0.01) * StepsPerBatch / (slowness * FadePeriods * period);
        state.Fade(0, deletedBars, share);
        broken?.Fade(share);
        if (deletedBars.Count > known && watch.Severed(deletedBars) is { } ending)
        {
            return ending;
        }

        if (++batches % BatchesPerInspection != 0)
        {
            return null;
        }

        cancellation.ThrowIfCancellationRequested();
        return Unsound() ?? watch.GivenWay();
    }

    /// <summary>The damping's work is not all summed, so the balance can show only energy that came from nowhere. That is what an unstable step makes.</summary>
    private Ending? Unsound()
    {
        if (state.HasOverflowed(0))
        {
            return new(CyclicEnd.Failed, "the numbers overflowed");
        }

        var now = EnergyBalance<Number>.Of(state, stepper.Drive);
        double loadWork = (now.LoadWork - start.LoadWork).Lane(0);
        double taken = (now.Internal + now.Plastic - start.Internal - start.Plastic).Lane(0) + TwiceKineticEnergy() / 2;
        double scale = Math.Abs(work) + Math.Abs(loadWork) + greatestForce * greatestForce / rig.Stiffness;
        bool isSound = Math.Max(taken - work - loadWork, Math.Abs(now.Jumps.Lane(0)) / 2) <= EnergyTolerance * scale;
        return isSound ? null : new(CyclicEnd.Failed, "energy was not conserved");
    }
}
