using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>The springs of one end of a bar, for bending in the plane of its depth and across it.</summary>
internal sealed record HingeSprings(OpenSeesMaterial Strong, OpenSeesMaterial Weak);

/// <summary>OpenSees has no twin of tested steel. This gives each member of it the model that is usual there, with the parameters of published regressions.</summary>
internal sealed class TestedSteelExport(Mesh mesh, LinearSystem system)
{
    /// <summary>A spring is this plus one times as stiff as its member in sway, and the member is stiffened to make up for it (Ibarra and Krawinkler 2005).</summary>
    private const double SpringRatio = 10;

    /// <summary>Nothing makes up for a spring within the span, so it is so many times stiffer still.</summary>
    private const double WithinSpan = 10;

    /// <summary>The regressions for columns give no strength at the squash load.</summary>
    private const double HeaviestLoad = 0.95;

    private HingeStations Stations => field ??= new(mesh);

    /// <summary>In the mesh's order, under the weight and loads.</summary>
    private double[] AxialForces => field ??= SustainedStability.LinearForces(system);

    /// <summary>Whether a member is elastic between IMK springs. The regressions cover I-sections and boxes in bending.</summary>
    public static bool HasSprings(Member member) =>
        member.Section.Material.IsTested && !IsBrace(member) && member.EndSection is null && member.Section.Shape.Match(wideFlange: _ => true, box: _ => true, pipe: _ => false, open: _ => false, solid: _ => false);

    /// <summary>What the script does in place of tested steel, for the members that it concerns.</summary>
    public static IEnumerable<string> Differences(Frame frame)
    {
        Member[] tested = [.. frame.Members.Where(member => member.Section.Material.IsTested)];
        (Func<Member, bool> Concerns, string Text)[] notes =
        [
            (HasSprings, "in the script the beams and columns of tested steel are elastic between IMK springs (IMKBilin, with published regressions), which is another law than ours, so Kz will differ"),
            (HasSprings, "an IMK spring takes its strength from the axial force under gravity and keeps it; columns neither yield axially nor shorten, the two moments do not interact, and fu is not used"),
            (HasSprings, "an IMK spring loses its moment at its ultimate rotation, but goes on carrying shear and axial force; no bar is deleted"),
            (member => HasSprings(member) && member.Section.Shape is WideFlange && MayBendWeakly(member, frame),
                "no regression covers weak-axis bending of an I-section, so its weak spring has the rotations of the strong one, and a moment scaled by the plastic moduli"),
            (member => IsBrace(member) && !member.IsTensionOnly,
                "in the script the fibres of a brace of tested steel break one by one by the Fatigue material, with a published life that was fitted with 8 divisions; no bar is deleted"),
            (member => member.IsTensionOnly, "in the script a tension-only member of tested steel never breaks"),
            (member => !IsBrace(member) && !HasSprings(member), "no regression covers a beam or column that is a pipe, is tapered, is not doubly symmetric or has no thin plates, so in the script it keeps fibres, which never break"),
        ];
        return notes.Where(note => tested.Any(note.Concerns)).Select(note => note.Text);
    }

    /// <summary>What multiplies the second moments of a bar between springs, in each plane. A plane that is pinned at both ends has no springs to make up for.</summary>
    public (double Strong, double Weak) Stiffening(Bar bar)
    {
        var line = mesh.Spans.LineOf(bar.Member);
        Release pinned = line[0].Member.ReleaseAt(line[0].From) & line[^1].Member.ReleaseAt(line[^1].To);
        return (pinned.HasFlag(Release.Strong) ? 1 : 1 + 1 / SpringRatio, pinned.HasFlag(Release.Weak) ? 1 : 1 + 1 / SpringRatio);
    }

    /// <summary>Those of a bar that <see cref="HasSprings"/>, by its index. They stand where our own hinges do; null is an end without any.</summary>
    public (HingeSprings? A, HingeSprings? B) Springs(int index)
    {
        var bar = mesh.Bars[index];
        var (span, sidesA, sidesB, _) = Stations.Of(bar);
        var line = mesh.Spans.LineOf(bar.Member);
        var (_, shape, material) = bar.Member.Section;
        double yieldStress = material.YieldStress!.Value;
        double load = Math.Clamp(-AxialForces[index] / (yieldStress * shape.Area), 0, HeaviestLoad);
        bool isColumn = Math.Abs(bar.Axis.Z) > Math.Sqrt(0.5);
        ImkHinge hinge = shape switch
        {
            Box box => ImkHinge.OfTube(box, yieldStress, isColumn ? load : 0),
            WideFlange wideFlange => isColumn ? ImkHinge.OfColumn(wideFlange, yieldStress, span, load) : ImkHinge.OfBeam(wideFlange, yieldStress, span),
            _ => throw new ArgumentException("No regression covers this shape.", nameof(index)),
        };

        // Lignos et al. (2019) let the falling branch and the unloading stiffness of a column decay a little sooner than its strength.
        double lateShare = isColumn && shape is WideFlange ? 0.9 : 1;
        HingeSprings At(int joint)
        {
            bool isEnd = joint == mesh.JointOf(line[0].From) || joint == mesh.JointOf(line[^1].To);
            double perInertia = (isEnd ? 1 : WithinSpan) * (SpringRatio + 1) * 3 * material.ElasticModulus / span.Shear;
            bool isCut = (joint == bar.A ? bar.EndA : bar.EndB).Layout.Cut is not null;
            var yielding = isCut ? bar.HingeSection.Shape : shape;
            var strong = !isCut ? hinge
                : isColumn ? hinge with { YieldMoment = hinge.YieldMoment * yielding.StrongPlasticModulus / shape.StrongPlasticModulus }
                : ImkHinge.OfReducedBeam((WideFlange)shape, yielding, yieldStress, span);
            var weak = strong with { YieldMoment = strong.YieldMoment * yielding.WeakPlasticModulus / yielding.StrongPlasticModulus };
            return new(Bilinear(strong, perInertia * shape.StrongInertia, lateShare), Bilinear(weak, perInertia * shape.WeakInertia, lateShare));
        }

        return (sidesA.Sides > 0 ? At(bar.A) : null, sidesB.Sides > 0 ? At(bar.B) : null);
    }

    /// <summary>Null unless the bar belongs to a brace of tested steel that can be compressed.</summary>
    public BraceFatigue? Fatigue(Bar bar)
    {
        var member = bar.Member;
        if (!member.Section.Material.IsTested || !IsBrace(member) || member.IsTensionOnly)
        {
            return null;
        }

        var shape = member.Section.Shape;
        var plane = member.Bow is { Weak: 0, Strong: not 0 } ? Release.Strong : Release.Weak;
        double radius = Math.Sqrt((plane == Release.Strong ? shape.StrongInertia : shape.WeakInertia) / shape.Area);
        var (start, end) = (member.Releases.Start.HasFlag(plane), member.Releases.End.HasFlag(plane));
        double effectiveShare = start && end ? 1 : start || end ? 0.7 : 0.5;
        return bar.IsTruss ? BraceFatigue.Plain : BraceFatigue.Of(member.Section, effectiveShare * mesh.Spans.Of(member).Length / radius);
    }

    private static bool IsBrace(Member member) => member.IsPinEnded || member.Bow != default;

    private static bool MayBendWeakly(Member member, Frame frame)
    {
        var axis = (frame.Nodes.First(node => node.Id == member.End).Position - frame.Nodes.First(node => node.Id == member.Start).Position).Unit;
        var web = member.WebAcross(axis);
        return Enumerable.Range(0, 3).Any(i => !frame.HeldByPlane.Has(3 + i) && Math.Abs(web[i]) > 1e-6);
    }

    /// <summary>Alike in both senses, and with every exponent of deterioration at 1.</summary>
    private static OpenSeesMaterial Bilinear(ImkHinge hinge, double stiffness, double lateShare)
    {
        double[] backbone = [hinge.PlasticRotation, hinge.PostCappingRotation, hinge.UltimateRotation, hinge.YieldMoment, hinge.CappingRatio, hinge.ResidualRatio];
        return new("IMKBilin", [stiffness, .. backbone, .. backbone, hinge.Lambda, lateShare * hinge.Lambda, lateShare * hinge.Lambda, 1, 1, 1, 1, 1]);
    }
}
