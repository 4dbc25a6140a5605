using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The panel zones of a nonlinear static analysis. They count among the mesh's springs, and this takes from those what yielding has lost.</summary>
internal sealed class StaticPanels
{
    /// <summary>The least share of its stiffness that a panel keeps, so that a mechanism still has one solution.</summary>
    private const double Trace = 1e-7;

    private readonly (int Slot, PanelLaw Law)[] planes;
    private readonly PanelSpring<Dual>[] committed, moved;

    public StaticPanels(Mesh mesh)
    {
        planes = [.. mesh.PanelSlots.Select(plane => (plane.Slot, plane.Law with { Hardening = Math.Max(plane.Law.Hardening, Trace * plane.Law.Stiffness) }))];
        (committed, moved) = (new PanelSpring<Dual>[planes.Length], new PanelSpring<Dual>[planes.Length]);
    }

    /// <summary>Whether one yielded in the last <see cref="Move"/>.</summary>
    public bool IsFlowing { get; private set; }

    /// <summary>Whether any gains strength after it has yielded.</summary>
    public bool MayHarden => Array.Exists(planes, plane => plane.Law.Web > 0);

    /// <summary>Follows an increment from the committed state.</summary>
    /// <param name="increment">A field.</param>
    /// <param name="resistance">A field, in which the panels' moments are set.</param>
    /// <param name="springs">The field of the springs' elastic stiffness.</param>
    /// <returns>That field if yielding goes on.</returns>
    public double[] Move(double[] increment, double[] resistance, double[] springs)
    {
        double[] tangent = planes.Length == 0 ? springs : [.. springs];
        IsFlowing = false;
        foreach (var (i, (slot, law)) in planes.Index())
        {
            // A committed state keeps no slopes, so that they are those of this increment alone.
            moved[i] = committed[i];
            moved[i].Deform(law, increment[slot], default);
            var seeded = committed[i];
            seeded.Deform(law, new(increment[slot], 1), default);
            (resistance[slot], tangent[slot]) = seeded.Moment(law);
            IsFlowing |= tangent[slot] < law.Stiffness - law.Web / 2;
        }

        return tangent;
    }

    public void Commit() => moved.CopyTo(committed, 0);
}
