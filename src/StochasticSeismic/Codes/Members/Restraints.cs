using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>Finds what holds each member of a frame against buckling. It depends on the geometry alone, so it serves for any sections.</summary>
internal sealed class Restraints
{
    /// <summary>A member or a support holds a direction if the cosine between them is above this.</summary>
    private const double Across = 0.3;

    private readonly Frame frame;
    private readonly Dictionary<int, Node> nodes;
    private readonly ILookup<int, Member> meeting;
    private readonly HashSet<int> onRigidFloors;
    private readonly Member[] braces;
    private readonly Dictionary<int, (Run Strong, Run Weak, bool IsBeam)> runs;

    public Restraints(Frame frame)
    {
        this.frame = frame = SlabsAsFloors.Of(frame);
        nodes = frame.Nodes.ToDictionary(node => node.Id);
        meeting = frame.Members.SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).ToLookup(end => end.node, end => end.member);
        onRigidFloors = [.. frame.RigidFloors.SelectMany(floor => floor.Nodes)];
        braces = [.. frame.Members.Where(member => Math.Abs(Axis(member).Z) > 0.1 && (member.IsPinEnded ? Math.Abs(Axis(member).Z) < 0.99 : !Levels.IsSteep(Axis(member))))];
        runs = frame.Members.ToDictionary(member => member.Id, member =>
        {
            Vector3D axis = Axis(member), web = member.WebAcross(axis);
            return (RunOf(member, web), RunOf(member, web.Cross(axis)), !member.IsPinEnded && Math.Abs(axis.Z) < Across);
        });
    }

    /// <summary>The effective lengths of a member.</summary>
    /// <param name="member">The member.</param>
    /// <param name="rules">May state them.</param>
    /// <param name="shapeOf">The shape of each member by its id.</param>
    /// <param name="countsSway">False where the forces have the second-order effects of sway already, so that a column buckles between its floors.</param>
    public EffectiveLengths Of(Member member, MemberRules rules, Func<int, Shape> shapeOf, bool countsSway = true)
    {
        var (strong, weak, isBeam) = runs[member.Id];
        double Factor(Run run) => run.Sways && countsSway ? SwayLength.Factor(run.Top.Ratio(shapeOf), run.Bottom.Ratio(shapeOf)) : run.IsCantilever ? 2 : 1;
        bool Outruns(Run run) => run.IsCantilever || run.Length > 1.01 * LengthOf(member);
        var (inPlane, across) = rules.LengthFactors ?? (Factor(strong), Factor(weak));
        double spacing = rules.RestraintSpacing ?? member.Section.RestraintSpacing ?? double.PositiveInfinity;
        return new(inPlane * strong.Length, spacing < weak.Length ? spacing : across * weak.Length, Math.Min(spacing, (weak.IsCantilever ? 2 : 1) * weak.Length), isBeam)
        {
            Support = spacing < weak.Length ? LateralSupport.Restraints : Outruns(weak) ? LateralSupport.Beyond : LateralSupport.Ends,
            Sways = ((strong.Sways && countsSway) || Outruns(strong), (weak.Sways && countsSway) || Outruns(weak)),
        };
    }

    /// <summary>Whether it is a level member that bends.</summary>
    public bool IsBeam(Member member) => runs[member.Id].IsBeam;

    /// <summary>Whether nothing but bending holds a column's head along a level direction.</summary>
    public bool Sways(Member column, Vector3D along) => Math.Abs(column.WebAcross(Axis(column)).Dot(along)) > 0.7 ? runs[column.Id].Strong.Sways : runs[column.Id].Weak.Sways;

    /// <summary>The ids of the sloping members that rise beside a column through about half a storey or more, which the bars of a roof truss do not.</summary>
    public HashSet<int> StoreyBraces(double storeyHeight)
    {
        (double Low, double High)[] columns =
        [
            .. from member in frame.Members
               where Math.Abs(Axis(member).Z) > 0.99 && Math.Abs(Span(member).Z) > 0.4 * storeyHeight
               let low = Math.Min(nodes[member.Start].Position.Z, nodes[member.End].Position.Z)
               select (low, low + Math.Abs(Span(member).Z)),
        ];
        return [.. braces.Where(brace => Array.Exists(columns, column => Covers(brace, column.Low, column.High))).Select(brace => brace.Id)];
    }

    public double LengthOf(Member member) => Span(member).Length;

    private static int Other(Member member, int node) => member.Start == node ? member.End : member.Start;

    private static bool Holds(Freedoms held, int first, Vector3D direction) => Enumerable.Range(0, 3).Any(axis => held.Has(first + axis) && Math.Abs(direction[axis]) > Across);

    private Vector3D Span(Member member) => nodes[member.End].Position - nodes[member.Start].Position;

    private Vector3D Axis(Member member) => Span(member).Unit;

    private bool InLine(Member a, Member b) => Axis(a).Cross(Axis(b)).Length < 0.05;

    /// <summary>The straight line of members that buckles as one with this member, moving along the given direction.</summary>
    private Run RunOf(Member member, Vector3D direction)
    {
        var (a, b) = (Follow(member, member.Start, direction), Follow(member, member.End, direction));
        var (bottom, top) = nodes[a.Node].Position.Z <= nodes[b.Node].Position.Z ? (a, b) : (b, a);
        Vector3D low = nodes[bottom.Node].Position, high = nodes[top.Node].Position, turn = Axis(member).Cross(direction);
        bool outOfPlane = Holds(frame.HeldByPlane, 0, direction);

        // A brace in another line of the frame helps only through a rigid floor.
        bool Reaches(Member brace) => onRigidFloors.Contains(top.Node) || ((int[])[brace.Start, brace.End]).All(end => Math.Abs((nodes[end].Position - high).Dot(turn)) < 0.01);
        bool braced = outOfPlane || Holds(nodes[top.Node].Fixed, 0, direction)
            || braces.Any(brace => Math.Abs(Axis(brace).Dot(direction)) > Across && Reaches(brace) && Covers(brace, low.Z, high.Z));
        bool sways = !member.IsPinEnded && Levels.IsSteep(Axis(member)) && !braced;
        bool IsFree(int node) => meeting[node].Count() == 1 && nodes[node].Fixed == Freedoms.None && !onRigidFloors.Contains(node);
        return new((high - low).Length, sways, !outOfPlane && (IsFree(a.Node) || IsFree(b.Node)), EndOf(top, turn), EndOf(bottom, turn));
    }

    /// <summary>Whether a brace, with those in line with it, rises through the whole of a range of heights.</summary>
    private bool Covers(Member brace, double from, double to)
    {
        double Reach(Member member, int node) =>
            meeting[node].FirstOrDefault(next => next != member && InLine(next, member)) is { } next ? Reach(next, Other(next, node)) : nodes[node].Position.Z;
        double a = Reach(brace, brace.Start), b = Reach(brace, brace.End);
        return Math.Min(a, b) <= from + 0.01 && Math.Max(a, b) >= to - 0.01;
    }

    /// <summary>Goes on through nodes at which nothing acts along the direction. Out of a plane frame's plane, every true joint is held.</summary>
    private (int Node, Member Last) Follow(Member member, int node, Vector3D direction)
    {
        Member[] others = [.. meeting[node].Where(other => other != member)];
        bool held = Holds(nodes[node].Fixed, 0, direction)
            || (onRigidFloors.Contains(node) && Math.Abs(direction.Z) < Across)
            || others.Any(other => Holds(frame.HeldByPlane, 0, direction) ? !InLine(other, member) : Math.Abs(Axis(other).Dot(direction)) > Across);
        return !held && Array.Find(others, other => InLine(other, member) && (Axis(other).Dot(Axis(member)) > 0) == ((other.Start == node) == (member.End == node))) is { } next
            ? Follow(next, Other(next, node), direction)
            : (node, member);
    }

    private End EndOf((int Node, Member Last) end, Vector3D turn)
    {
        var node = nodes[end.Node];
        Arm ArmOf(Member member)
        {
            Vector3D axis = Axis(member), web = member.WebAcross(axis);
            var release = member.Start == end.Node ? member.Releases.Start : member.Releases.End;
            var far = member.Start == end.Node ? member.EndRelease : member.StartRelease;

            // An overhang restrains nothing, and a beam pinned at its far end half as much as one bent into an S.
            bool overhangs = !InLine(member, end.Last) && meeting[Other(member, end.Node)].Count() == 1 && nodes[Other(member, end.Node)].Fixed == Freedoms.None;
            double length = Reach(member, end.Node, turn.Cross(axis));
            double Share(Release plane, Vector3D about) => release.HasFlag(plane) || overhangs ? 0 : Math.Pow(turn.Dot(about), 2) / length * (far.HasFlag(plane) && !InLine(member, end.Last) ? 0.5 : 1);
            double softness = 6 * member.Section.Material.ElasticModulus / member.EndAt(end.Node)?.Connection?.Stiffness ?? 0;
            return new(member.Id, Share(Release.Strong, web.Cross(axis)), Share(Release.Weak, web), softness);
        }

        var own = ArmOf(end.Last);
        double spring = Enumerable.Range(0, 3).Sum(axis => turn[axis] * turn[axis] * node.RotationalSpring[axis]) / (6 * end.Last.Section.Material.ElasticModulus);
        return own.Strong + own.Weak < 1e-9 ? new(0, [], [], own)
            : Holds(node.Fixed, 3, turn) ? new(double.PositiveInfinity, [], [own], own)
            : new(spring, [.. meeting[end.Node].Where(other => !InLine(other, end.Last)).Select(ArmOf)], [.. meeting[end.Node].Where(other => InLine(other, end.Last)).Select(ArmOf)], own);
    }

    /// <summary>The length of a line of members from a node to the next one that holds it along a direction.</summary>
    private double Reach(Member first, int from, Vector3D direction) => (nodes[Follow(first, Other(first, from), direction).Node].Position - nodes[from].Position).Length;

    /// <summary>A member that meets a joint, with what its two moments of inertia are multiplied by to give its I / l about the axis of buckling, and 6 E over the stiffness of its connection.</summary>
    private readonly record struct Arm(int Member, double Strong, double Weak, double Softness)
    {
        public double Stiffness(Func<int, Shape> shapeOf) => Strong * shapeOf(Member).StrongInertia + Weak * shapeOf(Member).WeakInertia;

        /// <summary>The flexibility of its connection over its own, when it is bent into an S.</summary>
        public double Give(Func<int, Shape> shapeOf) => Softness * Strong * shapeOf(Member).StrongInertia;
    }

    /// <summary>An end of a column: the I / l that a support stands for, the beams that restrain it, the columns that share them, and the one that it is.</summary>
    private sealed record End(double Support, Arm[] Beams, Arm[] Columns, Arm Own)
    {
        public double Ratio(Func<int, Shape> shapeOf)
        {
            double ratio = Columns.Length == 0 ? 0 : (Support + Beams.Sum(arm => arm.Stiffness(shapeOf) / (1 + arm.Give(shapeOf)))) / Columns.Sum(arm => arm.Stiffness(shapeOf));
            return ratio < 1e-9 ? 0 : Own.Give(shapeOf) is > 0 and var give ? 1 / (1 / ratio + give) : ratio;
        }
    }

    private sealed record Run(double Length, bool Sways, bool IsCantilever, End Top, End Bottom);
}
