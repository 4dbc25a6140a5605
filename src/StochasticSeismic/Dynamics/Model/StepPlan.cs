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

    /// <summary>Keeps the step to about 3 ms, short enough for any ground motion.</summary>
    private const double LowestCutoff = 400;

    /// <summary>Times the cutoff. Hinges hold the stable step to about this; it keeps a frame without any as accurate.</summary>
    private const double LongestStep = 1.22;

    /// <summary>The cutoff over the frequency of a main mode. The hinges' inertia then adds under 0.3 % to that mode's mass, even in plastic flow.</summary>
    private const double CutoffOverMode = 40;

    /// <summary>The most that the joints' rotary inertia may add to the mass of a main mode.</summary>
    private const double RotaryShare = 0.001;

    /// <summary>Mass is added only where that makes the step at least this much longer.</summary>
    private const double WorthAddingMass = 1.5;

    public static StepPlan For(LinearSystem system, DynamicBar[] bars, ModalAnalysis modal, SolverSettings settings)
    {
        var joints = system.Mesh.Joints;
        var stiffness = new JointStiffness(system, bars);
        int[] free = [.. Enumerable.Range(0, joints.Count).Where(j => !joints[j].Held.HasFlag(Freedoms.Translations))];
        int[] mainModes = [0, .. Enumerable.Range(0, 2).Select(axis => modal.Modes.Index().MaxBy(mode => Math.Round(mode.Item.EffectiveMass[axis] / modal.FreeMass.Length, 6)).Index)];

        double accurate = mainModes.Max(m => Math.Max(
            CutoffOverMode * Math.Tau * modal.Modes[m].Frequency,
            Math.Sqrt(stiffness.Rotation.Select((k, j) => k * Math.Pow(modal.Shapes[m].Rotation(j).Length, 2)).Sum() / RotaryShare)));
        accurate = Math.Max(accurate, LowestCutoff);

        double freeMass = free.Sum(j => joints[j].Mass);
        double Added(int j, double cutoff) => Math.Max(0, stiffness.Translation[j] / (cutoff * cutoff) - joints[j].Mass);
        bool Allowed(double cutoff) =>
            free.Sum(j => Added(j, cutoff)) <= settings.AddedMassLimit * freeMass
            && mainModes.All(m => free.Sum(j => Added(j, cutoff) * Math.Pow(modal.Shapes[m].Translation(j).Length, 2)) <= settings.AddedMassLimit);

        double scaled = accurate;
        while (!Allowed(scaled))
        {
            scaled *= 1.05;
        }

        double natural = Math.Max(accurate, free.Max(j => stiffness.Translation[j] > 0 ? Math.Sqrt(stiffness.Translation[j] / joints[j].Mass) : 0));
        double chosen = natural <= WorthAddingMass * scaled ? natural : scaled;
        int? blamed = chosen == accurate ? null : stiffness.StiffestAt(free.MaxBy(j => (Added(j, 0.999 * chosen), -j)))?.Id;

        StepPlan At(double cutoff, double largestStep, int? member)
        {
            var withInertia = Inertias(system.Mesh, stiffness, cutoff);
            double longest = Math.Min(LongestStep / cutoff, Safety * StabilityLimit.Of(system, bars, withInertia, cutoff));
            double step = largestStep <= longest * (1 + 1e-6) ? largestStep : Round(longest, 3, Math.Floor);
            double added = free.Sum(j => Added(j, cutoff));
            return new(cutoff, withInertia, new(step, member, added, added / freeMass));
        }

        var plan = At(Round(chosen, 3, Math.Ceiling), double.PositiveInfinity, blamed);
        return settings.LargestStep is { } cap && cap < plan.Step.Size ? At(plan.CutoffFrequency * plan.Step.Size / cap, cap, null) : plan;
    }

    private static DynamicJoint[] Inertias(Mesh mesh, JointStiffness stiffness, double cutoff)
    {
        double[] loads = mesh.SustainedLoads(), weights = mesh.Weight();
        Vector3D[] supports = [.. mesh.Joints.Where(joint => joint.IsFooting).DefaultIfEmpty(mesh.Joints[0]).Select(joint => joint.Position)];
        Vector3D pivot = 1.0 / supports.Length * supports.Aggregate((a, b) => a + b);

        // A rigid floor moves its joints through forces, so none of them may be quite without inertia.
        double speck = 1e-9 * mesh.Joints.Max(joint => joint.Mass);
        return [.. mesh.Joints.Select((joint, j) =>
        {
            double mass = Math.Max(joint.Mass, stiffness.Translation[j] / (cutoff * cutoff)), inertia = stiffness.Rotation[j] / (cutoff * cutoff);
            (mass, inertia) = joint.Floor is null ? (mass, inertia) : (Math.Max(mass, speck), Math.Max(inertia, speck));
            Vector3D InverseMass(int first, double of) => Vector3D.Of(axis => joint.Held.Has(first + axis) || of == 0 ? 0 : 1 / of);
            return new DynamicJoint(mass, inertia, InverseMass(0, mass), InverseMass(3, inertia), loads.Translation(j), loads.Rotation(j), joint.Position - pivot, -weights[6 * j + 2]);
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
