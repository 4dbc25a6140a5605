using StochasticSeismic.Codes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Local buckling, boxes and unrestrained beams by SP 16.13330, and EN 1993-1-1. Each reference is worked in its comment, in N and mm.</summary>
public class SteelCheckTests
{
    private static readonly MemberRules Rolled = new(BucklingCurve.B, BucklingCurve.C), Tubes = new(BucklingCurve.A, BucklingCurve.A), ByShape = MemberRules.WithoutCurves;

    /// <summary>The wall has 276 / 6 x 0.04063 = 1.869 against 1.245, so 227.6 mm of it count: 5,803 of 6,963 mm2. Phi is 0.953.</summary>
    [Fact]
    public void A_thin_box_counts_with_its_reduced_area() =>
        Near.Equal(2200e3 / (0.953 * 5803 * 340), Worst(new Sp16Check(Named("300x300x6", "C345"), new(3.6, 3.6, 3.6), Tubes), 2200e3, 0, 0).Ratio, 2e-3);

    /// <summary>N / A Ry and M / W Ry are both 0.308; phi e = 0.374, cx = 1.12 and delta = 0.718.</summary>
    [Fact]
    public void A_box_under_two_moments_adds_them()
    {
        var use = Worst(new Sp16Check(Named("200x200x10", "C345"), new(5.7, 5.7, 5.7), Tubes), 760e3, 44.5e3, 44.5e3);
        Assert.Equal(Check.Biaxial, use.Check);
        Near.Equal(0.308 / 0.374 + 0.308 / (1.12 * 0.718), use.Ratio, 4e-3);
    }

    /// <summary>A = 11,576 and the slenderness is 2.432, so the web's 2.440 is over 1.2 + 0.35 x 2.432 = 2.051. Of its 572 mm, 459.1 count; phi = 0.6665.</summary>
    [Fact]
    public void A_slender_web_counts_in_part() =>
        Near.Equal(1200e3 / (0.6665 * 10673 * 240), Worst(new Sp16Check(Of(new WideFlange(0.6, 0.25, 0.008, 0.014), "C255"), new(4, 4, 4), Rolled), 1200e3, 0, 0).Ratio, 5e-4);

    /// <summary>The outstand is 195 / 12 x 0.03941 = 0.6405. At a slenderness of 2 it may be 0.56; less 0.01 (1.5 + 1.4) x 3 at m = 3; and a beam's 0.5 / sqrt(0.64) at m = 20.</summary>
    [Theory]
    [InlineData(0, 0.56)]
    [InlineData(3, 0.473)]
    [InlineData(12.5, (0.415 + 0.625) / 2)]
    [InlineData(20, 0.625)]
    public void The_limit_of_a_flange_follows_its_eccentricity(double m, double limit) =>
        Near.Equal(0.6405 / limit, new Sp16Plates(Math.Sqrt(320 / 206e3), 2, (2, m), (2, 0), 0.64).Of(new WideFlange(0.3, 0.4, 0.01, 0.012)).Ratio, 2e-4);

    /// <summary>The wall is 288 / 6 x 0.04 = 1.92. As a flange at m = 2 it may be 1.4 - 0.01 (5.3 + 2.6) x 2 = 1.242.</summary>
    [Fact]
    public void The_flange_of_a_bent_box_may_not_buckle() => Near.Equal(1.92 / 1.242, new Sp16Plates(0.04, 2, (2, 2), (2, 0), 1).Of(new Box(0.3, 0.3, 0.006)).Ratio, 1e-9);

    /// <summary>A beam's web has 980 / 8 x 0.03 = 3.675 against 3.5. A pipe has r / t = 249 / 2, so 3.735 against pi / 2.</summary>
    [Fact]
    public void The_web_of_a_beam_and_the_wall_of_a_pipe_have_their_limits()
    {
        var bent = new Sp16Plates(0.03, null, (1, 100), (1, 0), 1);
        Near.Equal(3.675 / 3.5, bent.Of(new WideFlange(1, 0.2, 0.008, 0.01)).Ratio, 1e-9);
        Near.Equal(3.735 / (Math.PI / 2), bent.Of(new Pipe(0.5, 0.002)).Ratio, 1e-9);
    }

    /// <summary>40Б1 under 39 kN/m on its top flange over 6 m is used to 108 % by the amended table. Two restraints or more leave it at the 99 % of that row.</summary>
    [Theory]
    [InlineData(false, 1.08)]
    [InlineData(true, 0.99)]
    public void A_beam_with_no_restraint_has_the_psi_of_its_load(bool isRestrained, double use)
    {
        var lengths = new EffectiveLengths(6, 6, 6, IsBeam: true) { Support = isRestrained ? LateralSupport.Restraints : LateralSupport.Ends };
        Near.Equal(use, new Sp16Check(Named("40Б1 GOST R 57837-2017", "C255"), lengths, Rolled).Stability(0, new(175.5e3, IsLoaded: true), new(0), false).Single().Ratio, 5e-3);
    }

    /// <summary>The JRC's worked examples for steel buildings (Brussels, 2014), as the tests of the program XC quote them: chi = 0.69 and 4,186 kN.</summary>
    [Fact]
    public void The_published_column_buckles_at_its_load() =>
        Near.Equal(1, Worst(new En1993Check(Named("HE 340 B", "S355"), new(4.335, 4.335, 4.335), ByShape), 4186e3, 0, 0).Ratio, 4e-3);

    /// <summary>The same source: Mc = 464 kN m and Vc = 875 kN; over 3 m between moments of -93.7 and 114.3 kN m, Mcr = 1,778 kN m with its own C1, which ours exceeds by 7 %.</summary>
    [Fact]
    public void The_published_beam_has_its_resistances()
    {
        var beam = Named("IPE 400", "S355");
        var check = new En1993Check(beam, new(6, 1, 1, IsBeam: true), ByShape);
        Near.Equal(1, check.AtSection(new(0, 0, 0, 464e3, 0), 0, false).Ratio, 1e-3);
        Near.Equal(1, check.AtSection(new(0, 875e3, 0, 0, 0), 0, false).Ratio, 1e-3);
        Near.Equal(1778e3, En1993Buckling.CriticalMoment((WideFlange)beam.Shape, beam.Material, 3, new(2.6, 0)), 2e-3);
        Assert.Equal(2.77, MomentFactors.EndMoments(-93.7 / 114.3).C1);
    }

    /// <summary>IPE 400 over 6 m, loaded on its top flange: Mcr = 192.5 kN m, a slenderness of 1.552 on curve c, and chi = 0.3698.</summary>
    [Fact]
    public void An_unrestrained_beam_buckles_sideways()
    {
        var check = new En1993Check(Named("IPE 400", "S355"), new(6, 6, 6, IsBeam: true) { Support = LateralSupport.Ends }, ByShape);
        Near.Equal(150 / 171.6, check.Stability(0, new(150e3, IsLoaded: true), new(0), false).Single(use => use.Check == Check.LateralTorsional).Ratio, 2e-3);
    }

    /// <summary>
    /// HEB 300 over 4 m, with 1,500 kN, 200 kN m at psi = -0.5 and 30 kN m at psi = 0. The slendernesses are 0.403 and 0.691, so ny = 0.3064 and nz = 0.3880.
    /// kyy = 0.4249, kzz = 0.7819, kzy = 0.8213, and the moments are 0.3014 and 0.0971 of Mpl.
    /// At a section n = 0.283 and a = 0.235, so MN = 538.8 and 307.7 kN m.
    /// </summary>
    [Fact]
    public void A_beam_column_matches_annex_B()
    {
        var check = new En1993Check(Named("HEB 300", "S355"), new(4, 4, 4) { Support = LateralSupport.Ends }, ByShape);
        var ratios = check.Stability(1500e3, new(200e3, -0.5), new(30e3, 0), true).ToDictionary(use => use.Check, use => use.Ratio);
        Near.Equal(0.3064 + 0.4249 * 0.3014 + 0.6 * 0.7819 * 0.0971, ratios[Check.InPlane], 1e-3);
        Near.Equal(0.3880 + 0.8213 * 0.3014 + 0.7819 * 0.0971, ratios[Check.OutOfPlane], 1e-3);
        Near.Equal(Math.Pow(400 / 538.8, 2) + Math.Pow(150 / 307.7, 5 * 0.2834), check.AtSection(new(1500e3, 0, 0, 400e3, 150e3), 1500e3, true).Ratio, 2e-3);
    }

    /// <summary>At 3/4 of Vpl, rho = 0.25 of the web's 373^2 x 8.6 / 4 = 299e3 mm3 is lost from 1,307e3.</summary>
    [Fact]
    public void A_high_shear_lowers_the_moment() => Near.Equal(
        400 / (464 * (1 - 0.25 * 299 / 1307)), new En1993Check(Named("IPE 400", "S355"), new(6, 1, 1), ByShape).AtSection(new(0, 0.75 * 875e3, 0, 400e3, 0), 0, false).Ratio, 2e-3);

    /// <summary>Epsilon is 0.814. HEA 300 has an outstand of 8.48 = 10.4 epsilon. IPE 400 has a web of 38.5 = 47.3 epsilon, of which 0.883 counts in compression.</summary>
    [Fact]
    public void Classes_follow_the_plates_and_the_axial_force()
    {
        En1993Section wide = new(Named("HEA 300", "S355"), 1), deep = new(Named("IPE 400", "S355"), 1);
        Assert.Equal((3, 1, 1, 4), (wide.Class(0, 1), new En1993Section(Named("HEA 300", "S235"), 1).Class(0, 1), deep.Class(0, 1), deep.Class(1000e3, 0)));
        Near.Equal(8446 - (1 - 0.8836) * 331 * 8.6, 1e6 * deep.EffectiveArea, 1e-3);
    }

    [Fact]
    public void The_European_grades_have_their_own_modulus_and_lose_strength_past_40_mm()
    {
        Assert.Equal((210e9, 460e6), (Named("HEB 300", "S460").Material.ElasticModulus, Named("HEB 300", "S460").Material.YieldStress));
        Assert.Equal(215e6, Of(new WideFlange(0.4, 0.4, 0.03, 0.05), "S235").Material.YieldStress);
    }

    [Fact]
    public void No_check_of_either_code_eases_as_all_the_forces_grow()
    {
        var random = new Random(5);
        CatalogueSection[] all = [.. SectionCatalogue.BuiltIn.Sections.Where(entry => entry.Shape.Thickness is >= 0.004 and <= 0.04)];
        for (int trial = 0; trial < 1500; trial++)
        {
            var section = Of(all[random.Next(all.Length)].Shape, "C345");
            var lengths = new EffectiveLengths(1 + 5 * random.NextDouble(), 1 + 3 * random.NextDouble(), 3, IsBeam: true) { Support = (LateralSupport)random.Next(3) };
            double Share() => 300e6 * Math.Pow(random.NextDouble(), 3);
            double n = Share() * section.Shape.Area, strong = Share() * section.Shape.StrongPlasticModulus, weak = Share() * section.Shape.WeakPlasticModulus;
            foreach (var check in (ISteelCheck[])[new Sp16Check(section, lengths, Rolled), new En1993Check(section, lengths, ByShape)])
            {
                Assert.InRange(Worst(check, n, strong, weak).Ratio, 0, Worst(check, 1.2 * n, 1.2 * strong, 1.2 * weak).Ratio);
            }
        }
    }

    private static Utilisation Worst(ISteelCheck check, double compression, double strong, double weak) =>
        check.Stability(compression, new(strong), new(weak), false).Aggregate(check.AtSection(new(compression, 0, 0, strong, weak), compression, false), Utilisation.Worse);

    private static Section Named(string name, string grade) => Of(SectionCatalogue.BuiltIn.Find(name)[0].Shape, grade);

    private static Section Of(Shape shape, string grade) => new("section", shape, SteelGrades.Find(grade)!.MaterialFor(shape)!);
}
