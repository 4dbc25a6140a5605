namespace StochasticSeismic.Structures;

/// <summary>A reduced section that is too strong to protect the beam at the column's face. The beam stays elastic there in every analysis, so it seems stronger than it is.</summary>
/// <param name="Member">The beam.</param>
/// <param name="Node">The id of the node at that end.</param>
/// <param name="FaceRatio">The moment at the face when the cut yields in sway, over the plastic moment there. AISC 358, 5.8, makes this check, and adds hardening and gravity.</param>
internal sealed record ShallowCut(Member Member, int Node, double FaceRatio)
{
    /// <param name="frame">A valid frame.</param>
    public static IEnumerable<ShallowCut> In(Frame frame)
    {
        if (JointLayout.Of(frame) is not { } layout)
        {
            return [];
        }

        var spans = new MemberSpans(frame);
        return
            from member in frame.Members
            where member.Section.Material.Law.Yields
            from node in (int[])[member.Start, member.End]
            let end = layout.EndOf(member, node)
            where end.Cut is not null
            let lever = spans.Of(member).Shear - end.Stub
            let ratio = end.Cut!.Of(member.Section).Shape.StrongPlasticModulus / member.Section.Shape.StrongPlasticModulus * (1 + end.Cut.Centre / Math.Max(lever, FrameRules.SamePoint))
            where ratio > 1
            select new ShallowCut(member, node, ratio);
    }

    /// <param name="count">How many the frame has.</param>
    public string Warning(int count) =>
        Invariant($"the cut of member {Member.Id} at node {Node}{(count > 1 ? Invariant($", one of {count},") : "")} does not protect the beam: when it yields, the moment at the column's face is {FaceRatio:F2} times the plastic moment. ")
        + "The beam stays elastic there, so the result is too favourable; make the cut deeper, or move it nearer to the face";
}
