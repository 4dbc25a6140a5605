using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes the plates of a draft as shells, slabs and walls.</summary>
internal sealed class PlateMaker(Draft draft, MaterialMaker materials, Loading loading)
{
    private static readonly Material Unnamed = new() { ElasticModulus = 1 };

    /// <summary>Settles what each plate can become, and leaves out those that can be nothing.</summary>
    public static void Sort(Draft draft, Overrides overrides)
    {
        // A panel that only carries load has a thickness of zero.
        if (draft.Plates.Find(one => one.Kind == PlateKind.Panel ? one.Thickness < 0 : !(one.Thickness > 0)) is { } flat)
        {
            throw flat.Place.Refuse($"{flat.Name} has no thickness");
        }

        foreach (var plate in draft.Plates.Where(plate => plate.Kind != PlateKind.Panel))
        {
            plate.Kind = overrides.SlabsAreLoads && plate.IsLevel && plate.Bed == default ? PlateKind.Panel : plate.Corners.Count > 4 || plate.Openings.Count > 0 ? PlateKind.Outline : plate.Kind;
            if (plate.Kind == PlateKind.Outline && Fault(plate) is { } fault)
            {
                bool isWarped = plate.Corners.Count == 4 && plate.Openings.Count == 0 && ElementShapes.FaultOfShell([1, 2, 3, 4], plate.Outline) is null;
                (plate.Kind, plate.IsKept) = (PlateKind.Element, isWarped);
                (isWarped ? draft.Assumed : draft.LeftOut).Add(isWarped ? "plates of four corners that are not plane are one shell each" : "plates that cannot be meshed", isWarped ? plate.Name : fault);
            }
        }

        draft.Plates.RemoveAll(plate => !plate.IsKept);
    }

    /// <summary>The key of the list that a plate is written in.</summary>
    public static string ListOf(DraftPlate plate) => plate.Kind == PlateKind.Element ? "shells" : Math.Abs(plate.Normal.Z) > 0.5 ? "slabs" : "walls";

    public TomlTable Of(DraftPlate plate)
    {
        // A slab's top is up, whichever way its corners run.
        string list = ListOf(plate);
        var burden = loading.OnPlates.GetValueOrDefault(plate);
        var shell = new ShellElement(plate.Id, [], plate.Thickness, Unnamed)
        {
            Offset = Math.Clamp(list == "slabs" && plate.Normal.Z < 0 ? -plate.Offset : plate.Offset, -1e6, 1e6),
            Mass = burden.Mass,
            Force = burden.Force,
            Bed = plate.Bed.Normal,
            BedShear = plate.Bed.Shear,
            MembraneFactor = Math.Clamp(plate.Factors.Membrane, 1e-6, 1e6),
            BendingFactor = Math.Clamp(plate.Factors.Bending, 1e-6, 1e6),
        };
        string material = materials.NameOf(plate.Material!, materials.Density(plate.Material!, plate.Factors.Mass, plate.Factors.Weight), yields: false);
        var keys = new PartWriter(Amounts.Rounded, plate.Place).Keys(shell, material);
        draft.Assumed.Add("slabs and walls are elastic, and never fail");
        if (plate.Kind == PlateKind.Element)
        {
            return Tables.Of(plate.Place, list, [("id", plate.Id), ("nodes", plate.Corners.Select(corner => corner.Id)), .. keys]);
        }

        return Tables.Of(plate.Place, list, [
            ("id", plate.Id),
            ("corners", plate.Corners.Select(corner => corner.Id)),
            ("openings", plate.Openings.Select(opening => opening.Select(corner => PartWriter.Position(Rounded(corner))))),
            .. keys,
            ("mesh_size", plate.MeshSize is { } size ? Amounts.Rounded.Plain(Math.Clamp(size, 1e-3, 1e3)) : null),
            ("edges", Edges(plate, list))]);
    }

    /// <summary>To the micrometre.</summary>
    public static Vector3D Rounded(Vector3D at) => Vector3D.Of(axis => Math.Round(at[axis], 6) + 0.0);

    private static string? Fault(DraftPlate plate)
    {
        try
        {
            _ = new PlateOutline(plate.Name, plate.Outline, [.. plate.Openings], plate.MeshSize);
            return null;
        }
        catch (FrameException error)
        {
            return error.Message;
        }
    }

    /// <summary>The nodes of a mesh that lie on a member move with it, and so can have no support of their own.</summary>
    private bool IsBeam(Segment edge, DraftPlate plate)
    {
        bool isBeam = draft.Members.Exists(member => member.Kind == MemberKind.Frame && edge.Span.Unit.Cross(member.Axis).Length < 1e-3
            && (edge.DistanceTo(member.Line.At(0.5)) < Joining.Touching || member.Line.DistanceTo(edge.At(0.5)) < Joining.Touching));
        if (isBeam)
        {
            draft.LeftOut.Add("supports along edges that a member runs along, between that member's nodes", plate.Name);
        }

        return isBeam;
    }

    private IEnumerable<TomlTable> Edges(DraftPlate plate, string list) =>
        from edge in plate.Edges.Index()
        let own = plate.HeldEdges.Where(one => new HashSet<DraftNode> { one.From.Survivor, one.To.Survivor }.SetEquals([edge.Item.From, edge.Item.To])).Aggregate(Freedoms.None, (all, one) => all | one.Fixed)
        let held = own | (plate.SpreadsSupports ? edge.Item.From.Fixed & edge.Item.To.Fixed & ~draft.Inactive : Freedoms.None)
        where held != Freedoms.None && !IsBeam(new(edge.Item.From.At, edge.Item.To.At), plate)
        group edge.Index + 1 by held into alike
        select Tables.Of(plate.Place, $"{list}.edges", ("edge", alike.ToArray()), ("fix", PartWriter.Fix(alike.Key)));
}
