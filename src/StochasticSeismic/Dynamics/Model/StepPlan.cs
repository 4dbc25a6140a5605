using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The step and the artificial inertias that go with it. Every freedom is given enough inertia to ring, alone, no faster than
/// the cutoff frequency. That inertia falls with the square of the step, so the scheme stays of second order.
/// </summary>
/// <param name="CutoffFrequency">In rad/s.</param>
/// <param name="Joints">With their inertias.</param>
/// <param name="Step">The step and its report.</param>
internal sealed record StepPlan(double CutoffFrequency, DynamicJoint[] Joints, TimeStep Step)
{
    /// <summary>
    /// The core's force leads by this times the second difference of its strain. That damps a vibration by about
    /// 0.025 (w dt)^3 of critical: some percent on the ringing of the artificial inertias, and nothing on the frame's own modes.
    /// </summary>
    public const double RingingFilter = 0.05;

    /// <summary>The share of the stability limit that is taken. The rest is for a frame that stiffens as it deforms.</summary>
    private const double Safety = 0.95;

    /// <summary>Keeps the step to about 4 ms, short enough for any ground motion.</summary>
    private const double LowestCutoff = 300;

    /// <summary>Times the cutoff. Hinges hold the stable step to about this; it keeps a frame without any as accurate.</summary>
    private const double LongestStep = 1.22;

    /// <summary>The cutoff over the frequency of a main mode. The hinges' inertia then adds under 0.3 % to that mode's mass, even in plastic flow.</summary>
    private const double CutoffOverMode = 40;

    /// <summary>The most that the joints' rotary inertia may add to the mass of a main mode.</summary>
    private const double RotaryShare = 0.001;

    /// <summary>Mass is added only where that makes the step at least this much longer.</summary>
    private const double WorthAddingMass = 1.5;

    /// <summary>The lag of the stiffness damping, times its second frequency or that of a main mode. The damping there is then within 1 % of Rayleigh's.</summary>
    private const double LagTimesFrequency = 0.1;

    /// <summary>The divided members whose bars share their axial force.</summary>
    public AxialChain[] Chains { get; init; } = [];

    /// <summary>The columns that have an inertia between their ends.</summary>
    public ColumnLine[] Columns { get; init; } = [];

    /// <summary>The time by which the stiffness part of the damping lags, in s: Eq. (6.3).</summary>
    public double DampingLag { get; init; } = double.PositiveInfinity;

    public static StepPlan For(LinearSystem system, DynamicBar[] bars, ModalAnalysis modal, SolverSettings settings)
    {
        var (joints, damping) = (system.Mesh.Joints, system.Mesh.Frame.Damping);
        var relief = new AxialRelief(system, bars, settings.RelievesAxialStiffness);
        int[] free = [.. Enumerable.Range(0, joints.Count).Where(j => !joints[j].Held.HasFlag(Freedoms.Translations))];
        int[] mainModes = [0, .. Enumerable.Range(0, 2).Select(axis => modal.Modes.Index().MaxBy(mode => Math.Round(mode.Item.EffectiveMass[axis] / modal.FreeMass.Length, 6)).Index)];

        // At the top of the spectrum the lagging damper acts as a spring, Eq. (6.3).
        double longestLag = Round(LagTimesFrequency / (Math.Tau * Math.Max(damping.SecondFrequency ?? 0, 2 * mainModes.Max(m => modal.Modes[m].Frequency))), 3, Math.Floor);
        double Stiffening(double lag) => 1 + damping.Coefficients(1).Beta / (lag * (1 + 4 * RingingFilter));
        double stiffening = Stiffening(longestLag);

        double accurate = mainModes.Max(m => Math.Max(
            CutoffOverMode * Math.Tau * modal.Modes[m].Frequency,
            Math.Sqrt(stiffening * relief.Rotation.Select((k, j) => k * Math.Pow(modal.Shapes[m].Rotation(j).Length, 2)).Sum() / RotaryShare)));
        accurate = Math.Max(accurate, LowestCutoff);

        double freeMass = free.Sum(j => joints[j].GreatestMass);
        double[][] motions = Array.ConvertAll(mainModes, m => Array.ConvertAll(free, j => Math.Pow(modal.Shapes[m].Translation(j).Length, 2)));
        double[] Added(double squaredFrequency) => Array.ConvertAll(free, j => Math.Max(0, relief.Translation[j] / squaredFrequency - joints[j].LeastMass));

        // An anchored joint gets an inertia against the ground instead, which counts in the main modes but is no mass.
        double MassOf(double[] added) => added.Where((_, i) => !joints[free[i]].IsAnchored).Sum();
        bool Allowed(double[] added) => MassOf(added) <= settings.AddedMassLimit * freeMass && motions.All(motion => added.Dot(motion) <= settings.AddedMassLimit);

        double scaled = accurate;
        while (!Allowed(Added(scaled * scaled / stiffening)))
        {
            scaled *= 1.05;
        }

        double natural = Math.Max(accurate, free.Max(j => relief.Translation[j] > 0 ? Math.Sqrt(stiffening * relief.Translation[j] / joints[j].LeastMass) : 0));
        double chosen = natural <= WorthAddingMass * scaled ? natural : scaled;
        int? blamed = chosen == accurate ? null : relief.Stiffness.StiffestAt(free.Zip(Added(0.998 * chosen * chosen / stiffening)).MaxBy(joint => (joint.Second, -joint.First)).First)?.Id;

        StepPlan At(double cutoff, double lag, double largestStep, int? member)
        {
            double squaredFrequency = cutoff * cutoff / Stiffening(lag), added = MassOf(Added(squaredFrequency));
            var withInertia = Inertias(system.Mesh, relief, squaredFrequency);
            var plan = new StepPlan(cutoff, withInertia, new(0, member, added, added / freeMass))
            {
                Chains = relief.Chains(withInertia, squaredFrequency),
                Columns = relief.Columns(withInertia, squaredFrequency),
                DampingLag = lag,
            };
            double longest = Math.Min(LongestStep / cutoff, Safety * StabilityLimit.Of(system, bars, plan));
            return plan with { Step = plan.Step with { Size = largestStep <= longest * (1 + 1e-6) ? largestStep : Round(longest, 3, Math.Floor) } };
        }

        var usual = At(Round(chosen, 3, Math.Ceiling), longestLag, double.PositiveInfinity, blamed);
        double needed = settings.MindsBrittleness ? Brittleness.Step(system.Mesh, bars, usual.Step.Size) : usual.Step.Size;
        double cap = Math.Min(settings.LargestStep ?? needed, needed);
        if (cap >= usual.Step.Size)
        {
            return usual;
        }

        // The lag shrinks with the step, so that the answer tends to Rayleigh's. That stiffens the cores against the hinges, which a lower cutoff makes up for.
        double share = cap / usual.Step.Size, lowest = usual.CutoffFrequency * Math.Sqrt(Stiffening(share * longestLag) / stiffening);
        var capped = At(usual.CutoffFrequency / share, share * longestLag, cap, null);
        for (int attempt = 0; attempt < 3 && capped.Step.Size < cap && capped.CutoffFrequency > lowest; attempt++)
        {
            capped = At(Math.Max(lowest, capped.CutoffFrequency * Math.Pow(capped.Step.Size / cap, 1.2)), share * longestLag, cap, null);
        }

        return capped;
    }

    private static DynamicJoint[] Inertias(Mesh mesh, AxialRelief stiffness, double squaredFrequency)
    {
        double[] loads = mesh.SustainedLoads(), weights = mesh.Weight();
        Vector3D[] supports = [.. mesh.Joints.Where(joint => joint.IsFooting).DefaultIfEmpty(mesh.Joints[0]).Select(joint => joint.Position)];
        Vector3D pivot = 1.0 / supports.Length * supports.Aggregate((a, b) => a + b);

        // No joint of a rigid floor may be quite without inertia, or it would pass for a held one.
        double speck = 1e-9 * mesh.Joints.Max(joint => joint.GreatestMass);
        return [.. mesh.Joints.Select((joint, j) =>
        {
            double mass = Math.Max(joint.LeastMass, stiffness.Translation[j] / squaredFrequency), inertia = stiffness.Rotation[j] / squaredFrequency;
            (mass, inertia) = joint.Floor is null ? (mass, inertia) : (Math.Max(mass, speck), Math.Max(inertia, speck));
            Vector3D AtLeast(int first, double least) => Vector3D.Of(axis => Math.Max(least, joint.MassOn(first + axis)));
            Vector3D Inverse(int first, double least) => Vector3D.Of(axis => AtLeast(first, least)[axis] is > 0 and var of && !joint.Held.Has(first + axis) ? 1 / of : 0);
            double shaken = joint.IsAnchored ? joint.LeastMass : mass;
            var alike = new DynamicJoint(shaken, inertia, Inverse(0, mass), Inverse(3, inertia), loads.Translation(j), loads.Rotation(j), joint.Position - pivot, -weights[6 * j + 2]);
            return new DynamicJoint(alike, AtLeast(0, shaken), AtLeast(3, inertia));
        })];
    }

    /// <summary>To a few significant digits, so that turning or renumbering a frame does not change its step.</summary>
    private static double Round(double value, int digits, Func<double, double> direction)
    {
        int exponent = digits - 1 - (int)Math.Floor(Math.Log10(value));
        double scale = Math.Pow(10, Math.Abs(exponent));
        return exponent >= 0 ? direction(value * scale) / scale : direction(value / scale) * scale;
    }
}
