using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>The design load of one mode, for action along one axis.</summary>
/// <param name="Number">From 1, by rising frequency among the modes that this action excites.</param>
/// <param name="Period">In s.</param>
/// <param name="EffectiveMass">In kg.</param>
/// <param name="Beta">The dynamic factor.</param>
/// <param name="Acceleration">The design acceleration, in m/s2.</param>
/// <param name="FloorForces">Along the axis, on each floor from the lowest, in N.</param>
public sealed record ModalLoad(int Number, double Period, double EffectiveMass, double Beta, double Acceleration, IReadOnlyList<double> FloorForces)
{
    /// <summary>The sum of its forces along the axis, in N.</summary>
    public double BaseShear => EffectiveMass * Acceleration;

    /// <summary>The inertia forces, as a field.</summary>
    internal double[] Forces { get; init; } = [];

    /// <summary>What they cause, as a field.</summary>
    internal double[] Displacements { get; init; } = [];
}

/// <summary>The response to a code's spectrum along one axis, with the modes combined.</summary>
public sealed class DirectionResponse
{
    private readonly ModalRules rules;
    private readonly double[]? twisted;

    internal DirectionResponse(LinearSystem system, Levels levels, double[] masses, SeismicCode code, int axis)
    {
        (Axis, rules) = (axis, code.Rules);
        var component = axis == 2 ? Component.Vertical : Component.Horizontal;
        double freeMass = masses.Where((_, slot) => slot % 6 == axis).Sum();
        (var modes, HasEnoughModes) = ModeSelection.Select(new ExcitedModes(system, masses, axis), rules, axis == 2);
        Modes = [.. modes.Select((mode, index) =>
        {
            double acceleration = code.DesignAcceleration(mode.Period, component);
            double[] forces = mode.Inertia().Scaled(acceleration);
            return new ModalLoad(index + 1, mode.Period, mode.Share * freeMass, code.Beta(mode.Period, component), acceleration, levels.OnFloors(forces, axis))
            {
                Forces = forces,
                Displacements = system.Displacements(forces),
            };
        })];
        MassShare = modes.Sum(mode => mode.Share);
        BaseShear = Combined(mode => [mode.BaseShear])[0];

        double[] shears = Combined(mode => levels.Shears(mode.Forces, axis));
        twisted = AccidentalTorsion.Loads(system.Mesh, levels, rules, axis, shears) is { } torsion ? system.Displacements(torsion) : null;
        double[] drifts = Drifts = Peak(levels.Drifts);
        double Greatest(int storey) => drifts.Where((_, i) => levels.Posts[i / 2].Storey == storey).DefaultIfEmpty().Max();
        Storeys = axis == 2 ? [] : StoreyResponse.Of(
            code, levels.Heights, levels.OnFloors(masses, axis), shears, Combined(mode => levels.MeanDrifts(mode.Displacements, axis)), [.. Enumerable.Range(0, levels.Storeys).Select(Greatest)]);
    }

    /// <summary>0 for X, 1 for Y, 2 for Z.</summary>
    public int Axis { get; }

    /// <summary>The modes that the code's rule takes, less those that this action does not excite.</summary>
    public IReadOnlyList<ModalLoad> Modes { get; }

    /// <summary>The one with the most effective mass.</summary>
    public ModalLoad MainMode => Modes.MaxBy(mode => mode.EffectiveMass)!;

    /// <summary>The share of the mass that they hold.</summary>
    public double MassShare { get; }

    /// <summary>False if the search for modes gave up before the code's rule was met.</summary>
    public bool HasEnoughModes { get; }

    /// <summary>Whether accidental torsion is part of the drifts, displacements and member forces.</summary>
    public bool HasTorsion => twisted is not null;

    /// <summary>The total force along the axis, in N.</summary>
    public double BaseShear { get; }

    /// <summary>From the lowest. None for vertical action, or for a frame with no columns.</summary>
    public IReadOnlyList<StoreyResponse> Storeys { get; }

    /// <summary>As <see cref="Levels.Drifts"/> lays them out.</summary>
    internal double[] Drifts { get; }

    /// <summary>The peaks of quantities that are linear in the displacements, with accidental torsion in its worse sense.</summary>
    internal double[] Peak(Func<double[], double[]> measure)
    {
        double[] peaks = Combined(mode => measure(mode.Displacements));
        return twisted is null ? peaks : [.. peaks.Zip(measure(twisted), (peak, torsion) => peak + Math.Abs(torsion))];
    }

    private double[] Combined(Func<ModalLoad, double[]> measure) => Combining.Modes(rules, [.. Modes.Select(mode => mode.Period)], [.. Modes.Select(measure)]);
}
