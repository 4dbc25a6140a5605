using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A valid frame with its imperfections, cut into bars, and its mass lumped at the joints. The first joints are the frame's nodes, in order, and the last its panel zones.
/// A field over the mesh is an array of six values a joint: x, y, z, rx, ry, rz.
/// </summary>
internal sealed class Mesh
{
    private readonly List<Bar> bars = [];
    private readonly Dictionary<int, int> jointOfNode = [];

    /// <summary>The weight that an axial release passes from the joint that has its mass to the other end of the bar.</summary>
    private readonly List<(int From, int To, Vector3D Force)> passedWeights = [];

    /// <summary>By member id, the joints of shells that move with it.</summary>
    private readonly ILookup<int, int> ribs;

    private List<Joint> joints = [];

    /// <summary>Once it is condensed: fields that stand for the weight and the loads of its shells and solids.</summary>
    private (double[] Weight, double[] Load)? condensed;

    /// <param name="frame">It is validated here.</param>
    /// <param name="divisions">Overrides the members' own divisions.</param>
    public Mesh(Frame frame, Func<Member, int>? divisions = null)
        : this(frame, divisions, isCracked: true)
    {
    }

    private Mesh(Frame frame, Func<Member, int>? divisions, bool isCracked, bool dividesRibs = true)
    {
        frame.Validate();
        Frame = frame;
        Concrete = isCracked ? ConcreteMembers.Of(frame) : new Dictionary<int, ConcreteMember>();
        var floorOfNode = frame.RigidFloors.SelectMany((floor, index) => floor.Nodes.Select(id => (id, (int?)index))).ToDictionary();
        foreach (int follower in frame.Ribs.SelectMany(rib => rib.Nodes).Concat(frame.RigidLinks.SelectMany(link => link.Followers)))
        {
            floorOfNode.Remove(follower);
        }

        double ground = frame.Nodes.Min(node => node.Position.Z);

        // A bowed member that is free to spin would swing like a pendulum, which no real connection allows.
        var spins = frame.Members.Any(member => member.Bow != default) && new FreeSpins(frame) is { SwingsBow: true } free ? free : null;
        var masters = frame.FloorMasters();
        foreach (var node in frame.Nodes)
        {
            jointOfNode[node.Id] = joints.Count;
            joints.Add(new Joint
            {
                Owner = node,
                Position = node.Position + (node.Position.Z - ground) * new Vector3D(frame.Lean.X, frame.Lean.Y, 0),
                Held = node.Fixed | frame.HeldByPlane | (spins?.HeldAt(node) ?? Freedoms.None) | (masters.Contains(node.Id) ? Freedoms.All & ~RigidFloor.Tied : Freedoms.None),
                Floor = floorOfNode.GetValueOrDefault(node.Id),
                CarriedMass = node.Mass,
                Inertia = node.Inertia,
                RotaryInertia = node.RotaryInertia,
            });
        }

        Infills = InfillPanel.In(frame);
        LineLoads = frame.LineLoads.Concat(Infills.SelectMany(panel => panel.Loads)).ToLookup(load => load.Member);
        PointLoads = frame.PointLoads.ToLookup(load => load.Member);
        ribs = frame.Ribs.SelectMany(rib => rib.Nodes, (rib, node) => (rib.Member, Joint: JointOf(node))).ToLookup(on => on.Member, on => on.Joint);
        int Pieces(Member member) => !dividesRibs ? member.Divisions : ToMeetShells(member, divisions?.Invoke(member) ?? member.Divisions);
        PointCount = joints.Count + frame.Members.Sum(member => Pieces(member) + (member.Eccentricity is null ? -1 : 1));
        var ends = new MeshEnds(frame, PointCount);
        foreach (var member in frame.Members)
        {
            Cut(ribs.Contains(member.Id) ? member with { Divisions = Pieces(member) } : member, Pieces(member), ends);
        }

        bars.AddRange(Infills.Count == 0 ? [] : [.. Infills.SelectMany(new InfillStruts(this).Of)]);
        joints.AddRange([.. ends.Panels.Select(panel => MeshEnds.JointOf(panel, joints[JointOf(panel.Node.Id)].Position))]);
        Floors = [.. Enumerable.Range(0, joints.Count).Where(j => joints[j].Floor is not null).GroupBy(j => joints[j].Floor, (_, floor) => floor.ToArray())];
        Elements = [.. new ElementMaker(frame, JointOf, joint => joints[joint].Position).All()];
        JoinElements();
    }

    public Frame Frame { get; }

    public IReadOnlyList<Joint> Joints => joints;

    /// <summary>Member by member, from start to end; then the struts of the infills.</summary>
    public IReadOnlyList<Bar> Bars => bars;

    /// <summary>Its shells, with their beds, and its solids.</summary>
    public IReadOnlyList<FiniteElement> Elements { get; private set; }

    public TiedJoints Ties { get; private set; } = new();

    public bool IsCondensed => condensed is not null;

    public IReadOnlyList<InfillPanel> Infills { get; }

    /// <summary>By member id: the frame's, and the mass of its infills.</summary>
    public ILookup<int, LineLoad> LineLoads { get; }

    /// <summary>By member id.</summary>
    public ILookup<int, PointLoad> PointLoads { get; }

    /// <summary>The joints of each rigid floor.</summary>
    public IReadOnlyList<int[]> Floors { get; }

    /// <summary>How many joints, from the first, are points and not panel zones.</summary>
    public int PointCount { get; }

    /// <summary>For each panel zone, the id of its node and the joint that stands for it.</summary>
    public IEnumerable<(int Node, int Joint)> Panels => Enumerable.Range(PointCount, joints.Count - PointCount).Select(j => (((Panel)joints[j].Owner).Node.Id, j));

    /// <summary>The slots of a field that are shear strains of panel zones, each with its law.</summary>
    public IEnumerable<(int Slot, PanelLaw Law)> PanelSlots =>
        from slot in Enumerable.Range(6 * PointCount, FieldSize - 6 * PointCount) let law = joints[slot / 6].PanelLaw(slot % 6) where law is not null select (slot, law);

    public int FieldSize => 6 * joints.Count;

    /// <summary>Its nodes are counted as the first joints are.</summary>
    public StoreyLayout Storeys => field ??= new(Frame);

    public MemberSpans Spans => field ??= new(Frame);

    /// <summary>By id.</summary>
    public IReadOnlyDictionary<int, ConcreteMember> Concrete { get; }

    /// <summary>One whose concrete has the stiffness of its gross sections.</summary>
    public static Mesh Uncracked(Frame frame, Func<Member, int>? divisions = null) => new(frame, divisions, isCracked: false);

    /// <summary>One whose ribs are not divided to meet their shells.</summary>
    public static Mesh WithOwnDivisions(Frame frame) => new(frame, null, isCracked: true, dividesRibs: false);

    /// <summary>The same bars, condensed: between other joints, with other elements and no ties.</summary>
    public Mesh With(IEnumerable<Joint> others, IReadOnlyList<FiniteElement> elements, double[] weight, double[] load)
    {
        var copy = With(elements);
        (copy.joints, copy.Ties, copy.condensed) = ([.. others], new(), (weight, load));
        return copy;
    }

    public Mesh With(IReadOnlyList<FiniteElement> elements)
    {
        var copy = (Mesh)MemberwiseClone();
        copy.Elements = elements;
        return copy;
    }

    /// <summary>Adds to a field the weight of the shells and solids of a part of its frame.</summary>
    public void AddElementWeight(Frame part, double[] field)
    {
        if (condensed is var (weight, _))
        {
            field.Add(1, weight);
        }

        foreach (var element in Frame.Gravity && !IsCondensed ? ElementsOf(part) : [])
        {
            element.AddWeight(StandardGravity.Acceleration, field);
        }
    }

    /// <summary>Likewise the loads on them.</summary>
    public void AddElementLoads(Frame part, double[] field)
    {
        if (condensed is var (_, load))
        {
            field.Add(1, load);
        }

        foreach (var element in IsCondensed ? [] : ElementsOf(part))
        {
            element.AddLoad(field);
        }
    }

    /// <summary>Refuses what only the linear analyses take.</summary>
    /// <param name="analysis">Its name, with an article.</param>
    /// <exception cref="FrameException">The frame has shells, solids or ties.</exception>
    public void RequireBarsAlone(string analysis)
    {
        if (Elements is [var element, ..])
        {
            throw new FrameException($"{element.Source.Name}: {analysis} cannot take shells or solids", element.Source);
        }

        if (Ties.All is [var tie, ..])
        {
            throw new FrameException($"{joints[tie.Joint].Name} is on a rigid link, a rib or an eccentric member, which {analysis} cannot take", joints[tie.Joint].Owner);
        }
    }

    /// <summary>Those that belong to a part of its frame.</summary>
    public IReadOnlyList<FiniteElement> ElementsOf(Frame part)
    {
        if (part.Shells.Count == Frame.Shells.Count && part.Solids.Count == Frame.Solids.Count)
        {
            return Elements;
        }

        var standing = part.Elements.ToHashSet(ReferenceEqualityComparer.Instance);
        return [.. Elements.Where(element => standing.Contains(element.Source))];
    }

    public int JointOf(int nodeId) => jointOfNode[nodeId];

    /// <summary>The weight of all mass, lumped at the joints; zero without gravity.</summary>
    public double[] Weight()
    {
        double[] field = Field((joint, i) => Frame.Gravity && i == 2 ? -StandardGravity.Acceleration * (joint.Mass - joint.ElementMass) : 0);
        AddElementWeight(Frame, field);
        bars.FindAll(bar => bar.HasArms).ForEach(bar => field.AddArmMoments(bar, bar.Weight));
        foreach (var (from, to, force) in passedWeights)
        {
            field.Add(from, -1 * force, default);
            field.Add(to, force, default);
        }

        return field;
    }

    /// <summary>The frame's loads, with those along members lumped at the joints.</summary>
    public double[] AppliedLoads()
    {
        double[] field = FieldOf(Frame.Loads);
        bars.ForEach(bar => field.Add(bar, bar.Load));
        AddElementLoads(Frame, field);
        return field;
    }

    /// <summary>The weight and the loads together.</summary>
    public double[] SustainedLoads()
    {
        double[] field = Weight();
        field.Add(1, AppliedLoads());
        return field;
    }

    /// <summary>The prescribed displacements.</summary>
    public double[] SupportMovements() => Ties.Follow(FieldOf(Frame.SupportMovements.Select(movement => new NodalLoad(movement.Node, movement.Translation, movement.Rotation))));

    /// <summary>The stiffness of the supports' springs, on freedoms that are not held, and the elastic stiffness of the panel zones.</summary>
    public double[] Springs() => Field((joint, i) => joint.Owner is Node node && !joint.Held.Has(i) ? node.SpringOn(i) : joint.PanelLaw(i)?.Stiffness ?? 0);

    public double[] FieldOf(IEnumerable<NodalLoad> loads)
    {
        var field = new double[FieldSize];
        foreach (var load in loads)
        {
            field.Add(JointOf(load.Node), load.Force, load.Moment);
        }

        return field;
    }

    /// <summary>A field from its value at each joint and freedom.</summary>
    public double[] Field(Func<Joint, int, double> value)
    {
        var field = new double[FieldSize];
        for (int slot = 0; slot < field.Length; slot++)
        {
            field[slot] = value(joints[slot / 6], slot % 6);
        }

        return field;
    }

    /// <summary>A rib gets a bar for each gap between the nodes on it, or a multiple of that, so that it feels its shells where they bear on it.</summary>
    private int ToMeetShells(Member member, int least)
    {
        if (!ribs.Contains(member.Id))
        {
            return least;
        }

        Vector3D start = joints[JointOf(member.Start)].Position, span = joints[JointOf(member.End)].Position - start;
        int gaps = ribs[member.Id].Select(joint => Math.Round((joints[joint].Position - start).Dot(span) / span.Dot(span), 5)).Union([0, 1]).Count() - 1;
        return Math.Min(Member.MostDivisions, (least + gaps - 1) / gaps * gaps);
    }

    /// <summary>Lumps the mass of the shells and solids, and makes the ties.</summary>
    private void JoinElements()
    {
        foreach (var element in Elements)
        {
            double[] masses = element.Masses;
            for (int i = 0; i < masses.Length; i++)
            {
                var joint = joints[element.Joints[i]];
                (joint.CarriedMass, joint.ElementMass) = (joint.CarriedMass + masses[i], joint.ElementMass + masses[i]);
                joint.SoilMass += element.Source is SolidElement && bars.Count > 0 ? masses[i] : 0;
                joint.IsBedded |= element.Form.IsGrounded;
            }
        }

        foreach (var (leader, follower) in Frame.RigidLinks.SelectMany(link => link.Followers, (link, follower) => (JointOf(link.Node), JointOf(follower))))
        {
            Ties.Link(follower, leader, joints[follower].Position - joints[leader].Position);
        }

        foreach (var rib in bars.Where(bar => ribs.Contains(bar.Member.Id)).GroupBy(bar => bar.Member.Id))
        {
            foreach (int follower in ribs[rib.Key])
            {
                Ties.Attach(follower, rib, joint => joints[joint].Position);
            }
        }
    }

    /// <summary>The joint at which a member's bars end: its node, or for an eccentric member a new one on an arm from there.</summary>
    private int EndJoint(Member member, int node)
    {
        if (member.Eccentricity is not { } arm)
        {
            return node;
        }

        Ties.Link(joints.Count, node, arm);
        joints.Add(new Joint { Owner = member, Position = joints[node].Position + arm, Held = Frame.HeldByPlane });
        return joints.Count - 1;
    }

    private void Cut(Member member, int pieces, MeshEnds ends)
    {
        int a = JointOf(member.Start), end = JointOf(member.End);
        Vector3D axis = (Frame.Nodes[end].Position - Frame.Nodes[a].Position).Unit, web = member.PrincipalWeb(axis), bowed = member.BowWeb(axis, Frame.Plane);
        (a, end) = (EndJoint(member, a), EndJoint(member, end));
        Vector3D start = joints[a].Position, span = joints[end].Position - start;
        BarEnd atStart = ends.Of(member, member.Start, span.Unit), atEnd = ends.Of(member, member.End, -1 * span.Unit);
        (double From, double To) flexible = (atStart.Layout.Reach / span.Length, 1 - atEnd.Layout.Reach / span.Length);
        (start, span) = (start + atStart.Arm, span - atStart.Arm + atEnd.Arm);
        Vector3D bow = span.Length * (member.Bow.Strong * bowed + member.Bow.Weak * bowed.Cross(span.Unit));
        int? floor = joints[a].Floor == joints[end].Floor ? joints[a].Floor : null;
        var (first, last) = (member.Releases.Start | member.Slides.Start, member.Releases.End | member.Slides.End);
        var (steel, lineLoads, pointLoads) = (member.OwnMass, LineLoads[member.Id], PointLoads[member.Id]);
        double[]? cuts = ribs.Contains(member.Id) ? null : MemberPieces.Cuts(pieces, flexible, pointLoads);
        double wholeTorsion = member.EndSection is null ? member.Section.Shape.TorsionConstant : new TaperedPiece(member, flexible).TorsionConstant;
        for (int piece = 0; piece < pieces; piece++)
        {
            int b = piece == pieces - 1 ? end : joints.Count;
            (double From, double To) share = cuts is null ? ((double)piece / pieces, (piece + 1.0) / pieces) : (cuts[piece], cuts[piece + 1]);
            (double From, double To) part = (double.Lerp(flexible.From, flexible.To, share.From), double.Lerp(flexible.From, flexible.To, share.To));
            if (b != end)
            {
                bool isLoaded = pointLoads.Any(load => Math.Abs(load.Position - part.To) < 1e-9);
                joints.Add(new Joint { Owner = member, Position = start + share.To * span + double.SinPi(share.To) * bow, Held = Frame.HeldByPlane, Floor = floor, IsUnderLoad = isLoaded });
            }

            BarEnd endA = piece == 0 ? atStart : BarEnd.Plain, endB = b == end ? atEnd : BarEnd.Plain;
            Vector3D chord = joints[b].Position - joints[a].Position - endA.Arm + endB.Arm;
            var loads = new PieceLoads(flexible, piece, pieces, cuts is null ? null : share, chord, (endA, endB));
            SpanLoad own = loads.Spread(steel, load => load.Mass * Vector3D.UnitZ);
            SpanLoad carried = loads.Spread(lineLoads, load => load.Mass * Vector3D.UnitZ) + loads.AtPoints(pointLoads, load => (load.Mass * Vector3D.UnitZ, default));

            // Falling steel may be debris, but falling concrete never is.
            (own, carried) = member.Section.Material.IsConcrete ? (default, own + carried) : (own, carried);
            var pins = new Pins(piece == 0 ? first : Release.None, b == end ? last : Release.None);
            double torsion = ribs.Contains(member.Id) ? wholeTorsion : MemberPieces.TorsionConstant(member.Section.Shape, wholeTorsion, piece, pieces, cuts);
            var taper = member.EndSection is null ? null : new TaperedPiece(member, part);
            SpanLoad weight = (Frame.Gravity ? -StandardGravity.Acceleration : 0) * (own + carried);
            bars.Add(new Bar(member, (a, b), chord, web, pins, torsion, Frame.ShearDeformation, endA, endB, Concrete.GetValueOrDefault(member.Id)?.Cracking, taper)
            {
                HingeSection = taper is null ? ends.HingeSection(member.Section, endA, endB) : MemberPieces.HingeSection(this, member, part, piece, pieces),
                FlexiblePart = flexible,
                UnequalPart = cuts is null ? null : share,
                Weight = weight.Released(pins, chord.Unit),
                Load = (loads.Spread(lineLoads, load => load.Force) + loads.AtPoints(pointLoads, load => (load.Force, load.Moment))).Released(pins, chord.Unit),
            });
            passedWeights.AddRange(pins.Slides ? [(a, b, bars[^1].Weight.AtB - weight.AtB)] : []);
            joints[a].SteelMass += own.AtA.Z + own.OnArmA.Whole.Z;
            joints[b].SteelMass += own.AtB.Z + own.OnArmB.Whole.Z;
            joints[a].CarriedMass += carried.AtA.Z + carried.OnArmA.Whole.Z;
            joints[b].CarriedMass += carried.AtB.Z + carried.OnArmB.Whole.Z;
            a = b;
        }
    }
}
