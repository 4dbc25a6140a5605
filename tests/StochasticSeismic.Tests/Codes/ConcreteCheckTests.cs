using StochasticSeismic.Codes;

namespace StochasticSeismic.Tests;

/// <summary>SP 63.13330 and EN 1992-1-1, with the seismic codes' detailing. Each reference is worked in its comment, in N and mm.</summary>
public class ConcreteCheckTests
{
    /// <summary>400 x 400, with 3d25 = 1,473 mm2 at 50 mm from each of two faces.</summary>
    private static Section Column(string concrete, string bars) => Rectangle(400, 400, concrete, Cage(bars, 27.5, new(3, 0.025), new(3, 0.025), 100));

    /// <summary>
    /// B25 and A400. At 900 kN, x = 155.2 and M = 14.5 x 400 x 155.2 x 122.4 + 350 x 1,473 x 300.
    /// At 2,000 kN, x is past xi R = 0.533 of h0, and formula 8.13 gives 262.4.
    /// With no force the compressed bars do not yield: plane sections give x = 50.9 and 295.2 x 324.5 + 220.2 x 300.
    /// </summary>
    [Theory]
    [InlineData(900e3, 264.80e3, 1e-4)]
    [InlineData(2000e3, 187.63e3, 2e-4)]
    [InlineData(0, 161.9e3, 2e-3)]
    public void A_Russian_column_resists_what_the_codes_formulas_give(double compression, double moment, double tolerance) =>
        Near.Equal(moment, Russian(Column("B25", "A400"), isColumn: true).EndMoment(true, true, compression), tolerance);

    /// <summary>6d25 at h0 = 730 in a width of 300: x = 350 x 2,945 / (14.5 x 300) = 237.0. With a flange 1,200 wide, x = 59.2 lies in it.</summary>
    [Fact]
    public void A_Russian_beam_resists_its_bars_times_their_lever()
    {
        var beam = Rectangle(300, 800, "B25", Cage("A400", 47.5, new(2, 1e-4), new(6, 0.025), 100));
        Near.Equal(350 * 2945.2 * (0.73 - 0.1185), Russian(beam, isColumn: false).EndMoment(true, false, 0), 2e-4);
        Near.Equal(350 * 2945.2 * (0.73 - 0.0296), Russian(beam with { Shape = new TeeBeam(0.8, 0.3, 1.2, 0.1) }, isColumn: false).EndMoment(true, false, 0), 2e-4);
    }

    /// <summary>Over 6 m, with 900 kN and 150 kN m for long: kb = 0.15 / (2 x 0.717), D = 15,975 kN m2, Ncr = 4,380 kN, and eta = 1.2586.</summary>
    [Fact]
    public void A_slender_Russian_column_has_its_moment_raised() =>
        Near.Equal(1.2586 * 150 / 264.8, Use(Russian(Column("B25", "A400"), isColumn: true, length: 6).Bars(Loads(900e3, 150e3, 0, seismic: false)), Check.Strength), 3e-4);

    /// <summary>h0 = 450, and 2d10 at 150 of A240 give qsw = 178. The crack over 3 h0 governs: 0.5 x 1.05 x 300 x 450 + 0.75 x 178 x 900 = 191.0 kN.</summary>
    [Fact]
    public void Russian_shear_takes_the_worst_crack() =>
        Near.Equal(150 / 191.04, Use(Russian(Beam("B25", "A400", 150, "A240"), isColumn: false).Ties(Loads(0, 0, 150e3, seismic: false)), Check.Shear), 3e-4);

    /// <summary>m tr is 1.2 on a moment and 1 on shear, and ties at 150 are 1.5 times too far apart near a joint. No other code has either rule.</summary>
    [Fact]
    public void SP_14_brings_its_working_factor_and_its_ties()
    {
        var beam = Beam("B25", "A400", 150, "A240");
        ConcreteCheck plain = Russian(beam, isColumn: false), seismic = Russian(beam, isColumn: false, intensity: 7);
        var loads = Loads(0, 0, 150e3, seismic: true);
        Near.Equal(1.2 * plain.EndMoment(true, true, 0), seismic.EndMoment(true, true, 0), 2e-3);
        Assert.Equal(Use(plain.Ties(loads), Check.Shear), Use(seismic.Ties(loads), Check.Shear));
        Assert.Equal((0, 1.5), (Use(plain.Ties(loads), Check.Ties), Math.Round(Use(seismic.Ties(loads), Check.Ties), 9)));
    }

    /// <summary>With bars of 16, SP 63 allows ties at 15 d = 240, and SP 14 at 12 d = 192 from intensity 8. 2d12 are 226 of the 0.001 x 500 x 754 = 377 mm2 that a beam needs.</summary>
    [Fact]
    public void Russian_detailing_spaces_the_ties_of_a_column_and_asks_for_the_least_bars()
    {
        var cage = Cage("A400", 30, new(3, 0.016), new(3, 0.016), 260);
        var column = Rectangle(400, 400, "B25", cage);
        double InSpan(int? intensity) => Use(Russian(column, isColumn: true, intensity: intensity).Ties(Loads(0, 0, 0, seismic: true)).Where(finding => finding.Remedy == Remedy.SpanTies), Check.Ties);
        Assert.Equal([260.0 / 240, 260.0 / 240, 260.0 / 192], [InSpan(null), InSpan(7), InSpan(8)], (a, b) => Math.Abs(a - b) < 1e-9);
        var slight = Rectangle(500, 800, "B25", Cage("A400", 30, new(2, 0.012), new(2, 0.012), 100));
        Near.Equal(377 / 226.2, Use(Russian(slight, isColumn: false).Bars(Loads(0, 0, 0, seismic: false)), Check.Reinforcement), 1e-4);
    }

    /// <summary>
    /// A cantilever of the column above carries 900 kN, so its foot resists 321.5 kN m and its ties must take 1.1 x 321.5 / 3 m.
    /// Two legs of d10 at 100 give 683 N/mm against struts of 400 x 0.528 x 20, so cot theta = 2.277, and VRd = 315 x 683 x 2.277 = 489.9 kN.
    /// </summary>
    [Fact]
    public void The_ties_of_a_European_column_outlast_its_hinge()
    {
        var column = Column("C30/37", "B500C");
        var frame = Frames.Cantilever(column.Material with { Density = 0 }) with { Plane = FramePlane.XZ, Loads = [new(2, new(0, 0, -900e3))] };
        frame = frame with { Members = [frame.Members[0] with { Section = column with { Material = frame.Members[0].Section.Material } }] };
        var basis = new DesignBasis(frame, new En1998("B", 1) { K1 = 1 / 3.0 }, new([], MemberRules.WithoutCurves));
        Near.Equal(1.1 * 321.46 / 3 / 489.9, Use(new MemberChecks(basis, new(frame, basis, isShaken: true)).OfTies(frame.Members[0], member => member.Section), Check.CapacityShear), 5e-4);
    }

    /// <summary>5d28 over 2d12: x = 350 x (3,079 - 226) / (14.5 x 300) = 229.5, against 0.5 x 0.533 x 446 = 118.9 at intensity 9.</summary>
    [Fact]
    public void SP_14_limits_the_compression_zone_of_a_beam() => Near.Equal(
        229.5 / 118.93, Use(Russian(Rectangle(300, 500, "B25", Cage("A400", 30, new(5, 0.028), new(2, 0.012), 100)), isColumn: false, intensity: 9).Bars(Loads(0, 0, 0, seismic: true)), Check.Reinforcement), 5e-4);

    /// <summary>
    /// C30/37 and B500 at 900 kN: both rows yield, the block is 112.5 deep, and M = 900 x 143.75 + 434.8 x 1,473 x 300 = 321.5 kN m.
    /// Over 6 m the slenderness is 52 against 24.8, so e2 = 0.002174 / (0.45 x 350) x 6,000^2 / 10 = 49.7, beside an imperfection of 15.
    /// </summary>
    [Fact]
    public void A_European_column_matches_the_stress_block_and_the_nominal_curvature()
    {
        var check = European(Column("C30/37", "B500C"), isColumn: true, length: 6);
        Near.Equal(321.46e3, check.EndMoment(true, true, 900e3), 1e-4);
        Near.Equal((150 + 0.9 * (15 + 49.69)) / 321.46, Use(check.Bars(Loads(900e3, 150e3, 0, seismic: false)), Check.Strength), 3e-4);
    }

    /// <summary>Two of the European Concrete Platform's worked examples for Eurocode 2, as the tests of the program XC give them: 24.08 kN without ties, and 382.9 kN with.</summary>
    [Fact]
    public void European_shear_matches_the_published_examples()
    {
        Near.Equal(24.08e3, En1992Check.ConcreteShear(40e6, 0.1, 0.175, 0, 5e6), 2e-4);
        Near.Equal(382.9e3, En1992Check.TrussShear(30e6, 0.15, 0.5, 226e-6 / 0.15 * 450e6 / 1.15), 2e-4);
    }

    /// <summary>
    /// 1,280 kN is nu = 0.4. With three legs of d10 at 100 and b0 = 330, alpha = 0.667 x 0.720 and omega = 0.3104.
    /// Mu phi = 6.8 asks for 30 x 6.8 x 0.4 x 0.002174 x 400 / 330 - 0.035 = 0.1800.
    /// </summary>
    [Fact]
    public void Medium_ductility_limits_the_load_and_confines_the_base_of_a_column()
    {
        var cage = Cage("B500C", 30, new(3, 0.02), new(3, 0.02), 100);
        var check = European(Rectangle(400, 400, "C30/37", cage with { Side = [new(1, 0.02)], Ties = cage.Ties with { Legs = 3 } }), isColumn: true, ductility: 6.8);
        var loads = Loads(1280e3, 0, 0, seismic: true);
        Near.Equal(0.4 / 0.65, Use(check.Bars(loads), Check.AxialLoad), 1e-9);
        Near.Equal(0.18 / (0.6667 * 0.7199 * 0.3104), Use(check.Ties(loads), Check.Confinement), 5e-4);
    }

    /// <summary>4d25 = 1,963 mm2 may be 982 + 0.0018 x 20 / (6.8 x 0.002174 x 434.8) x 300 x 447.5 = 1,734. Hoops at 150 may be at 500 / 4.</summary>
    [Fact]
    public void Medium_ductility_limits_the_bars_and_the_hoops_of_a_beam()
    {
        var check = European(Rectangle(300, 500, "C30/37", Cage("B500C", 30, new(4, 0.025), new(2, 0.025), 150)), isColumn: false, ductility: 6.8);
        Near.Equal(1963.5 / 1733.7, Use(check.Bars(Loads(0, 0, 0, seismic: true)), Check.Reinforcement), 3e-4);
        Near.Equal(1.2, Use(check.Ties(Loads(0, 0, 0, seismic: true)), Check.Ties), 1e-9);
        Assert.Equal(0, Use(check.Ties(Loads(0, 0, 0, seismic: false)), Check.Ties));
    }

    [Fact]
    public void A_class_of_the_other_code_is_converted_by_its_cube_strength()
    {
        Assert.Equal(20e6, ConcreteStrengths.Cylinder(Class("B25")));
        Assert.Equal(17e6, ConcreteStrengths.Russian(Class("C25/30")).Compression);
    }

    private static Material Class(string name) => StrengthClass.Materials.Single(material => material.Class!.Name == name);

    private static Reinforcement Cage(string bars, double cover, Rebars top, Rebars bottom, double spacing, string? ties = null) =>
        new(Class(bars), cover / 1000, new(Class(ties ?? bars), 0.01, spacing / 1000)) { Top = [top], Bottom = [bottom] };

    private static Section Rectangle(double width, double depth, string concrete, Reinforcement steel) => new("section", new SolidRectangle(depth / 1000, width / 1000), Class(concrete)) { Reinforcement = steel };

    private static Section Beam(string concrete, string bars, double spacing, string ties) => Rectangle(300, 500, concrete, Cage(bars, 30, new(3, 0.02), new(3, 0.02), spacing, ties));

    private static Placement Place(bool isColumn, double length) => new(isColumn, new(length, 1, 1), 3, position => 3 * Math.Min(position, 1 - position), IsAtBase: true);

    private static Sp63Check Russian(Section section, bool isColumn, double length = 1, int? intensity = null) =>
        new ReinforcedSection(section.Shape, section.Reinforcement!) is var cage ? new(section, cage, cage, Place(isColumn, length), MemberRules.WithoutCurves, intensity) : null!;

    private static En1992Check European(Section section, bool isColumn, double length = 1, double? ductility = null) =>
        new ReinforcedSection(section.Shape, section.Reinforcement!) is var cage ? new(section, cage, cage, Place(isColumn, length), MemberRules.WithoutCurves, ductility) : null!;

    private static MemberLoads Loads(double compression, double moment, double shear, bool seismic) =>
        new([.. ((double[])[0, 0.5, 1]).Select(position => new SectionLoads(position, new(-compression, shear, 0, moment, 0), default))], 3, seismic);

    private static double Use(IEnumerable<Finding> findings, Check check) => findings.Where(finding => finding.Use.Check == check).Select(finding => finding.Use.Ratio).DefaultIfEmpty().Max();
}
