using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A material as the source has it, in SI.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Place">Its line.</param>
internal sealed record DraftMaterial(string Name, Place Place)
{
    public double? Modulus { get; init; }

    public double? Poisson { get; init; }

    /// <summary>In kg/m3.</summary>
    public double Density { get; init; }

    /// <summary>In N/m3.</summary>
    public double UnitWeight { get; init; }

    public double? Yield { get; init; }

    public double? Ultimate { get; init; }

    /// <summary>The cylinder strength.</summary>
    public double? Compressive { get; init; }

    /// <summary>A grade or a class that a model file knows by this name.</summary>
    public string? Grade { get; init; }

    public bool IsConcrete { get; init; }
}

/// <summary>The source's multiples of a section's properties.</summary>
internal sealed record Modifiers(double Area = 1, double Strong = 1, double Weak = 1, double Torsion = 1, double StrongShear = 1, double WeakShear = 1, double Mass = 1, double Weight = 1)
{
    public static Modifiers None { get; } = new();

    /// <summary>A section of ours needs an area, so a multiple of zero stands for next to none.</summary>
    public double Area { get; init; } = Math.Max(Area, 1e-9);

    public bool ChangesBendingOrAxial => (Area, Strong, Weak) != (1, 1, 1);

    /// <summary>From the fields of a row, named in the order of this record's.</summary>
    public static Modifiers In(Row row, params string[] fields) => Array.ConvertAll(fields, field => row.NotNegative(field, 1)) is [var a, var strong, var weak, var j, var strongShear, var weakShear, var mass, var weight]
        ? new(a, strong, weak, j, strongShear, weakShear, mass, weight)
        : throw new ArgumentException("There must be eight fields.", nameof(fields));

    public Modifiers Times(Modifiers other) => new(
        Area * other.Area, Strong * other.Strong, Weak * other.Weak, Torsion * other.Torsion, StrongShear * other.StrongShear, WeakShear * other.WeakShear, Mass * other.Mass, Weight * other.Weight);
}

/// <summary>The properties of a section in SI. Zero stands for one that is not known, and for a shear area that is rigid.</summary>
internal sealed record Properties(double Area, double Strong, double Weak, double Torsion)
{
    public (double Strong, double Weak) Shear { get; init; }

    public (double Strong, double Weak) Plastic { get; init; }

    public static Properties Of(Shape shape) => new(shape.Area, shape.StrongInertia, shape.WeakInertia, shape.TorsionConstant)
    {
        Shear = (double.IsFinite(shape.StrongShearArea) ? shape.StrongShearArea : 0, double.IsFinite(shape.WeakShearArea) ? shape.WeakShearArea : 0),
        Plastic = (shape.StrongPlasticModulus, shape.WeakPlasticModulus),
    };

    public Properties Times(Modifiers by) =>
        new(Area * by.Area, Strong * by.Strong, Weak * by.Weak, Torsion * by.Torsion) { Shear = (Shear.Strong * by.StrongShear, Shear.Weak * by.WeakShear) };
}

/// <summary>Bars that the source gives for a section.</summary>
/// <param name="Keys">As the table of reinforcement has them, but for the steels.</param>
/// <param name="Steel">Of the bars.</param>
/// <param name="TieSteel">Of the ties; null if the source gives no ties.</param>
/// <param name="IsTrial">Whether they only start a design, and are not what is built.</param>
internal sealed record DraftBars(TomlTable Keys, DraftMaterial Steel, DraftMaterial? TieSteel, bool IsTrial);

/// <summary>A section as the source has it: a shape with sizes, a name in a catalogue, its properties, or several of those.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Material">Its material.</param>
/// <param name="Place">Its line.</param>
internal sealed record DraftSection(string Name, DraftMaterial Material, Place Place)
{
    /// <summary>The word of a model file.</summary>
    public string? Shape { get; init; }

    /// <summary>In m, by the keys of a model file.</summary>
    public IReadOnlyList<(string Key, double Size)> Sizes { get; init; } = [];

    public string? Catalogue { get; init; }

    public Properties? Stated { get; init; }

    public bool IsMirrored { get; init; }

    /// <summary>Whether it stands for a rigid body, and so is meant to stay elastic.</summary>
    public bool IsLink { get; init; }

    public Modifiers Modifiers { get; init; } = Modifiers.None;

    public DraftBars? Bars { get; init; }

    /// <summary>The sections that a member tapers between, and the share of the way, if this is one between them.</summary>
    public (DraftSection From, DraftSection To, double Share)? Between { get; init; }

    /// <summary>A size of zero is left out.</summary>
    public DraftSection Shaped(string shape, params (string Key, double Size)[] sizes) => this with { Shape = shape, Sizes = [.. sizes.Where(size => size.Size != 0)] };

    public DraftSection Flanged(double depth, double web, (double Width, double Thickness) top, (double Width, double Thickness) bottom, double radius = 0) => Shaped(
        "I", ("h", depth), ("b", top.Width), ("tw", web), ("tf", top.Thickness), ("b_bottom", top == bottom ? 0 : bottom.Width), ("tf_bottom", top == bottom ? 0 : bottom.Thickness), ("r", radius));

    /// <summary>With its flange at the top.</summary>
    public DraftSection Tee(double depth, double width, double web, double flange, double radius = 0) => Material.IsConcrete
        ? Shaped("T", ("h", depth), ("b", web), ("bf", width), ("hf", flange))
        : Shaped("tee", ("h", depth), ("b", width), ("tw", web), ("tf", flange), ("r", radius));

    public DraftSection Hollow(double depth, double width, double web, double flange, double radius = 0) => web == flange
        ? Shaped("box", ("h", depth), ("b", width), ("t", web), ("r", radius))
        : Shaped("box", ("h", depth), ("b", width), ("tw", web), ("tf", flange));

    /// <summary>From the sizes of one angle.</summary>
    public DraftSection DoubleAngle(double depth, double width, double thickness, double gap) => this with { Shape = "double-angle", Sizes = [("h", depth), ("b", width), ("t", thickness), ("gap", gap)] };

    /// <summary>Legs of two thicknesses make no angle of ours, and are known by their outline.</summary>
    public DraftSection Angle(double depth, double width, double web, double flange, double radius = 0) => web == flange
        ? Shaped("angle", ("h", depth), ("b", width), ("t", web), ("r", radius))
        : this with { Stated = Stated ?? SectionOutline.Of([SectionOutline.Rectangle(0, 0, web, depth), SectionOutline.Rectangle(web, 0, width - web, flange)]) };
}
