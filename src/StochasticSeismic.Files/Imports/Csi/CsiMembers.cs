using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// What SAP2000 and ETABS say alike of members and areas. Axis 1 of a member runs along it, and axis 2 along the depth of its section:
/// upward, or along +X in a column, before its angle turns it about axis 1. Axis 3 is 1 x 2.
/// </summary>
internal static class CsiMembers
{
    /// <summary>The forces at an end by their names there, which I or J follows. A shear is none of ours.</summary>
    public static IReadOnlyList<(string Name, Release Freedom)> EndForces { get; } =
        [("P", Release.Axial), ("V2", Release.None), ("V3", Release.None), ("T", Release.Torsion), ("M2", Release.Weak), ("M3", Release.Strong)];

    public static IReadOnlyList<string> GlobalFreedoms { get; } = ["UX", "UY", "UZ", "RX", "RY", "RZ"];

    public static void Orient(DraftMember member, double degrees) => member.Web = DraftMember.Turned(member.Upward(Vector3D.UnitX), member.Axis, degrees);

    public static Vector3D[] Axes(DraftMember member) => [member.Axis, member.Web, member.Axis.Cross(member.Web)];

    /// <summary>Axis 3 of an area is its normal. Axis 2 runs up its slope, or along +Y if it is level, before its angle turns it.</summary>
    public static Vector3D[] Axes(DraftPlate plate, double degrees)
    {
        Vector3D normal = plate.Normal, toward = normal.Cross(Vector3D.UnitZ).Length < 1e-3 ? Vector3D.UnitY : Vector3D.UnitZ;
        Vector3D second = DraftMember.Turned((toward - toward.Dot(normal) * normal).Unit, normal, degrees);
        return [second.Cross(normal), second, normal];
    }

    /// <summary>Points 1 to 9 run from the bottom left to the top right, with axis 3 pointing left. 10 and 11 are the centroid and the shear centre.</summary>
    public static (int Side, int Top) Anchor(int cardinalPoint) => cardinalPoint is >= 1 and <= 9 ? ((cardinalPoint - 1) % 3 - 1, (cardinalPoint - 1) / 3 - 1) : default;

    /// <summary>The force that a load of 1 in a named direction puts on each real metre or m2.</summary>
    /// <param name="row">The load.</param>
    /// <param name="field">Names the direction.</param>
    /// <param name="axes">The local axes.</param>
    /// <param name="projected">The share of the length or the area that is seen along a direction.</param>
    public static Vector3D Direction(Row row, string field, Vector3D[] axes, Func<Vector3D, double> projected)
    {
        string word = row.Word(field);
        int cut = word.IndexOf("PROJ", StringComparison.Ordinal);
        var direction = (cut < 0 ? word : word[..cut]) switch
        {
            "1" => axes[0],
            "2" => axes[1],
            "3" => axes[2],
            "X" => Vector3D.UnitX,
            "Y" => Vector3D.UnitY,
            "Z" => Vector3D.UnitZ,
            "GRAV" or "GRAVITY" => -1 * Vector3D.UnitZ,
            _ => throw row.Refuse(field, "no such direction is known"),
        };
        return (cut < 0 ? 1 : projected(direction)) * direction;
    }

    public static Vector3D Direction(Row row, string field, DraftMember member) => Direction(row, field, Axes(member), direction => member.Axis.Cross(direction).Length);

    public static Vector3D Direction(Row row, string field, DraftPlate plate, double degrees) => Direction(row, field, Axes(plate, degrees), direction => Math.Abs(plate.Normal.Dot(direction)));

    /// <summary>A share of a member's length.</summary>
    public static double Share(Row row, string field, double unit = 1) => row.Number(field) * unit is >= -1e-4 and <= 1.0001 and var share ? Math.Clamp(share, 0, 1) : throw row.Refuse(field, "it lies beyond the member's ends");

    /// <summary>A member may carry no compression. Other limits on its force are listed.</summary>
    public static void Limit(DraftMember member, double? compression, double? tension, Draft draft)
    {
        member.Kind = compression == 0 ? MemberKind.TensionOnly : member.Kind;
        if (compression is not (null or 0) || tension is not null)
        {
            draft.LeftOut.Add("limits on the axial force of members, other than no compression", member.Name);
        }
    }

    /// <summary>Gives a plate one multiple in its plane and one out of it.</summary>
    /// <param name="plate">Its own multiples are multiplied.</param>
    /// <param name="row">Has the source's.</param>
    /// <param name="fields">Those of f11, f22, f12, m11, m22, m12, the mass and the weight.</param>
    /// <param name="draft">Takes the findings.</param>
    public static void Modify(DraftPlate plate, Row row, IEnumerable<string> fields, Draft draft)
    {
        double[] factors = [.. fields.Select(field => row.NotNegative(field, 1))];
        if (factors[..3].Distinct().Count() > 1 || factors[3..6].Distinct().Count() > 1)
        {
            draft.Assumed.Add("a plate has the least of its three multiples of stiffness in its plane, and likewise in bending", plate.Name);
        }

        var own = plate.Factors;
        plate.Factors = (own.Membrane * factors[..3].Min(), own.Bending * factors[3..6].Min(), own.Mass * factors[6], own.Weight * factors[7]);
    }

    /// <summary>The kinds of load pattern that are always there.</summary>
    public static bool IsPermanent(string kind) => Row.Key(kind) is "DEAD" or "SUPERDEAD" or "DEADMANUFACTURE" or "DEADWEARING";
}
