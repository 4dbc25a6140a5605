using StochasticSeismic.Codes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

public class MemberCheckTests
{
    private static readonly MemberRules Rolled = new(BucklingCurve.B, BucklingCurve.C);

    /// <summary>A = 117 cm2, Wx = 1328.85 cm3, Wy = 450.15 cm3, Af / Aw = 1.667. Its 15 mm flanges of C345 have Ry = 320 MPa.</summary>
    private static readonly Section Column = Of(new WideFlange(0.3, 0.3, 0.01, 0.015), "C345");

    /// <summary>Ix = 22965, Iy = 1734.9 and It = 35.68 cm4. Its 13 mm flanges of C255 have Ry = 240 MPa.</summary>
    private static readonly Section Beam = Of(new WideFlange(0.4, 0.2, 0.008, 0.013), "C255");

    [Theory]
    [InlineData(BucklingCurve.A, 968, 877, 704, 475)]
    [InlineData(BucklingCurve.B, 948, 826, 643, 453)]
    [InlineData(BucklingCurve.C, 901, 744, 562, 402)]
    public void Phi_matches_table_D1(BucklingCurve curve, params int[] thousandths)
    {
        Assert.All(thousandths.Index(), entry => Assert.Equal(entry.Item, 1000 * Sp16Buckling.Phi(entry.Index + 1, curve), tolerance: 0.6));
        Assert.Equal((1, 7.6 / 49), (Sp16Buckling.Phi(0, curve), Sp16Buckling.Phi(7, curve)));
    }

    [Theory]
    [InlineData(0.5, 0.1, 0.967)]
    [InlineData(2, 1, 0.536)]
    [InlineData(5.5, 20, 0.051)]
    [InlineData(8, 6.5, 0.076)]
    [InlineData(9, 2, 0.093)]
    [InlineData(1.61095, 6.67245, 0.18771)]
    public void Phi_e_matches_table_D3(double reduced, double eccentricity, double phi) => Near.Equal(phi, EccentricCompression.Phi(reduced, eccentricity, 1), 3e-5);

    [SharedFact]
    public void Every_entry_of_table_D3_is_as_its_source_has_it()
    {
        double?[][] rows = [.. File.ReadLines(Path.Combine(Repository.Shared, "codes.md")).SkipWhile(line => !line.StartsWith("L    0.1", StringComparison.Ordinal)).Take(17)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Numbers.Parse(word)).ToArray())];
        Assert.Equal(17, rows.Length);
        Assert.All(rows[1..], row => Assert.All(row.Index().Skip(1), cell => Near.Equal(cell.Item!.Value / 1000, EccentricCompression.Phi(row[0]!.Value, rows[0][cell.Index]!.Value, 1), 1e-12)));
    }

    [Fact]
    public void Phi_e_never_grows_with_slenderness_or_eccentricity()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 2000; trial++)
        {
            double reduced = 12 * random.NextDouble(), m = 19 * Math.Pow(random.NextDouble(), 3);
            static double Phi(double reduced, double m) => EccentricCompression.Phi(reduced, m, Sp16Buckling.Phi(reduced, BucklingCurve.B));
            Assert.InRange(Phi(reduced + 0.3, m), 1e-3, Phi(reduced, m) * (1 + 1e-12));
            Assert.InRange(Phi(reduced, m + 0.3), 1e-3, Phi(reduced, m) * (1 + 1e-12));
        }
    }

    /// <summary>Worked from table Д.2 at m = 2 and a reduced slenderness of 3, and outside its range.</summary>
    [Theory]
    [InlineData(0.25, 1.26, 0.94, 1.2, 1.19)]
    [InlineData(0.5, 1.37, 0.88, 1.25, 1.12)]
    [InlineData(0.75, 1.415, 0.85, 1.295, 1.095)]
    [InlineData(1, 1.46, 0.82, 1.34, 1.07)]
    [InlineData(2, 1.46, 0.82, 1.34, 1.04)]
    public void The_shape_factors_match_their_tables(double flangeOverWeb, double strong, double weak, double strongOutside, double cx)
    {
        Near.Equal(strong, Sp16Buckling.StrongEta(flangeOverWeb, 2, 3), 1e-12);
        Near.Equal(weak, Sp16Buckling.WeakEta(flangeOverWeb, 2, 3), 1e-12);
        Near.Equal(strongOutside, Sp16Buckling.StrongEta(flangeOverWeb, 6, 3), 1e-12);
        Near.Equal(cx, Sp16Buckling.PlasticReserve(flangeOverWeb), 1e-12);
    }

    /// <summary>Phi y is 0.7438 at a reduced slenderness of 2, 0.5376 at 3.14 and 0.4016 at 4.</summary>
    [Theory]
    [InlineData(3, 2, 0.3)] // 1 / (1 + 0.8 * 3) is under the floor
    [InlineData(2, 2, 0.4)] // 1 / (1 + 0.75 * 2)
    [InlineData(1, 4, 0.6806)] // sqrt(0.5376 / 0.4016) / 1.7
    public void The_out_of_plane_factor_follows_its_formula(double m, double reduced, double c) => Near.Equal(c, Sp16Buckling.OutOfPlane(m, reduced, BucklingCurve.C, 1), 2e-3);

    /// <summary>
    /// N = 1500 kN, Mx = 120 and My = 20 kN m, over 6 and 4 m, so N / A Ry = 0.4006.
    /// Strong plane: slenderness 45.97, reduced 1.812; m = 0.7044, eta = 1.638, m ef = 1.154; phi e = 0.5317; c = 1 / (1 + 0.7 m) = 0.6698.
    /// Weak plane: slenderness 52.65, reduced 2.075, phi = 0.7311; m = 0.3466, eta = 0.5917, m ef = 0.2051; phi e = 0.7527, so phi governs.
    /// </summary>
    [Fact]
    public void A_beam_column_matches_a_worked_calculation()
    {
        var check = new Sp16Check(Column, new(6, 4, 4), Rolled);
        var ratios = check.Stability(1500e3, new(120e3), new(20e3), seismic: false).ToDictionary(use => use.Check, use => use.Ratio);
        Assert.Equal(5, ratios.Count);
        Near.Equal(0.4006 / 0.7311, ratios[Check.Buckling], 3e-4);
        Near.Equal(0.4006 / 0.5317, ratios[Check.InPlane], 3e-4);
        Near.Equal(0.4006 / (0.6698 * 0.7311), ratios[Check.OutOfPlane], 3e-4);
        Near.Equal(0.4006 / (0.7311 * (0.6 * Math.Cbrt(0.6698) + 0.4 * Math.Pow(0.6698, 0.25))), ratios[Check.Biaxial], 3e-4);
        Near.Equal(52.65 / (180 - 60 * 0.8182), ratios[Check.Slenderness], 3e-4);

        // In an earthquake m tr is 1.2 - 0.2 (52.65 - 20) / 80.
        Near.Equal(0.8182 / 1.1184, check.Stability(1500e3, new(120e3), new(20e3), seismic: true).Single(use => use.Check == Check.OutOfPlane).Ratio, 3e-4);
    }

    /// <summary>Mx / Wx Ry = 0.2822 and My / Wy Ry = 0.1388; cx = 1.05, and cy is capped at 1.15. S = 732.4 cm3, so 400 kN gives 147.0 MPa.</summary>
    [Fact]
    public void Strength_and_shear_match_a_worked_calculation()
    {
        var forces = new DesignForces(-1500e3, 0, 0, 120e3, -20e3);
        Sp16Check elastic = new(Column, new(6, 4, 4), Rolled), plastic = new(Column, new(6, 4, 4), Rolled with { Plastic = true });
        Near.Equal(0.4006 + 0.2822 + 0.1388, elastic.AtSection(forces, 1500e3, seismic: false).Ratio, 3e-4);
        Near.Equal((0.4006 + 0.2822 + 0.1388) / 1.3, elastic.AtSection(forces, 1500e3, seismic: true).Ratio, 3e-4);
        Near.Equal(Math.Pow(0.4006, 1.5) + 0.2822 / 1.05 + 0.1388 / 1.15, plastic.AtSection(forces, 1500e3, seismic: false).Ratio, 3e-4);
        var shear = elastic.AtSection(new(0, 400e3, 0, 0, 0), 0, seismic: false);
        Assert.Equal(Check.Shear, shear.Check);
        Near.Equal(147.0 / (0.58 * 320), shear.Ratio, 3e-4);
    }

    /// <summary>Over 6 m: a = 7.125, psi = 2.749, phi b = 0.7922. Over 3 m phi b reaches 1, and strength is the only check.</summary>
    [Fact]
    public void A_beam_matches_a_worked_calculation()
    {
        var use = Assert.Single(new Sp16Check(Beam, new(6, 6, 6, IsBeam: true), Rolled).Stability(0, new(150e3), new(0), seismic: false));
        Assert.Equal(Check.LateralTorsional, use.Check);
        Near.Equal(150e3 / (0.7922 * 1148.24e-6 * 240e6), use.Ratio, 1e-4);
        Assert.Empty(new Sp16Check(Beam, new(6, 3, 3, IsBeam: true), Rolled).Stability(0, new(150e3), new(0), seismic: false));
    }

    /// <summary>The exact factor solves (x^2 / (36 n p) - 1) / ((1 / n + 1 / p) / 6) = x / tan x, with x = pi / mu.</summary>
    [Fact]
    public void The_length_factor_of_a_sway_column_is_near_the_exact_one()
    {
        foreach (var (n, p) in from n in (double[])[0.1, 0.3, 1, 3] from p in (double[])[1e-7, 0.3, 1, 3, 1e7] select (n, p))
        {
            double x = MathNet.Numerics.FindRoots.OfFunction(x => (x * x - 36 * n * p) / (6 * (n + p)) - x / Math.Tan(x), 1e-3, Math.PI - 1e-6);
            Near.Equal(Math.PI / x, SwayLength.Factor(n, p < 1e-6 ? 0 : p > 1e6 ? double.PositiveInfinity : p), 0.05, Invariant($"n = {n}, p = {p}"));
        }
    }

    [Fact]
    public void The_lengths_of_a_portal_follow_from_its_beam_its_base_and_its_brace()
    {
        static EffectiveLengths First(Frame frame) => new Restraints(frame).Of(frame.Members[0], Rolled, _ => Frames.H200);
        var building = Buildings.Grid([6], [], 1);
        var portal = building.ToFrame();
        Near.Equal(3 * Math.Sqrt((0.5 + 0.56) / (0.5 + 0.14)), First(portal).Strong, 1e-12);
        Assert.Equal(3, First(portal).Weak);
        Near.Equal(3 * 2 * Math.Sqrt(1 + 0.38 / 0.5), First((building with { Base = Freedoms.Translations }).ToFrame()).Strong, 1e-12);
        Assert.Equal(3, First(portal with { Members = [.. portal.Members, new(9, 1, 4, Column) { Kind = MemberKind.Truss }] }).Strong);
        Assert.Equal((6, 6), (First(Frames.Cantilever(Frames.Elastic)).Strong, First(Frames.Cantilever(Frames.Elastic)).Weak));

        // A node with nothing at it holds nothing.
        var spliced = portal with { Nodes = [.. portal.Nodes, new(9, new(0, 0, 1))], Members = [portal.Members[0] with { End = 9 }, .. portal.Members.Skip(1), portal.Members[0] with { Id = 9, Start = 9 }] };
        Near.Equal(First(portal).Strong, First(spliced).Strong, 1e-12);
        Near.Equal(3, First(spliced).Weak, 1e-12);
    }

    [Theory]
    [InlineData(false, 3.8609)]
    [InlineData(true, 3)]
    public void A_brace_in_another_line_holds_a_column_only_through_a_rigid_floor(bool rigid, double length)
    {
        var frame = (Buildings.Grid([6], [6], 1) with { RigidFloors = rigid }).ToFrame();
        frame = frame with { Members = [.. frame.Members, new(99, 3, 8, Column) { Kind = MemberKind.Truss }] };
        Near.Equal(length, new Restraints(frame).Of(frame.Members[0], Rolled, _ => Frames.H200).Strong, 1e-4);
    }

    private static Section Of(Shape shape, string grade) => new("section", shape, SteelGrades.Find(grade)!.MaterialFor(shape)!);
}
