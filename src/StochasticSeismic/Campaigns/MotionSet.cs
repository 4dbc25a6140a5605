using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Campaigns;

/// <summary>Motions at the design intensity, whose safety factors form one sample. Each is scaled, given its rotations and turned, in that order.</summary>
/// <param name="Name">A caption. It does not affect the motions.</param>
public abstract record MotionSet(string Name)
{
    /// <summary>The number of realisations.</summary>
    public abstract int Count { get; }

    /// <summary>In m/s2. Each motion is scaled by one factor so that its <see cref="Measure"/> equals this. By default motions are taken as they are.</summary>
    public double? Level { get; init => field = Guard.Positive(value, nameof(Level)); }

    /// <summary>What <see cref="Level"/> is of. By default the peak acceleration.</summary>
    public IntensityMeasure Measure { get; init; } = IntensityMeasure.PeakAcceleration;

    /// <summary>The apparent speed, in m/s, of the wave that rotations are derived from. By default none are.</summary>
    public double? WaveSpeed { get; init => field = Guard.Positive(value, nameof(WaveSpeed)); }

    /// <summary>From the frame's X axis toward Y to the motion's own X, in rad. By default 0; null draws one for each realisation.</summary>
    public double? Angle { get; init; } = 0;

    /// <summary>The motion with an index from 0. The generator is that realisation's own.</summary>
    public GroundMotion Motion(int index, Random random)
    {
        var motion = Draw(index, random);
        motion = Level is { } level && motion.Peak > 0 ? motion.Scaled(level / Measure.Of(motion)) : motion;
        motion = WaveSpeed is { } speed ? motion.WithWaveRotations(speed) : motion;
        return motion.Turned(Angle ?? Math.Tau * random.NextDouble());
    }

    /// <summary>The motion as it comes, on its own axes.</summary>
    protected abstract GroundMotion Draw(int index, Random random);
}

/// <summary>Realisations of a random process.</summary>
public sealed record SyntheticSet(string Name, int Realisations, Synthesiser Process) : MotionSet(Name)
{
    /// <summary>The factor on a third component, which acts vertically. By default 0, for none. It changes neither X nor Y.</summary>
    public double Vertical { get; init => field = Guard.NotNegative(value, nameof(Vertical)); }

    /// <summary>Where the third component comes from. By default it is one more of the same earthquake.</summary>
    public Synthesiser? VerticalProcess { get; init; }

    /// <inheritdoc/>
    public override int Count => Realisations;

    /// <inheritdoc/>
    protected override GroundMotion Draw(int index, Random random)
    {
        var components = VerticalProcess is null ? Process.Components(random) : Process.Components(random).Take(2).Concat(VerticalProcess.Components(random));
        Accelerogram[] drawn = [.. components.Take(Vertical > 0 ? 3 : 2)];
        return new(drawn[0], drawn[1]) { Z = drawn.ElementAtOrDefault(2)?.Scaled(Vertical) };
    }
}

/// <summary>Recorded earthquakes.</summary>
public sealed record RecordedSet(string Name, IReadOnlyList<GroundMotion> Records) : MotionSet(Name)
{
    /// <summary>A <see cref="MotionSet.Level"/> of the larger horizontal peak, in m/s2.</summary>
    public double? Peak
    {
        get => Measure == IntensityMeasure.PeakAcceleration ? Level : null;
        init => (Measure, Level) = (IntensityMeasure.PeakAcceleration, value);
    }

    /// <summary>A caption for each record, if they have them.</summary>
    public IReadOnlyList<string> Captions { get; init; } = [];

    /// <inheritdoc/>
    public override int Count => Records.Count;

    /// <inheritdoc/>
    protected override GroundMotion Draw(int index, Random random) => Records[index];
}
