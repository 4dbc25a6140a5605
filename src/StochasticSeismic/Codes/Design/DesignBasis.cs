using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What stays the same through all the analyses of one design.</summary>
internal sealed class DesignBasis
{
    /// <exception cref="FrameException">The frame is invalid, or the code does not allow its layout.</exception>
    public DesignBasis(Frame frame, SeismicCode code, DesignBrief brief)
    {
        frame.Validate();
        if (code is En1998 && frame.Members.FirstOrDefault(member => member.Section.Material.Law.IsCheckedAsSteel && !CheckedShapes.Covers(member, member.Section)) is { } other)
        {
            throw new FrameException(
                Invariant($"member {other.Id}, of section \"{other.Section.Name}\", is tapered, not doubly symmetric, or a box with unequal walls. There are no checks for it, and the capacity design of EN 1998-1 needs its resistance"), other);
        }

        (Code, Brief, Framing) = (code, brief, new(frame));
        Rules = RulesOfCodes.For(code, Framing, brief);
        GravityFactor = brief.StatedGravityFactor ?? Rules.GravityFactor;
        ConcreteStiffness = !frame.HasConcrete ? null : brief.ConcreteStiffness ?? (Rules.DriftLimit is null ? (1, 1) : null);
        GravityCases = brief.GravityCases?.Invoke(GravityFactor) ?? [];
    }

    public SeismicCode Code { get; }

    public DesignBrief Brief { get; }

    public Framing Framing { get; }

    public SeismicRules Rules { get; }

    public double GravityFactor { get; }

    /// <summary>None if the model's own loads are multiplied.</summary>
    public IReadOnlyList<Frame> GravityCases { get; }

    /// <summary>Over that of the gross sections; null for the secant stiffness to yield.</summary>
    public (double Columns, double Beams)? ConcreteStiffness { get; }

    public LinearSystem SystemOf(Frame frame)
    {
        if (ConcreteStiffness is not var (columns, beams))
        {
            return new(new Mesh(frame));
        }

        Member Softened(Member member) => member.Section.Material is { IsConcrete: true } && (Framing.RoleOf(member) == Role.Column ? columns : beams) is not 1 and var share
            ? member.With(concrete => concrete with { ElasticModulus = share * concrete.ElasticModulus })
            : member;
        return new(Mesh.Uncracked(frame with { Members = [.. frame.Members.Select(Softened)] }));
    }
}
