using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A short, very stiff member that only lengthens another, as a rigid offset would. It makes the step of a history many times shorter.</summary>
/// <param name="Link">That member.</param>
/// <param name="Length">Its length, in m.</param>
/// <param name="Beside">The one that it lengthens.</param>
internal sealed record StiffLink(Member Link, double Length, Member Beside)
{
    /// <summary>A link has under the first share of its neighbour's length, and over the second multiple of its rigidity in bending.</summary>
    private const double Short = 0.25, Stiff = 5;

    /// <param name="frame">A valid frame.</param>
    public static IEnumerable<StiffLink> In(Frame frame)
    {
        var layout = new JointLayout(frame);
        static double Rigidity(Member member) => member.Section.Material.ElasticModulus * member.Section.Shape.StrongInertia;
        IEnumerable<StiffLink> Pair(Member link, Member beside)
        {
            Vector3D own = layout.Chord(link), other = layout.Chord(beside);
            bool isLink = !link.IsPinEnded && own.Length < Short * other.Length && Rigidity(link) > Stiff * Rigidity(beside) && own.Unit.Cross(other.Unit).Length < 0.02;
            return isLink ? [new(link, own.Length, beside)] : [];
        }

        return frame.Nodes.Where(node => node.Supported == Freedoms.None && node.GreatestMass == 0)
            .SelectMany(node => layout.MembersAt(node.Id).ToArray() is [var one, var other] ? Pair(one, other).Concat(Pair(other, one)) : [])
            .DistinctBy(link => link.Link.Id);
    }

    /// <param name="count">How many the frame has.</param>
    public string Warning(int count) =>
        Invariant($"member {Link.Id} is a short, very stiff link{(count > 1 ? Invariant($", one of {count}") : "")}, which makes the step of a history many times shorter. ")
        + Invariant($"A rigid offset costs no step: take the link out, run member {Beside.Id} to the link's far node, and give that end an offset, as in ")
        + Invariant($"{(Beside.Start == Link.Start || Beside.Start == Link.End ? "start" : "end")} = {{ offset = \"{1000 * Length:0.#} mm\" }}");
}
