using System.Diagnostics;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Benchmarks;

/// <summary>Times a bundle that runs one trial over and over. Runners take short turns, so that all feel the same changes in the machine's speed.</summary>
internal sealed class Runner(ExplicitSolver solver, Layout layout, Trial trial)
{
    /// <summary>Long enough for refilling the caches not to count.</summary>
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(40);

    private static readonly TimeSpan ShortestRace = TimeSpan.FromSeconds(20);

    private readonly IBundle bundle = layout.NewBundle(solver);
    private double spent, barSteps;
    private int rounds;

    /// <summary>For a step of a bar in one trial, over all its whole rounds but the first.</summary>
    public double Nanoseconds { get; private set; } = double.NaN;

    /// <summary>The greatest in any trial.</summary>
    public double Drift { get; private set; }

    public static void Race(Runner[] runners)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < ShortestRace || runners.Any(runner => double.IsNaN(runner.Nanoseconds));)
        {
            Array.ForEach(runners, runner => runner.TakeTurn());
        }
    }

    private void TakeTurn()
    {
        Action<Trial, TrialResult> finished = (_, result) => Drift = Math.Max(Drift, result.PeakStoreyDrift);
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Turn;)
        {
            long before = Stopwatch.GetTimestamp();
            if (bundle.IsIdle)
            {
                StartRound();
            }

            for (int batch = 0; batch < Math.Max(1, 2000 / solver.Model.Bars.Length) && !bundle.IsIdle; batch++)
            {
                bundle.Advance();
                bundle.Review(finished);
                barSteps += IBundle.StepsPerBatch * solver.Model.Bars.Length * bundle.LaneCount;
            }

            spent += Stopwatch.GetElapsedTime(before).TotalNanoseconds;
        }
    }

    /// <summary>Lanes of trials get scales up to 20 % apart, as in a search, so that they do not all yield at the same steps.</summary>
    private void StartRound()
    {
        // The first round compiles the kernel.
        (spent, barSteps) = rounds++ < 2 ? default : (spent, barSteps);
        Nanoseconds = spent / barSteps;
        for (int lane = 0; lane < bundle.LaneCount; lane++)
        {
            bundle.Start(trial with { Scale = trial.Scale * (1 + 0.2 * (lane + 0.5) / bundle.LaneCount) });
        }
    }
}
