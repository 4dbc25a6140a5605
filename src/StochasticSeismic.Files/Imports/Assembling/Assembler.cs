using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Turns a draft and its overrides into the tables of a model file, each of which knows its line in the source.</summary>
internal sealed class Assembler
{
    private readonly Draft draft;
    private readonly Overrides overrides;

    public Assembler(Draft draft, Overrides overrides)
    {
        (this.draft, this.overrides) = (draft, overrides);
        var shares = Loading.SharesOf(draft, overrides);
        var (shapes, materials) = (new ShapeMaker(draft, overrides), new MaterialMaker(draft, overrides, shares.Sum(one => one.Value.Mass * one.Key.OwnWeight)));
        var constraints = Arrange(shapes, materials);
        var loading = new Loading(draft, shares, constraints.Held);
        loading.RestPanels(panel => panel.Material is { } material ? panel.Thickness * materials.Density(material, panel.Factors.Mass, panel.Factors.Weight) : 0);
        Weigh(loading, constraints);
        ReviewOwnWeight(shares);

        var sections = new SectionMaker(draft, overrides, shapes, materials, Layout);
        var members = new MemberMaker(draft, overrides, sections, constraints.Held, [.. loading.Lines.Select(line => line.Load.Member), .. loading.Points.Select(point => point.Load.Member)]);
        var plates = new PlateMaker(draft, materials, loading);
        var sectionOf = draft.Members.OrderBy(member => member.Id).ToDictionary(member => Named(members.Of(member), member), member => member.Stretches[0].Start.Name);
        var lists = draft.Plates.Where(plate => plate.Kind != PlateKind.Panel).OrderBy(plate => plate.Id).ToLookup(PlateMaker.ListOf, plate => Named(plates.Of(plate), plate));
        Model = Tables.Of(draft.Place, "", [
            ("title", draft.Title),
            ("nodes", draft.Nodes.OrderBy(node => node.Id).Select(node => Named(Of(node, loading), node))),
            ("members", sectionOf.Keys),
            .. lists.Select(list => (list.Key, (object?)list.ToArray())),
            ("rigid_floors", constraints.Floors.Select(floor => Layout.Remark(Parts(floor.Nodes[0].Place).Of(new RigidFloor([.. floor.Nodes.Select(node => node.Id).Order()])), floor.Name))),
            ("rigid_links", constraints.Links.Select(link => Layout.Remark(Parts(link.Leader.Place).Of(new RigidLink(link.Leader.Id, [.. link.Followers.Select(node => node.Id)])), link.Name))),
            .. Loads(loading),
            ("analysis", Tables.Of(draft.Place, "analysis", ("shear_deformation", draft.ShearDeformation ? null : false), ("plane", PartWriter.Plane(constraints.Plane))).IfAny())]);
        overrides.LayOver(Model, sectionOf);
        Model.Put(materials.Entry, sections.Entry);
    }

    public TomlTable Model { get; }

    /// <summary>Has the source's names, as comments.</summary>
    public ModelLayout Layout { get; } = new();

    private static PartWriter Parts(Place place) => new(Amounts.Rounded, place);

    private static TomlTable Of(DraftNode node, Loading loading)
    {
        static Vector3D Three(double[] six, int first) => Vector3D.Of(axis => six[first + axis]);
        return Parts(node.Place).Of(new Node(node.Id, PlateMaker.Rounded(node.At))
        {
            Fixed = node.Fixed,
            Mass = loading.Masses.GetValueOrDefault(node),
            Inertia = Three(node.Inertia, 0),
            RotaryInertia = Three(node.Inertia, 3),
            Spring = Three(node.Springs, 0),
            RotationalSpring = Three(node.Springs, 3),
        });
    }

    /// <summary>A bare number would pass for an id.</summary>
    private static string Of(string source) => source.All(char.IsAsciiDigit) ? $"case {source}" : source;

    private TomlTable Named(TomlTable table, DraftPart part) => Layout.Remark(table, part.Name == Invariant($"{part.Id}") ? null : part.Name);

    /// <summary>Settles which nodes, members and plates the model has, and numbers them.</summary>
    private Constraints Arrange(ShapeMaker shapes, MaterialMaker materials)
    {
        foreach (var node in draft.Nodes.Where(node => !draft.CountsAddedMass && node.Inertia.Any(mass => mass > 0)))
        {
            draft.LeftOut.Add("added masses, which the source's rule for mass does not count", node.Name);
            Array.Clear(node.Inertia);
        }

        Joining.Merge(draft);
        PlateMaker.Sort(draft, overrides);
        Joining.Cut(draft);
        Joining.Prune(draft);
        var constraints = new Constraints(draft);
        DraftSection[] used = [.. draft.Members.SelectMany(member => (DraftSection[])[member.Stretches[0].Start, member.Stretches[0].End]).Distinct()];
        draft.ShearDeformation &= used.Length == 0 || !used.All(section => section.Modifiers is { StrongShear: 0, WeakShear: 0 });
        double Stiffest(Func<Shape, double> property) => draft.Bodies.Count == 0 ? 0 : used.Select(section => materials.Modulus(section.Material) * property(shapes.Of(section).Shape)).DefaultIfEmpty().Max();
        constraints.AddBodies((Stiffest(shape => shape.Area), Stiffest(shape => Math.Max(shape.StrongInertia, shape.WeakInertia))));
        Joining.Number(draft.Nodes);
        Joining.Number(draft.Members);
        Joining.Number(draft.Plates);
        return constraints;
    }

    /// <summary>Gives the masses that are added to nodes their weight, if the overrides ask.</summary>
    private void Weigh(Loading loading, Constraints constraints)
    {
        var joined = draft.Members.SelectMany<DraftMember, DraftNode>(member => [member.Start, member.End]).Concat(draft.Plates.SelectMany(plate => plate.Corners)).ToHashSet();
        foreach (var node in draft.Nodes.Where(node => node.Inertia[0] + node.Inertia[1] > 0))
        {
            double mass = Math.Max(node.Inertia[0], node.Inertia[1]);
            if (!overrides.WeighsMasses)
            {
                draft.Needs.Add("weigh_masses = true in [import], unless the loads hold this weight already: added masses have no weight, and so no P-delta effect", node.Name);
            }
            else if (!joined.Contains(node) && constraints.Floors.Find(floor => floor.Nodes.Contains(node)).Nodes?.Where(joined.Contains).ToArray() is [_, ..] bearers)
            {
                draft.Assumed.Add("the weight of a rigid floor's added mass is shared equally among its nodes", node.Name);
                loading.Nodal.AddRange(bearers.Select(bearer => (new NodalLoad(bearer.Id, -mass * StandardGravity.Acceleration / bearers.Length * Vector3D.UnitZ), $"weight of {node.Name}", node.Place)));
            }
            else
            {
                loading.Masses[node] = loading.Masses.GetValueOrDefault(node) + mass;
                (node.Inertia[0], node.Inertia[1], node.Inertia[2]) = (0, 0, Math.Max(0, node.Inertia[2] - mass));
            }
        }
    }

    /// <summary>Here the structure weighs what its mass does. The source may say otherwise.</summary>
    private void ReviewOwnWeight(Dictionary<LoadCase, (double Mass, double Load)> shares)
    {
        double mass = (draft.CountsOwnMass ? 1 : 0) + shares.Sum(one => one.Value.Mass * one.Key.OwnWeight), weight = shares.Sum(one => one.Value.Load * one.Key.OwnWeight);
        bool hasAny = draft.Members.Select(member => member.Stretches[0].Start.Material).Concat(draft.Plates.Select(plate => plate.Material)).Any(material => material?.Density + material?.UnitWeight > 0);
        if (hasAny && (mass != 1 || weight != 1))
        {
            draft.Assumed.Add(Invariant($"the source counts the structure's own mass {mass:0.###} times and its weight {weight:0.###} times; here the weight is that of the mass"));
        }
    }

    private IEnumerable<(string, object?)> Loads(Loading loading) =>
    [
        ("loads", loading.Nodal.Select(one => Layout.Remark(Parts(one.Place).Of(one.Load), Of(one.Case)))),
        ("line_loads", loading.Lines.GroupBy(one => (one.Case, TomlText.Write(Parts(one.Place).Of(one.Load, []))))
            .Select(alike => Layout.Remark(Parts(alike.First().Place).Of(alike.First().Load, alike.Select(one => one.Load.Member).Order()), Of(alike.Key.Case)))),
        ("point_loads", loading.Points.Select(one => Layout.Remark(Parts(one.Place).Of(one.Load), Of(one.Case)))),
        ("displacements", loading.Movements.Select(one => Layout.Remark(Parts(one.Place).Of(one.Load), Of(one.Case)))),
    ];
}
