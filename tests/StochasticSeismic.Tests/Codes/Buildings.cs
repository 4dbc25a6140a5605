using StochasticSeismic.Codes;

namespace StochasticSeismic.Tests;

/// <summary>Buildings and codes for the tests of the codes.</summary>
internal static class Buildings
{
    public const double Height = 3;

    /// <summary>The lateral stiffness of a storey of <see cref="Shear"/>: 12 E I / h^3.</summary>
    public static double Stiffness => 12 * Frames.E * Frames.H200.StrongInertia / Math.Pow(Height, 3);

    public static SeismicCode Russian { get; } = new Sp14(2018, "II", 9, 1) { K1 = 0.25 };

    /// <summary>The same acceleration, in m/s2, at every period.</summary>
    public static SeismicCode Flat(double acceleration) => new TabulatedCode(_ => 1, acceleration);

    /// <summary>One column whose nodes can only slide along X.</summary>
    public static Frame Shear(params double[] masses) => new()
    {
        Nodes = [Frames.Support(0, 0, 0, 0), .. masses.Select((mass, i) => new Node(i + 1, new(0, 0, Height * (i + 1))) { Mass = mass, Fixed = Freedoms.All & ~Freedoms.X })],
        Members = [.. masses.Select((_, i) => new Member(i + 1, i, i + 1, new("column", Frames.H200, Frames.Elastic)))],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>Massless and elastic unless a material is given, with storeys of <see cref="Height"/> that carry 500 kg/m2.</summary>
    public static RegularBuilding Grid(double[] baysX, double[] baysY, int storeys, Material? material = null)
    {
        Section Named(string name) => new(name, Frames.H200, material ?? Frames.Elastic);
        return new(baysX, baysY, [.. Enumerable.Repeat(new Storey(Height, Named("column"), Named("beam"), Named("beam"), 500), storeys)]) { Width = 4 };
    }

    public static string Experiment(string path) => Path.Combine(Repository.Root, "experiments", path);
}
