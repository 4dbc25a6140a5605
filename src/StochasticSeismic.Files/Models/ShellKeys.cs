using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the keys that a shell shares with a slab and a wall.</summary>
internal static class ShellKeys
{
    private static readonly Dimension BedModulus = new("a modulus of a bed", new(1, -2, -2), "N/m3", "kN/m3, MPa/m, tf/m3");
    private static readonly SolidRectangle Sheet = new(0.012, 0.012);

    public static string[] Names => ["thickness", "material", "orthotropy", "offset", "axis", "pressure", "force", "weight", "bed", "bed_shear", "membrane_factor", "bending_factor", "superelement"];

    /// <summary>A shell that still needs its id and its nodes.</summary>
    public static ShellElement Read(TomlTable table, MaterialReader materials, Action<string> warn)
    {
        var shell = new ShellElement(0, [], table.Required("thickness").Positive(Dimension.Length), Material(table, materials))
        {
            Offset = table["offset"]?.Within(Dimension.Length, -100, 100) ?? 0,
            Axis = table["axis"]?.Vector(Dimension.Ratio),
            Pressure = table["pressure"]?.Within(Dimension.Stress, -1e15, 1e15) ?? 0,
            Force = table["force"]?.Vector(Dimension.Stress) ?? default,
            Mass = table["weight"] is { } weight ? LoadReader.MassOf(weight, Dimension.Stress, Dimension.MassPerArea) : 0,
            Bed = table["bed"]?.NotNegative(BedModulus) ?? 0,
            BedShear = table["bed_shear"]?.NotNegative(BedModulus) ?? 0,
            MembraneFactor = table["membrane_factor"]?.Within(Dimension.Ratio, 1e-6, 1e6) ?? 1,
            BendingFactor = table["bending_factor"]?.Within(Dimension.Ratio, 1e-6, 1e6) ?? 1,
        };
        if (shell.Thickness > 5 && table.Required("thickness") is { Content: not string } bare)
        {
            warn(bare.Remark("thicker than any slab or wall; a bare number is in metres, so write a unit, as in \"200 mm\""));
        }

        return shell;
    }

    /// <summary>Of a shell or a solid. Only its elastic constants count, so a steel grade is looked up at a thickness that every grade has.</summary>
    public static Material Material(TomlTable table, MaterialReader materials)
    {
        var material = materials.For(table.Required("material"), Sheet);
        return table["orthotropy"]?.Table("E2", "G", "G_xz", "G_yz") is not { } given ? material : material with
        {
            Orthotropy = new()
            {
                CrossModulus = Modulus(given.Required("E2")),
                ShearModulus = Modulus(given.Required("G")),
                ShearModulusXZ = given["G_xz"] is { } xz ? Modulus(xz) : null,
                ShearModulusYZ = given["G_yz"] is { } yz ? Modulus(yz) : null,
            },
        };

        double Modulus(TomlValue value) => value.Positive(Dimension.Stress) is var modulus && (value.Content is string || modulus > 1e-5 * material.ElasticModulus)
            ? modulus
            : throw value.Refuse("next to nothing beside the material's E; a bare number is in Pa, so write a unit, as in \"12 GPa\"");
    }
}
