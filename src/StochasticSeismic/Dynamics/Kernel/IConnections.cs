namespace StochasticSeismic.Dynamics;

/// <summary>The connection at end 0 (A) or 1 (B) of a bar, which is counted in the kernel's order.</summary>
internal readonly record struct BarConnection(int Bar, int Side);

/// <summary>The connections of a frame that can break, in every trial.</summary>
internal interface IConnections
{
    /// <summary>Whether <see cref="Overturned"/> may find any, in some trial. It is far the cheaper.</summary>
    bool HasOverturned { get; }

    /// <summary>The whole ones that have passed their breaking rotation.</summary>
    IEnumerable<BarConnection> Overturned(int trial);

    /// <summary>Ends its hardening and the watch on its rotation, and gives the size of its moment, in N m.</summary>
    double Break(BarConnection connection, int trial);

    /// <summary>Sets its yield moment at the nominal strength, in N m.</summary>
    void SetLimit(BarConnection connection, int trial, double moment);
}
