using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The ways in which a concrete member fails.</summary>
public enum FailureMode
{
    /// <summary>The edge of its core is crushed, or a bar breaks.</summary>
    Flexure,

    /// <summary>A shear crack has taken a fifth of its strength.</summary>
    Shear,

    /// <summary>Its whole core is crushed.</summary>
    Axial,
}

/// <summary>The first failure of a concrete member.</summary>
/// <param name="Member">Its id.</param>
/// <param name="Mode">How it failed.</param>
/// <param name="HadYielded">Whether its bars had yielded before. A shear failure after that is called flexure-shear.</param>
public sealed record MemberFailure(int Member, FailureMode Mode, bool HadYielded)
{
    /// <summary>When, in s from the start of a motion. Zero in a static analysis.</summary>
    public double Time { get; init; }

    /// <summary>As laboratories name it: "flexure", "shear", "flexure-shear" or "axial".</summary>
    public string Name => Mode switch
    {
        FailureMode.Flexure => "flexure",
        FailureMode.Shear => HadYielded ? "flexure-shear" : "shear",
        _ => "axial",
    };
}

/// <summary>A concrete member that failed in a static test.</summary>
/// <param name="Failure">Which, and how.</param>
/// <param name="Point">The index, from 0, of the point of the curve that was being reached.</param>
public sealed record FailureOnPath(MemberFailure Failure, int Point);

/// <summary>What has happened to a concrete bar, as the slow steps since each thing first held; zero if it has not.</summary>
internal readonly record struct FailureAges(double Yielded, double Bent, double Sheared, double Squashed)
{
    /// <summary>Of the first failure.</summary>
    public double Oldest => Math.Max(Bent, Math.Max(Sheared, Squashed));

    public static FailureAges Of<T>(in ConcreteMarks<T> hinge, int lane)
        where T : unmanaged, IWide<T> => new(hinge.Yielded.Lane(lane), hinge.Bent.Lane(lane), hinge.Slip.Age.Lane(lane), hinge.Squashed.Lane(lane));

    /// <summary>Of two hinges or bars together.</summary>
    public FailureAges And(FailureAges other) => new(Math.Max(Yielded, other.Yielded), Math.Max(Bent, other.Bent), Math.Max(Sheared, other.Sheared), Math.Max(Squashed, other.Squashed));

    /// <summary>Null if there has been none.</summary>
    public MemberFailure? First(int member) =>
        Oldest == 0 ? null : new(member, Oldest == Squashed ? FailureMode.Axial : Oldest == Sheared ? FailureMode.Shear : FailureMode.Flexure, Yielded > Oldest);

    /// <summary>Adds the members that have failed and are not yet known.</summary>
    public static void AddNew(List<FailureOnPath> known, IEnumerable<(int Member, FailureAges Ages)> bars, int point) =>
        known.AddRange([.. InOrder(bars).Where(each => !known.Exists(old => old.Failure.Member == each.Failure.Member)).Select(each => new FailureOnPath(each.Failure, point))]);

    /// <summary>The members that have failed, the earliest first, each with its age.</summary>
    public static IEnumerable<(MemberFailure Failure, double Age)> InOrder(IEnumerable<(int Member, FailureAges Ages)> bars) =>
        from bar in bars
        group bar.Ages by bar.Member into member
        let ages = member.Aggregate((a, b) => a.And(b))
        where ages.Oldest > 0
        orderby ages.Oldest descending, member.Key
        select (ages.First(member.Key)!, ages.Oldest);
}
