namespace StochasticSeismic.Files;

/// <summary>One part of a nonprismatic section of SAP2000 or ETABS.</summary>
internal sealed record CsiTaper(DraftSection Start, DraftSection End, Place Place)
{
    /// <summary>Its length as a share of the whole section's, if it has one of its own.</summary>
    public double Absolute { get; init; }

    /// <summary>Otherwise its weight among the parts that share the rest.</summary>
    public double Variable { get; init; }

    /// <summary>Absolute lengths come first, and shrink if they are too long.</summary>
    /// <param name="name">Of the section.</param>
    /// <param name="parts">In order.</param>
    /// <param name="at">Where the section starts, as a share of the member's length.</param>
    /// <param name="whole">Its length, likewise.</param>
    /// <param name="draft">Takes the findings.</param>
    public static IReadOnlyList<Stretch> Stretches(string name, CsiTaper[] parts, double at, double whole, Draft draft)
    {
        if (parts.Any(part => part.Start != part.End))
        {
            draft.LeftOut.Add("the source's law for the stiffness along a taper", name);
        }

        double absolute = parts.Sum(part => part.Absolute), variable = parts.Sum(part => part.Variable);
        double Share(CsiTaper part) => absolute < 1 && variable > 0 ? part.Absolute + (1 - absolute) * part.Variable / variable : part.Absolute / absolute;
        Stretch[] stretches = [.. parts.Select(part => new Stretch(at, at += whole * Share(part), part.Start, part.End))];
        return Array.FindAll(stretches, part => part.To > part.From) is [_, ..] found ? found : throw parts[0].Place.Refuse("the parts of this section have no length");
    }
}
