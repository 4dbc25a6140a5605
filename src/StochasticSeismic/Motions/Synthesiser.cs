namespace StochasticSeismic.Motions;

/// <summary>A random process of earthquakes. Every component that it draws leaves the ground at rest where it started.</summary>
public abstract record Synthesiser
{
    /// <summary>Draws the two horizontal components of one earthquake.</summary>
    public GroundMotion Realise(Random random)
    {
        Accelerogram[] pair = [.. Components(random).Take(2)];
        return new(pair[0], pair[1]);
    }

    /// <summary>Independent components of one earthquake, without end. Each is drawn only when it is asked for, so taking more never changes the first.</summary>
    public abstract IEnumerable<Accelerogram> Components(Random random);
}
