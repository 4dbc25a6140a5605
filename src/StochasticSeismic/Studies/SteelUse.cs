using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>The law of the members of a frame that can yield.</summary>
public enum FrameSteel
{
    /// <summary>There are none.</summary>
    Elastic,

    /// <summary>All are of ideal steel.</summary>
    Ideal,

    /// <summary>All are of tested steel.</summary>
    Tested,

    /// <summary>There are some of each.</summary>
    Mixed,
}

/// <summary>Which steel a frame's results rest on.</summary>
/// <param name="Ideal">How many of its members can yield, and are of ideal steel.</param>
/// <param name="Tested">How many are of tested steel.</param>
/// <param name="HasLimitStrain">Whether any of ideal steel is deleted at a limit strain.</param>
public sealed record SteelUse(int Ideal, int Tested, bool HasLimitStrain)
{
    /// <summary>In one word.</summary>
    public FrameSteel Law => Tested == 0 ? (Ideal == 0 ? FrameSteel.Elastic : FrameSteel.Ideal) : Ideal == 0 ? FrameSteel.Tested : FrameSteel.Mixed;

    /// <summary>In a sentence.</summary>
    public string Statement => Law switch
    {
        FrameSteel.Elastic => "Steel law: none. Every member stays elastic.",
        FrameSteel.Ideal => $"Steel law: ideal. The steel does not buckle locally, and {IdealEnd}.",
        FrameSteel.Tested => "Steel law: tested. The steel hardens, buckles locally and fractures by a law that is fitted to laboratory tests.",
        FrameSteel.Mixed => Invariant($"Steel law: mixed. Members of tested steel: {Tested}. Members of ideal steel: {Ideal}; it does not buckle locally, and {IdealEnd}."),
        _ => throw new InvalidOperationException(),
    };

    private string IdealEnd => HasLimitStrain ? "a bar is deleted at its limit plastic strain" : "never breaks";

    /// <summary>Counts a frame's members.</summary>
    public static SteelUse Of(Frame frame)
    {
        var materials = frame.Members.Select(member => member.Section.Material).Where(material => material.Law.Yields).ToLookup(material => material.IsTested);
        return new(materials[false].Count(), materials[true].Count(), materials[false].Any(material => material.LimitPlasticStrain is not null));
    }
}
