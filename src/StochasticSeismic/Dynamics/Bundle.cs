using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <inheritdoc/>
internal sealed class Bundle<T> : IBundle
    where T : unmanaged, IWide<T>
{
    private const int StepsPerBatch = IBundle.StepsPerBatch, MostRetries = 3;

    /// <summary>A run whose energy is out by more than this share has failed, whatever it seemed to show.</summary>
    private const double EnergyTolerance = 0.05;

    /// <summary>A deleted bar or a broken connection lets go over this time, in s, whatever the step, so that its neighbours feel no numerical shock.</summary>
    private const double FadeTime = 0.02;

    private readonly ExplicitSolver solver;
    private readonly Stepper<T> stepper;
    private readonly SwayReserve<T>? reserve;
    private readonly TrialRun?[] runs = new TrialRun?[Lanes.Count<T>()];

    /// <summary>The six components of the ground's acceleration, for each step of a batch.</summary>
    private readonly T[] grounds = new T[6 * StepsPerBatch];
    /// <summary>The bars that cannot buckle though they should, with the compression at which they would.</summary>
    private readonly (int Bar, int Member, double Load)[] straight;

    /// <summary>For each lane; null until a connection has broken in it.</summary>
    private readonly BrokenConnections?[] broken = new BrokenConnections?[Lanes.Count<T>()];
    private int busy;
    private bool anyMayEndEarly;

    public Bundle(ExplicitSolver solver, IBars<T>? bars = null, ThreadTeam? team = null)
    {
        this.solver = solver;
        State = new(solver.Model, bars);
        stepper = new(State, team) { Drive = { LoadFactor = 1 } };
        Watch = new(solver.Rules, State);
        straight =
        [
            .. from bar in solver.Model.Bars.Index()
               let load = StraightMembers.BucklingLoad(bar.Item.Bar, solver.Model.Mesh.Frame)
               where load is not null
               select (bar.Index, bar.Item.Bar.Member.Id, load.Value),
        ];
        reserve = SwayReserve<T>.Holds(solver.Model, solver.Rules) ? new(solver.Rules, State, Watch) : null;
        for (int lane = 0; lane < runs.Length; lane++)
        {
            Reset(lane, null);
        }
    }

    public WideState<T> State { get; }

    public CollapseWatch<T> Watch { get; }

    public int LaneCount => runs.Length;

    public bool IsIdle => busy == 0;

    public bool IsFull => busy == runs.Length;

    public TrialRun? RunIn(int lane) => runs[lane];

    /// <summary>The first failure of each concrete member so far, in order of time. A batch has one slow step.</summary>
    public IEnumerable<MemberFailure> Failures(int lane, TrialRun run) =>
        FailureAges.InOrder(State.Bars.Failures(lane)).Select(each => each.Failure with { Time = Math.Max(0, run.Time - (each.Age - 1) * StepsPerBatch * run.Step) });

    /// <summary>All inertia is scaled alike, so the stable step goes with the root of the mass; more stiffness damping shortens it too.</summary>
    public void Start(Trial trial)
    {
        double slower = Math.Sqrt(trial.Variation.Mass);
        Start(trial, solver.Step.Size * slower / (solver.Model.Beta > 0 ? Math.Sqrt(Math.Max(1, trial.Variation.Damping)) : 1));
    }

    /// <summary>With a step of the caller's choosing, stable or not.</summary>
    public void Start(Trial trial, double step)
    {
        Reset(Array.IndexOf(runs, null), NewRun(trial, step, 0));
        busy++;
    }

    public void Abandon(Trial trial)
    {
        Reset(Array.FindIndex(runs, run => ReferenceEquals(run?.Trial, trial)), null);
        busy--;
    }

    [MethodImpl(Hot.Call)]
    public void Advance()
    {
        for (int step = 0; step < StepsPerBatch; step++)
        {
            for (int lane = 0; lane < runs.Length; lane++)
            {
                runs[lane]?.Tick(grounds.AsSpan(6 * step, 6), lane);
            }
        }

        stepper.Step(grounds);
        Watch.Measure();
        if (anyMayEndEarly)
        {
            reserve?.Measure(stepper.Drive.Mass);
        }
    }

    [MethodImpl(Hot.Call)]
    public void Review(Action<Trial, TrialResult> finished)
    {
        ref var ledger = ref State.Ledger;
        bool hasOverturned = State.Bars.Connections?.HasOverturned == true;
        for (int lane = 0; lane < runs.Length; lane++)
        {
            if (runs[lane] is not { } run)
            {
                continue;
            }

            if (State.HasOverflowed(lane))
            {
                Finish(lane, run, new Failed(run.Time, "the numbers overflowed"), finished);
                continue;
            }

            if (run.Settling <= 1)
            {
                Settle(lane, run);
            }

            run.PeakDrift = Math.Max(run.PeakDrift, Watch.Drift.Lane(lane));
            run.PeakGroundWork = Math.Max(run.PeakGroundWork, ledger.GroundWork.Lane(lane));
            NoteBuckling(lane, run);
            var collapse = Watch.Verdict(lane, run.Time);
            if (ledger.Usage.Lane(lane) >= run.Trial.Variation.LimitStrain)
            {
                DeleteOverstrained(lane, run);
            }

            if (hasOverturned)
            {
                BreakConnections(lane, run);
            }

            while (run.NextLoss() is { } member)
            {
                Lose(lane, run, member);
            }

            broken[lane]?.Fade(StepsPerBatch * run.Step / FadeTime);
            State.Fade(lane, run.DeletedBars, StepsPerBatch * run.Step / FadeTime);
            if (collapse is not null || (run.Settling > 1 && (run.Time >= run.End || IsSafe(lane, run))))
            {
                Finish(lane, run, collapse ?? Standing(run), finished);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSafe(int lane, TrialRun run) => run.IsEvery(16 * StepsPerBatch) && run.Trial.Outline is { AllowsEarlyEnd: true } outline && reserve?.IsSafe(lane, run, outline) == true;

    /// <summary>A varied frame starts from the nominal one's state, and spends three periods settling in its own lane before the ground moves.</summary>
    private TrialRun NewRun(Trial trial, double step, int retries)
    {
        double prelude = trial.Variation.Unsettles ? 3 * Math.Tau / SettlingFrequency(trial.Variation) : 0;
        return new(trial, step, retries, StepsPerBatch * (long)Math.Ceiling(prelude / (StepsPerBatch * step))) { Datum = solver.Settled.Energy };
    }

    private double SettlingFrequency(Variation variation) => solver.Settled.CircularFrequency / Math.Sqrt(variation.Mass);

    /// <summary>Eases in the change of weight over the first third of the prelude, and at its end hands the lane over to the motion.</summary>
    private void Settle(int lane, TrialRun run)
    {
        double ramp = Math.Min(1, 3 * run.Settling);
        stepper.Drive.ExtraWeight.SetLane(lane, (run.Trial.Variation.Mass - 1) * ramp * ramp * (3 - 2 * ramp));
        if (run.Settling == 1)
        {
            Pace(lane, run.Step, run.Trial.Variation);
            run.Datum = EnergyBalance<T>.Of(State, stepper.Drive).Datum(lane);
        }
    }

    /// <summary>Damping that is tied to the first mode follows it when the mass changes.</summary>
    private void Pace(int lane, double step, Variation variation) => stepper.SetStep(
        lane, step, solver.Model.Alpha * variation.Damping / (solver.Model.Mesh.Frame.Damping.Frequency is null ? Math.Sqrt(variation.Mass) : 1), 0, variation);

    private Outcome Standing(TrialRun run)
    {
        if (run.Deletions.Count == 0)
        {
            return new Survived();
        }

        var gone = run.DeletedBars.Select(bar => solver.Model.Partition.Order[bar].Bar).ToHashSet();
        return solver.Rules.Adrift(bar => !gone.Contains(bar) && !solver.Model.Mesh.Bars[bar].Member.IsStrut, run.Deletions[^1].Time) ?? (Outcome)new Survived();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteBuckling(int lane, TrialRun run)
    {
        foreach (var (bar, member, load) in straight)
        {
            if (-State.Bars.AxialForce(bar, lane) > load && State.Bars.Integrity(bar, lane) == 1)
            {
                run.PastEulerLoad.Add(member);
            }
        }
    }

    private void DeleteOverstrained(int lane, TrialRun run)
    {
        foreach (int bar in State.TakeOverstrained(lane, run.Trial.Variation.LimitStrain))
        {
            if (solver.Model.Bars[bar].Bar.Member.Strut is { } strut)
            {
                run.DeleteStrut(bar, strut.Infill);
                continue;
            }

            int member = solver.Model.Bars[bar].Bar.Member.Id;
            run.Delete(bar, member);
            Watch.Forget(lane, member);
        }
    }

    private void BreakConnections(int lane, TrialRun run) =>
        (broken[lane] ??= new(solver.Model, State.Bars.Connections!, lane)).Break(run.Trial.Variation.YieldStress).ForEach(run.Break);

    private void Lose(int lane, TrialRun run, int member)
    {
        Watch.Forget(lane, member);
        foreach (int bar in Enumerable.Range(0, solver.Model.Bars.Length).Where(bar => solver.Model.Bars[bar].Bar.Member.Id == member))
        {
            run.Delete(bar, member);
            State.Bars.SetIntegrity(bar, lane, 0);
        }
    }

    private void Finish(int lane, TrialRun run, Outcome outcome, Action<Trial, TrialResult> finished)
    {
        // The balance means nothing while the prelude's damping is at work.
        var (error, jumps) = run.Settling < 1 ? default : EnergyErrors(lane, run);
        if (outcome is not Failed && Math.Max(error, jumps) > EnergyTolerance)
        {
            outcome = new Failed(run.Time, "energy was not conserved");
        }

        if (outcome is Failed && run.Retries < MostRetries)
        {
            Reset(lane, NewRun(run.Trial, run.Step / 2, run.Retries + 1));
            return;
        }

        // A free lane is put back at rest, where it neither overflows nor keeps its neighbours' fibres busy.
        finished(run.Trial, new(outcome, run.PeakDrift, error, run.Deletions, run.Retries)
        {
            PastEulerLoad = run.PastEulerLoad.Count == 0 ? Array.Empty<int>() : [.. run.PastEulerLoad],
            Breaks = run.Breaks.Count == 0 ? Array.Empty<ConnectionBreak>() : run.Breaks,
            LostInfills = run.LostInfills.Count == 0 ? Array.Empty<InfillLoss>() : run.LostInfills,
            FirstFailure = solver.Model.Mesh.Concrete.Count == 0 ? null : Failures(lane, run).FirstOrDefault() ?? FirstToYield(lane, outcome),
        });
        Reset(lane, null);
        busy--;
    }

    /// <summary>A frame that leans over on hinges that have yielded, though none is crushed, has failed in flexure too.</summary>
    private MemberFailure? FirstToYield(int lane, Outcome outcome) =>
        outcome is Collapsed fall && State.Bars.Failures(lane).MaxBy(bar => (bar.Ages.Yielded, -bar.Member)) is { Ages.Yielded: > 0 } first
            ? new(first.Member, FailureMode.Flexure, HadYielded: true) { Time = fall.Time }
            : null;

    /// <summary>The imbalance, and the work that is in doubt since hinges flowed while their force jumped. Each is at most 1, which also stands for an overflow.</summary>
    private (double Imbalance, double Jumps) EnergyErrors(int lane, TrialRun run)
    {
        var energy = EnergyBalance<T>.Of(State, stepper.Drive);
        var settled = run.Datum;
        double imbalance = Math.Abs(energy.Residual.Lane(lane) - settled.Residual);
        double input = run.PeakGroundWork + Math.Abs(energy.LoadWork.Lane(lane) - settled.LoadWork) + 1e-4 * Math.Abs(settled.LoadWork);
        double Share(double part) => part == 0 ? 0 : part < input ? part / input : 1;
        return (Share(imbalance), Share(Math.Abs(energy.Jumps.Lane(lane)) / 2));
    }

    private void Reset(int lane, TrialRun? run)
    {
        (runs[lane], broken[lane]) = (run, null);
        anyMayEndEarly |= run?.Trial.Outline?.AllowsEarlyEnd == true;
        State.Load(lane, solver.Settled.Lane);
        var variation = run?.Trial.Variation ?? Variation.None;
        stepper.Drive.ExtraWeight.SetLane(lane, 0);
        if (variation.Unsettles)
        {
            stepper.SetStep(lane, run!.Step, 2 * SettlingFrequency(variation), 2 * SettlingFrequency(variation), variation);
        }
        else
        {
            Pace(lane, run?.Step ?? solver.Step.Size, variation);
        }

        Watch.Reset(lane);
        reserve?.Reset(lane);
        foreach (ref T component in grounds.AsSpan())
        {
            component.SetLane(lane, 0);
        }
    }
}
