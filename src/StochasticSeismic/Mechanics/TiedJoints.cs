using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A joint that has no freedoms of its own, since it moves with others.</summary>
/// <param name="Joint">That joint.</param>
/// <param name="Leaders">One joint that it is rigidly linked to, or the two of the bar that it lies on.</param>
/// <param name="Terms">For each of its six freedoms, the slots of a field that move it and by how much. None of those belongs to a tied joint.</param>
/// <param name="IsRigid">False where a pin lets it turn on its bar.</param>
internal sealed record Tie(int Joint, int[] Leaders, (int Slot, double Factor)[][] Terms, bool IsRigid);

/// <summary>The ties of a mesh: rigid links, the ends of eccentric members, and the nodes on ribs. They hold for small displacements.</summary>
internal sealed class TiedJoints
{
    /// <summary>A node within this share of a bar's length from its end is at that end.</summary>
    private const double AtEnd = 1e-9;

    private readonly OrderedDictionary<int, Tie> ties = [];

    public IReadOnlyList<Tie> All => ties.Values;

    public bool Has(int joint) => ties.ContainsKey(joint);

    public Tie? Of(int joint) => ties.GetValueOrDefault(joint);

    /// <param name="joint">The one that follows.</param>
    /// <param name="leader">The one that leads.</param>
    /// <param name="arm">From the leader to the follower.</param>
    public void Link(int joint, int leader, Vector3D arm) => Add(joint, [leader], isRigid: true, moved => (moved.Translation(0) + moved.Rotation(0).Cross(arm), moved.Rotation(0)));

    /// <summary>Ties a joint to the nearest section of a member, which lies on the cubic between the ends of its bar.</summary>
    /// <param name="joint">The one that follows.</param>
    /// <param name="bars">Those of the member, in order.</param>
    /// <param name="positionOf">Where a joint lies.</param>
    public void Attach(int joint, IEnumerable<Bar> bars, Func<int, Vector3D> positionOf)
    {
        Vector3D FromTip(Bar bar) => positionOf(joint) - positionOf(bar.A) - bar.EndA.Arm;
        double Along(Bar bar) => FromTip(bar).Dot(bar.Axis) / bar.Length;
        var nearest = bars.MinBy(bar => Math.Abs(Along(bar) - 0.5))!;
        double s = Along(nearest);
        if ((s < AtEnd && nearest.Pins.A == Release.None) || (s > 1 - AtEnd && nearest.Pins.B == Release.None) || s is < 0 or > 1)
        {
            int leader = s < 0.5 ? nearest.A : nearest.B;
            Link(joint, leader, positionOf(joint) - positionOf(leader));
            return;
        }

        Vector3D arm = FromTip(nearest) - s * nearest.Span;
        Add(joint, [nearest.A, nearest.B], nearest.Pins == default, moved => Section(nearest, s, moved) is var (shift, turn) ? (shift + turn.Cross(arm), turn) : default);
    }

    /// <summary>Sets the tied joints of a field of displacements to where their leaders take them.</summary>
    public double[] Follow(double[] field)
    {
        foreach (var tie in All)
        {
            for (int i = 0; i < 6; i++)
            {
                field[6 * tie.Joint + i] = tie.Terms[i].Sum(term => term.Factor * field[term.Slot]);
            }
        }

        return field;
    }

    /// <summary>Moves the forces on the tied joints of a field onto their leaders.</summary>
    public double[] Carry(double[] field)
    {
        foreach (var tie in All)
        {
            for (int i = 0; i < 6; i++)
            {
                foreach (var (slot, factor) in tie.Terms[i])
                {
                    field[slot] += factor * field[6 * tie.Joint + i];
                }

                field[6 * tie.Joint + i] = 0;
            }
        }

        return field;
    }

    /// <summary>The movement of a bar's section at a share s of its length, from a field of its two joints.</summary>
    private static (Vector3D Shift, Vector3D Turn) Section(Bar bar, double s, double[] moved)
    {
        Vector3D tipA = moved.Translation(0) + moved.Rotation(0).Cross(bar.EndA.Arm), tipB = moved.Translation(1) + moved.Rotation(1).Cross(bar.EndB.Arm);
        Vector3D chord = 1 / bar.Length * bar.Axis.Cross(tipB - tipA), shift = tipA + s * (tipB - tipA);
        Vector3D turn = chord + double.Lerp(moved.Rotation(0).Dot(bar.Axis), moved.Rotation(1).Dot(bar.Axis), s) * bar.Axis;
        foreach (var (about, isPinnedA, isPinnedB) in (ReadOnlySpan<(Vector3D, bool, bool)>)[(bar.Web.Cross(bar.Axis), bar.Pins.StrongA, bar.Pins.StrongB), (bar.Web, bar.Pins.WeakA, bar.Pins.WeakB)])
        {
            // A pinned end turns back by half as much as the other end turns.
            double a = isPinnedA ? 0 : (moved.Rotation(0) - chord).Dot(about), b = isPinnedB ? 0 : (moved.Rotation(1) - chord).Dot(about);
            (a, b) = (isPinnedA ? -b / 2 : a, isPinnedB ? -a / 2 : b);
            shift += bar.Length * s * (1 - s) * ((1 - s) * a - s * b) * about.Cross(bar.Axis);
            turn += ((1 - s) * (1 - 3 * s) * a + s * (3 * s - 2) * b) * about;
        }

        return (shift, turn);
    }

    /// <summary>Finds the terms of a linear motion by moving each freedom of the leaders in turn.</summary>
    private void Add(int joint, int[] leaders, bool isRigid, Func<double[], (Vector3D Shift, Vector3D Turn)> motion)
    {
        List<(int, double)>[] terms = [[], [], [], [], [], []];
        foreach (var (freedom, unit) in Dense.Identity(6 * leaders.Length).Index())
        {
            var (leader, (shift, turn)) = (leaders[freedom / 6], motion(unit));
            foreach (var (slot, factor) in ties.GetValueOrDefault(leader)?.Terms[freedom % 6] ?? [(6 * leader + freedom % 6, 1)])
            {
                for (int i = 0; i < 6; i++)
                {
                    // What is only the rounding of a position would fill the matrix.
                    if ((i < 3 ? shift[i] : turn[i - 3]) is var moved && Math.Abs(moved) > 1e-12)
                    {
                        terms[i].Add((slot, factor * moved));
                    }
                }
            }
        }

        ties.Add(joint, new(joint, leaders, Array.ConvertAll(terms, list => list.ToArray()), isRigid));
    }
}
