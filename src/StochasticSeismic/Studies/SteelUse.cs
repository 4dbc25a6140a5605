using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>The law of the steel members of a frame that can yield.</summary>
public enum FrameSteel
{
    /// <summary>No member of any material can yield.</summary>
    Elastic,

    /// <summary>All are of ideal steel.</summary>
    Ideal,

    /// <summary>All are of tested steel.</summary>
    Tested,

    /// <summary>There are some of each.</summary>
    Mixed,

    /// <summary>Only members of concrete can yield.</summary>
    None,
}

/// <summary>Which steel, and how much concrete, a frame's results rest on.</summary>
/// <param name="Ideal">How many of its members can yield, and are of ideal steel.</param>
/// <param name="Tested">How many are of tested steel.</param>
/// <param name="HasLimitStrain">Whether any of ideal steel is deleted at a limit strain.</param>
public sealed record SteelUse(int Ideal, int Tested, bool HasLimitStrain)
{
    /// <summary>How many of its members are of concrete.</summary>
    public int Concrete { get; init; }

    /// <summary>How many infills it has.</summary>
    public int Infills { get; init; }

    /// <summary>Whether any concrete, bars or ties take their strength from a <see cref="StrengthClass"/>.</summary>
    public bool HasClasses { get; init; }

    /// <summary>In one word.</summary>
    public FrameSteel Law => Tested > 0 ? (Ideal == 0 ? FrameSteel.Tested : FrameSteel.Mixed) : Ideal > 0 ? FrameSteel.Ideal : Concrete > 0 ? FrameSteel.None : FrameSteel.Elastic;

    /// <summary>In a few sentences.</summary>
    public string Statement => string.Join(' ', new[] { OfSteel, OfConcrete, OfInfills }.OfType<string>());

    private string? OfInfills => Infills == 0 ? null : Invariant($"Masonry infills: {Infills}. They act as struts in compression, and are lost when crushed; that is no collapse.");

    private string? OfConcrete => Concrete == 0 ? null
        : Invariant($"Members of reinforced concrete: {Concrete}. They crack, crush and fail in shear by a law that is fitted to laboratory tests.")
            + (HasClasses ? " A class of concrete or of bars gives its mean strength here, not its design strength." : "");

    private string? OfSteel => Law switch
    {
        FrameSteel.None => null,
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
        var materials = frame.Members.Select(member => member.Section.Material).Where(material => material.Law.Yields && !material.IsConcrete).ToLookup(material => material.IsTested);
        Section[] concrete = [.. frame.Members.Select(member => member.Section).Where(section => section.Material.IsConcrete)];
        return new(materials[false].Count(), materials[true].Count(), materials[false].Any(material => material.LimitPlasticStrain is not null))
        {
            Infills = frame.Infills.Count,
            Concrete = concrete.Length,
            HasClasses = concrete.Any(section => ((Material?[])[section.Material, section.Reinforcement?.Steel, section.Reinforcement?.Ties.Steel]).Any(material => material?.Class is not null)),
        };
    }
}
