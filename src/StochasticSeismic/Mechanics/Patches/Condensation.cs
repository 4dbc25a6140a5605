using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A frame as a history steps it. Its members have only their own divisions. Slabs, and ground without mass, are condensed onto the joints of the members;
/// walls, and solids with mass, are stepped element by element. The weight and the loads reach the joints exactly, and the mass goes to the nearest.
/// </summary>
internal sealed class Condensation
{
    /// <summary>The most by which condensing may change a main period, without a warning. It is what <see cref="MeshCheck"/> allows the divisions of members.</summary>
    private const double Tolerance = 0.05;

    private Condensation(LinearSystem system, IReadOnlyList<Patch> patches, Mesh whole) => (System, Patches, Whole) = (system, patches, whole);

    /// <summary>Its elements stand for the patches, in order.</summary>
    public LinearSystem System { get; }

    public IReadOnlyList<Patch> Patches { get; }

    /// <summary>Set if the periods have changed.</summary>
    public string? Warning { get; private init; }

    private Mesh Whole { get; }

    /// <param name="whole">The frame as the linear analyses take it. One of members alone stays as it is.</param>
    /// <exception cref="FrameException">It has something that a history cannot take.</exception>
    public static Condensation Of(LinearSystem whole)
    {
        var (mesh, frame) = (whole.Mesh, whole.Mesh.Frame);
        Refuse(mesh);
        if (mesh.Elements.Count + mesh.Ties.All.Count == 0)
        {
            return new(whole, [], mesh);
        }

        var sways = Sways(whole);
        (Condensation Result, (double CircularFrequency, double[] Shape)[] Modes, double Error) Attempt(bool condensesSlabs)
        {
            var result = Condense(Mesh.WithOwnDivisions(frame), condensesSlabs);
            var modes = Sways(result.System);
            return (result, modes, modes.Length < sways.Length ? 1 : modes.Zip(sways, (ours, exact) => exact.CircularFrequency / ours.CircularFrequency - 1).DefaultIfEmpty().MaxBy(Math.Abs));
        }

        // Where the slabs' own motion counts, as in a long and soft diaphragm, they are stepped element by element too.
        var best = Attempt(condensesSlabs: true);
        best = Math.Abs(best.Error) > Tolerance && Attempt(condensesSlabs: false) is var full && Math.Abs(full.Error) < Math.Abs(best.Error) / 2 ? full : best;
        var (patches, condensed) = (best.Result.Patches, best.Result.System.Mesh);
        return new(patches.Any(patch => patch.IsSlab) ? new(condensed.With(SlabRelief.Of(condensed, patches, best.Modes))) : best.Result.System, patches, best.Result.Whole)
        {
            Warning = Math.Abs(best.Error) <= Tolerance ? null : Invariant(
                $"a history joins the shells and solids to the members at their divisions alone, which makes a main period {100 * Math.Abs(best.Error):0.#} % {(best.Error < 0 ? "shorter" : "longer")} than in modal; ")
                + "give divisions to the members along them, as in beam_divisions = 4",
        };
    }

    /// <summary>Sets the dormant joints of a field of displacements to where the others take them.</summary>
    public double[] Follow(double[] field)
    {
        foreach (var patch in Patches)
        {
            patch.Follow(field);
        }

        return Whole.Ties.Follow(field);
    }

    private static void Refuse(Mesh mesh)
    {
        var frame = mesh.Frame;
        if (frame.Members.Count == 0)
        {
            throw new FrameException("the model has no members, and shells and solids stay elastic, so nothing could yield or collapse in a history; use response for it", frame.Elements.First());
        }

        if (frame.Members.FirstOrDefault(member => member.Eccentricity is not null) is { } eccentric)
        {
            throw new FrameException(Invariant($"member {eccentric.Id} is eccentric, which a history cannot take; remove its eccentricity, and give its slab, if it has one, an offset instead"), eccentric);
        }

        if (mesh.Ties.All.Select(tie => mesh.Joints[tie.Joint]).FirstOrDefault(joint => joint.Owner is Node { HasInertia: true }) is { } follower)
        {
            throw new FrameException($"{follower.Name} has inertia and follows a rigid link or a rib, which a history cannot take; give it a mass, or give the inertia to the node that it follows", follower.Owner);
        }

        if (mesh.Joints.FirstOrDefault(joint => joint is { Floor: not null, Owner: Node { Dashpot: not null } }) is { } damped)
        {
            throw new FrameException($"{damped.Name} has a dashpot and lies in a rigid floor, which a history cannot take", damped.Owner);
        }
    }

    /// <summary>
    /// The frame's sway along X and along Y, where mass can move that way, at unit modal mass. It is two steps of inverse iteration from the ground's own push, with the masses acting sideways alone.
    /// A search for modes could have to wade through hundreds in which the slabs only flap.
    /// </summary>
    private static (double CircularFrequency, double[] Shape)[] Sways(LinearSystem system)
    {
        double[] masses = system.Mesh.Field((joint, i) => i < 2 && !joint.Held.Has(i) ? joint.MassOn(i) - joint.SoilMass : 0);
        return
        [
            .. from axis in Enumerable.Range(0, 2)
               let push = masses.Select((mass, slot) => slot % 6 == axis ? mass : 0).ToArray()
               let forces = masses.Times(system.Displacements(push))
               let shape = system.Displacements(forces)
               let modalMass = shape.Dot(masses.Times(shape))
               where modalMass > 0
               select (Math.Sqrt(shape.Dot(forces) / modalMass), shape.Scaled(1 / Math.Sqrt(modalMass))),
        ];
    }

    private static Condensation Condense(Mesh mesh, bool condensesSlabs)
    {
        var (isKept, ground) = (new bool[mesh.Joints.Count], GroundOf(mesh));
        var moved = mesh.Frame.SupportMovements.Select(movement => movement.Node).ToHashSet();
        var onGround = ground.SelectMany(element => element.Joints).ToHashSet();
        void Keep(IEnumerable<int> joints) => joints.Where(joint => !mesh.Ties.Has(joint)).ToList().ForEach(joint => isKept[joint] = true);
        bool IsCondensed(FiniteElement element) => element.Source is ShellElement
            ? element.Form is not ShellForm shell || (condensesSlabs && ShellElement.IsLevel(shell.Normal))
            : ground.Contains(element) && element.Source.Material.Density == 0;

        // A slab keeps its supports, so that it can be followed as it turns.
        bool IsPinnedDown(Joint joint, int j) => joint.Owner is not Node node || joint.Floor is not null || node.Dashpot is not null || node.HasInertia || moved.Contains(node.Id)
            || node.Supported != (onGround.Contains(j) ? node.Fixed : Freedoms.None);
        Keep(Enumerable.Range(0, isKept.Length).Where(j => IsPinnedDown(mesh.Joints[j], j)));
        Keep(mesh.Bars.SelectMany<Bar, int>(bar => [bar.A, bar.B]).Concat(mesh.Ties.All.SelectMany(tie => tie.Leaders)));
        Keep(mesh.Elements.Where(element => !IsCondensed(element)).SelectMany(element => element.Joints));
        List<Patch> patches = Gather(mesh, isKept, ground);
        if (patches.FindAll(patch => !patch.IsGround && !patch.IsSpread) is [_, ..] narrow)
        {
            Keep(narrow.SelectMany(patch => patch.Elements).SelectMany(element => element.Joints));
            patches = Gather(mesh, isKept, ground);
        }

        return patches.Find(patch => !patch.IsGround && !patch.IsSpread) is { } lined
            ? throw new FrameException($"{lined.Name} hangs on joints that lie on one line, so a history cannot tell how it turns; make its mesh finer", lined.Element.Source)
            : new(new(Lumped(mesh, patches, isKept, onGround)), patches, mesh);
    }

    /// <summary>The beds, and the solids that lead through solids to a support, where they have no weight.</summary>
    private static HashSet<FiniteElement> GroundOf(Mesh mesh)
    {
        FiniteElement[] solids = [.. mesh.Elements.Where(element => element.Source is SolidElement solid && (solid.IsWeightless || solid.Material.Density == 0))];
        var joined = new DisjointSets();
        Array.ForEach(solids, solid => joined.Join(solid.Joints));
        var supported = solids.SelectMany(solid => solid.Joints).Where(joint => mesh.Joints[joint].IsFooting).Select(joined.Find).ToHashSet();
        return [.. solids.Where(solid => supported.Contains(joined.Find(solid.Joints[0]))), .. mesh.Elements.Where(element => element.Form.IsGrounded)];
    }

    /// <summary>Elements that share an inner joint are one patch.</summary>
    private static List<Patch> Gather(Mesh mesh, bool[] isKept, HashSet<FiniteElement> ground)
    {
        var joined = new DisjointSets();
        foreach (var (index, element) in mesh.Elements.Index())
        {
            joined.Join([-1 - index, .. element.Joints.Where(joint => !isKept[joint] && !mesh.Ties.Has(joint))]);
        }

        return [.. mesh.Elements.Index().GroupBy(element => joined.Find(-1 - element.Index), element => element.Item).Select(group => new Patch(mesh, [.. group], isKept, group.Any(ground.Contains)))
            .Where(patch => patch.Element.Joints.Length > 0)];
    }

    /// <summary>The mesh with its dormant joints held, and their mass, weight and loads on the others.</summary>
    private static Mesh Lumped(Mesh mesh, List<Patch> patches, bool[] isKept, HashSet<int> onGround)
    {
        double[] added = new double[isKept.Length], ofSoil = new double[isKept.Length], own = [.. mesh.Joints.Select((joint, j) => isKept[j] ? 0 : joint.Mass - joint.ElementMass)];
        (int, double) Take(int joint)
        {
            (double mass, own[joint]) = (own[joint], 0);
            return (joint, mass);
        }

        foreach (var patch in patches)
        {
            var masses = patch.Elements.SelectMany(element => element.Joints.Zip(element.Masses)).Where(one => !isKept[one.First]).Concat(patch.Elements.SelectMany(element => element.Joints).Select(Take));
            foreach (var (joint, share) in patch.Element.Joints.Zip(patch.Lump(masses.Where(one => !mesh.Joints[one.Item1].Held.HasFlag(Freedoms.Translations)))))
            {
                added[joint] += share;
                ofSoil[joint] += patch.Elements.All(element => element.Source is SolidElement) ? share : 0;
            }
        }

        foreach (var tie in mesh.Ties.All)
        {
            Array.ForEach(tie.Leaders, leader => added[leader] += own[tie.Joint] / tie.Leaders.Length);
        }

        // What acts on a dormant joint is taken off it, and what its patch passes on is put on the others.
        double[] Passed(double[] whole, double[] ofElements)
        {
            double[] carried = mesh.Ties.Carry([.. whole]);
            patches.ForEach(patch => patch.Carry(carried));
            return [.. carried.Select((force, slot) => ofElements[slot] + (isKept[slot / 6] ? force : 0) - whole[slot])];
        }

        double[] weight = new double[mesh.FieldSize], load = new double[mesh.FieldSize];
        mesh.AddElementWeight(mesh.Frame, weight);
        mesh.AddElementLoads(mesh.Frame, load);
        onGround.UnionWith(patches.Where(patch => patch.IsGround).SelectMany(patch => patch.Element.Joints));
        var bedded = patches.Where(patch => patch.Element.Form.IsGrounded).SelectMany(patch => patch.Element.Joints).ToHashSet();
        Joint[] joints = [.. mesh.Joints.Select((joint, j) => isKept[j]
            ? joint with { CarriedMass = joint.CarriedMass + added[j], ElementMass = joint.ElementMass + added[j], SoilMass = joint.SoilMass + ofSoil[j], IsBedded = bedded.Contains(j), IsOnGround = onGround.Contains(j) }
            : new Joint { Owner = joint.Owner, Position = joint.Position, Held = Freedoms.All, IsDormant = true })];
        double[] passedWeight = [.. Passed(mesh.Weight(), weight).Select((force, slot) => isKept[slot / 6] ? force : 0)];
        return mesh.With(joints, [.. patches.Select(patch => patch.Element)], passedWeight, Passed(mesh.AppliedLoads(), load));
    }
}
