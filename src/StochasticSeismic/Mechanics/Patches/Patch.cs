using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Shells or solids that a history steps as one elastic body between some joints. All their other joints are dormant: those inside it, and those that are tied.</summary>
internal sealed class Patch
{
    private readonly Mesh mesh;
    private readonly FiniteElement[] elements;

    /// <summary>Null for an element that is stepped as it is.</summary>
    private readonly Condensate? condensate;

    private readonly int[] innerSlots = [];

    /// <param name="mesh">The frame.</param>
    /// <param name="elements">They hang together by their inner joints.</param>
    /// <param name="isKept">Whether a joint is stepped.</param>
    /// <param name="isGround">Whether they are ground, which moves so little that it need not be followed as it turns.</param>
    /// <exception cref="FrameException">It has too many joints.</exception>
    public Patch(Mesh mesh, FiniteElement[] elements, bool[] isKept, bool isGround)
    {
        (this.mesh, this.elements, IsGround) = (mesh, elements, isGround);
        int[] all = RepeatedPart.JointsOf(elements), joints = [.. all.SelectMany(joint => mesh.Ties.Of(joint)?.Leaders ?? (isKept[joint] ? [joint] : [])).Distinct()];
        IsSlab = !isGround && Array.TrueForAll(elements, element => element.Form is ShellForm shell && ShellElement.IsLevel(shell.Normal));
        if (elements is [var only] && all.All(joint => isKept[joint]))
        {
            Element = only;
            return;
        }

        if (joints.Length > Condensate.MostJoints)
        {
            throw new FrameException(Invariant($"{Name} bears on {joints.Length:N0} joints at once, and a history can take {Condensate.MostJoints}; make its mesh coarser"), elements[0].Source);
        }

        var moving = elements.SelectMany(element => Enumerable.Range(0, element.FreedomCount).Select(element.Slot)).Distinct();
        innerSlots = [.. moving.Where(slot => !isKept[slot / 6] && !mesh.Ties.Has(slot / 6) && !mesh.Joints[slot / 6].Held.Has(slot % 6))];
        var terms = innerSlots.Concat(joints.SelectMany(joint => Enumerable.Range(6 * joint, 6))).Index().ToDictionary(slot => slot.Item, slot => ((int, double)[])[(slot.Index, 1)]);
        (int, double)[] TermsOf(int slot) => mesh.Ties.Of(slot / 6) is { } tie ? Array.ConvertAll(tie.Terms[slot % 6], term => (terms[term.Slot][0].Item1, term.Factor)) : terms.GetValueOrDefault(slot, []);
        condensate = new(elements, TermsOf, Array.ConvertAll(innerSlots, slot => mesh.Joints[slot / 6].Position), joints.Length, isGround);
        Element = new(elements[0].Source, joints, condensate);
    }

    /// <summary>On the joints that are stepped.</summary>
    public FiniteElement Element { get; }

    public bool IsGround { get; }

    /// <summary>Whether it is of level shells alone.</summary>
    public bool IsSlab { get; }

    public string Name => elements[0].Source.PartOf ?? elements[0].Source.Name;

    /// <summary>Whether its joints tell how it has turned: they do not lie on one line.</summary>
    public bool IsSpread
    {
        get
        {
            Vector3D[] arms = Array.ConvertAll(Element.Joints, joint => mesh.Joints[joint].Position - mesh.Joints[Element.Joints[0]].Position);
            return arms.Length > 2 && arms.MaxBy(arm => arm.Length) is var longest && arms.Any(arm => arm.Cross(longest).Length > 1e-3 * longest.Dot(longest));
        }
    }

    public IReadOnlyList<FiniteElement> Elements => elements;

    /// <summary>For each freedom of its joints, the inner displacements that a unit of it causes.</summary>
    private double[][] Shapes => field ??= [.. Dense.Identity(Element.FreedomCount).Chunk(16).SelectMany(units => condensate!.Inside(units))];

    /// <summary>Moves the forces on its inner joints, in a field, onto the joints that are stepped.</summary>
    public void Carry(double[] field)
    {
        double[] carried = innerSlots.Length == 0 ? [] : condensate!.Carried([Array.ConvertAll(innerSlots, slot => field[slot])])[0];
        for (int i = 0; i < carried.Length; i++)
        {
            field[Element.Slot(i)] += carried[i];
        }
    }

    /// <summary>Sets its inner joints, in a field of displacements, to where the others take them.</summary>
    public void Follow(double[] field)
    {
        double[] inner = innerSlots.Length == 0 ? [] : Shapes.Combined(Element.Gather(field));
        for (int i = 0; i < inner.Length; i++)
        {
            field[innerSlots[i]] = inner[i];
        }
    }

    /// <summary>For each joint that is stepped, its share of some masses. Each goes to the nearest, and the shares are then tilted to bring their centre back to where it was.</summary>
    public double[] Lump(IEnumerable<(int Joint, double Mass)> masses)
    {
        Vector3D[] at = Array.ConvertAll(Element.Joints, joint => mesh.Joints[joint].Position);
        var (shares, moment) = (new double[at.Length], default(Vector3D));
        foreach (var (joint, mass) in masses.Where(one => one.Mass > 0 && at.Length > 0))
        {
            double[] distances = Array.ConvertAll(at, place => (place - mesh.Joints[joint].Position).Length);
            double least = distances.Min();
            int[] nearest = [.. Enumerable.Range(0, at.Length).Where(i => distances[i] <= (1 + 1e-6) * least)];
            Array.ForEach(nearest, i => shares[i] += mass / nearest.Length);
            moment += mass * mesh.Joints[joint].Position;
        }

        double whole = shares.Sum();
        if (whole == 0)
        {
            return shares;
        }

        Vector3D centre = Vector3D.Of(axis => at.Select((place, i) => shares[i] * place[axis]).Sum() / whole), missed = moment - whole * centre;
        double[][] arms = Array.ConvertAll(at, place => (double[])[place.X - centre.X, place.Y - centre.Y]), spread = Dense.Zeros(2, 2);
        for (int i = 0; i < arms.Length; i++)
        {
            spread.AddCongruent(shares[i], [arms[i]], [[1]]);
        }

        double[] slope = [.. spread.Solve([[missed.X], [missed.Y]]).Select(row => row[0])], tilted = [.. shares.Select((share, i) => share * (1 + arms[i].Dot(slope)))];
        return tilted.All(share => share >= 0) && Math.Abs(tilted.Sum() - whole) < 1e-9 * whole ? tilted : shares;
    }
}
