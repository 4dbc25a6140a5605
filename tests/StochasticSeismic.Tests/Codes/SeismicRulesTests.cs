using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>What each seismic code asks of a whole frame.</summary>
public class SeismicRulesTests
{
    private static readonly En1998 European = new("B", 2.5) { K1 = 0.25 };

    private static readonly DesignBrief AsGiven = new([], MemberRules.WithoutCurves with { RestraintSpacing = 1 }), Russian = new([], new(BucklingCurve.B, BucklingCurve.C));

    /// <summary>A mass on a cantilever has dr = q V / k, so theta = q m g / (k h) under any spectrum. Only a code with a rule for it raises the forces.</summary>
    [Fact]
    public void Theta_of_a_cantilever_is_its_closed_form()
    {
        var frame = Frames.Cantilever(Frames.Plastic, mass: 12_000) with { Gravity = true, Plane = FramePlane.XZ };
        double theta = 4 * 12_000 * Frames.G / (3 * Frames.E * Frames.H200.StrongInertia / 27 * 3);
        Sway european = Checked(frame, European, AsGiven).Forces.Sway!, russian = Checked(frame, Buildings.Russian, Russian).Forces.Sway!;
        Assert.InRange(theta, 0.1, 0.2);
        Near.Equal(theta, european.Theta, 1e-9);
        Near.Equal(theta, russian.Theta, 1e-9);
        Near.Equal(1 / (1 - theta), european.Factor, 1e-9);
        Assert.Equal((1, null, null), (russian.Factor, russian.DriftLimit, russian.ThetaLimit));
    }

    [Fact]
    public void Each_code_has_its_own_working_factor_gravity_factor_and_drift_limit()
    {
        var frame = Frames.Cantilever(Frames.Plastic) with { Plane = FramePlane.XZ };
        (double Share, double Gravity, double? Drift) Under(SeismicCode code, DesignBrief brief)
        {
            var check = Checked(frame, code, brief with { Rules = brief.Rules with { RestraintSpacing = 0.5 } });
            double moment = 3 * check.Forces.Response!.Directions[0].BaseShear;
            double resisted = code is En1998 ? Frames.H200.StrongPlasticModulus * Frames.Fy : Frames.H200.StrongInertia / 0.1 * Frames.Fy / 1.025;
            return (Math.Round(moment / resisted / check.Members[0].Use.Ratio, 6), Math.Round(new DesignBasis(frame, code, brief).GravityFactor, 3), check.Forces.Sway!.DriftLimit is { } limit ? Math.Round(limit.Value, 9) : null);
        }

        Assert.Equal((1.3, 1.111, null), Under(Buildings.Russian, Russian));
        Assert.Equal((1, 1.35, 0.02), Under(European, AsGiven with { Rules = AsGiven.Rules with { SeismicStrength = 1.3 } }));
        Assert.Equal((1, 1.35, 0.0125), Under(European, AsGiven with { NonStructural = NonStructural.Brittle, DamageFactor = 0.4, DriftLimit = 0.05 }));
        Assert.Equal((1, 1.111, 0.012), Under(new Dbn2014("II", 8, 1, 1), Russian));
        Assert.Equal((1, 1.111, 0.015), Under(new SpRk2017("II", 2, 1), Russian with { NonStructural = NonStructural.Ductile }));
        Assert.Equal((1.4, 1.111, null), Under(new SnipKr2009("II", 8, 1), Russian with { Rules = Russian.Rules with { SeismicStrength = 1.4 } }));
    }

    /// <summary>
    /// Two IPE 400 of S275 (1,307 cm3) meet two HEB 240 of S355 (1,053 cm3), whose axial force is too small to count: 1.3 x 359.4 / 373.8.
    /// Between the columns' faces a beam is 5.76 m long, and Vpl = 4,269 x 275 / sqrt(3) = 677.8 kN.
    /// </summary>
    [Fact]
    public void A_moment_frame_has_strong_columns_and_beams_that_do_not_shear()
    {
        Section column = Rolled("column", "HEB 240", "S355"), beam = Rolled("beam", "IPE 400", "S275");
        var frame = new RegularBuilding([6, 6], [], [new(3, column, beam, beam, 100), new(3, column, beam, beam, 100)]) { Width = 4, FloorSpan = FloorSpan.X }.ToFrame();
        var check = Checked(frame, European, AsGiven);
        Utilisation Of(int id) => check.Members.Single(one => one.Member.Id == id).Use;
        Assert.Equal((Check.StrongColumn, Check.CapacityShear), (Of(2).Check, Of(4).Check));
        Near.Equal(1.3 * 359.4 / 373.8, Of(2).Ratio, 1e-3);
        double gravity = check.Forces.Seismic(frame.Members[3])[0].Sections.Max(at => Math.Abs(at.Sustained.StrongShear));
        Near.Equal((gravity + 2 * 359.4e3 / 5.76) / (0.5 * 677.8e3), Of(4).Ratio, 1e-3);

        // Omega is from the most used end of a beam, and only the earthquake's part of a column's force is raised.
        double omega = 359.4e3 / frame.Members.Where(member => member.Section == beam).Max(member => check.Forces.Seismic(member)[0].Greatest.StrongMoment);
        SectionLoads found = check.Forces.Seismic(frame.Members[0])[0].Sections[0], designed = check.Detailing.Demands(frame.Members[0], check.Forces.Seismic(frame.Members[0]))[0].Sections[0];
        Near.Equal(1.1 * 1.25 * omega * found.Peak.StrongMoment, designed.Peak.StrongMoment, 1e-3);
        Assert.Equal(found.Sustained, designed.Sustained);
    }

    /// <summary>One diagonal of an X takes the whole shear over the cosine 0.8, and the columns take its Npl x 0.6 x 1.375.</summary>
    [Fact]
    public void Only_the_stretched_diagonal_counts_and_the_columns_outlast_it()
    {
        var frame = Braced((1, 4), (2, 3));
        var check = Checked(frame, European, AsGiven);
        double squash = frame.Members[^1].Section.Shape.Area * 235e6;
        Near.Equal(check.Forces.Response!.Directions[0].BaseShear / 0.8 / squash, check.Members[^1].Use.Ratio, 0.01);
        Near.Equal(1.375 * 0.6 * squash, check.Detailing.Demands(frame.Members[0], check.Forces.Seismic(frame.Members[0]))[0].Sections[0].Peak.Axial, 0.01);
        Assert.Equal(MemberKind.Truss, check.Frame.Members[^1].Kind);
        Assert.Equal(Check.BraceBalance, Checked(Braced((1, 4)), European, AsGiven).Members[^1].Use.Check);
    }

    /// <summary>A beam of S235 with 4,595 mm2 may carry 0.15 x 1,080 kN. HEA 300 of S355 has an outstand of 8.48, against 10 x 0.814 for class 2 and 9 x 0.814 for class 1.</summary>
    [Fact]
    public void A_beam_that_yields_has_little_axial_force_and_the_class_of_its_q()
    {
        Frame Portal(string beam, string grade) => new RegularBuilding([9], [], [new(3, Rolled("column", "HEB 300", "S355"), Rolled("beam", beam, grade), Rolled("beam", beam, grade), 100)]) { Width = 4 }.ToFrame();
        Utilisation OfBeam(Frame frame, double q) => Checked(frame, European with { K1 = 1 / q }, AsGiven).Detailing.Steel(frame.Members[2], member => member.Section, isAlone: false);
        var squeezed = Portal("IPE 270", "S235") with { Loads = [new(3, new(200e3, 0, 0)), new(4, new(-200e3, 0, 0))] };
        Near.Equal(Checked(squeezed, European, AsGiven).Forces.Seismic(squeezed.Members[2])[0].Compression / (0.15 * 1080e3), OfBeam(squeezed, 4).Ratio, 1e-3);
        Near.Equal(8.482 / 8.136, OfBeam(Portal("HEA 300", "S355"), 4).Ratio, 1e-3);
        Near.Equal(8.482 / 7.323, OfBeam(Portal("HEA 300", "S355"), 4.5).Ratio, 1e-3);
        Assert.NotEqual(Check.SectionClass, OfBeam(Portal("HEA 300", "S355"), 2).Check);
    }

    /// <summary>
    /// Braces 5 m long of S235 have a slenderness of 5,000 / (93.9 i). That is 2.36 for 60x4 (i = 22.6), 1.73 for 80x4, and 1.13 for 120x4 (i = 47.1), where an X must be within 1.3 and 2.
    /// With like braces in two groups, the lower one falls short of the upper's overstrength by the ratio of their forces.
    /// </summary>
    [Fact]
    public void Braces_above_two_storeys_keep_their_slenderness_and_a_like_overstrength()
    {
        (FrameCheck Check, Frame Frame) Tower(string tube)
        {
            Section post = Rolled("post", "HEB 300", "S355");
            var bare = new RegularBuilding([4], [], [.. Enumerable.Repeat(new Storey(3, post, post, post, 1000), 3)]) { Width = 6 }.ToFrame();
            var braces = from storey in Enumerable.Range(0, 3)
                         from side in Enumerable.Range(0, 2)
                         select new Member(101 + 2 * storey + side, 2 * storey + 1 + side, 2 * storey + 4 - side, Rolled(storey == 0 ? "lower" : "upper", tube, "S235")) { Kind = MemberKind.Truss };
            var frame = bare with { Members = [.. braces, .. bare.Members], Gravity = false };
            return (Checked(frame, European, AsGiven), frame);
        }

        Utilisation Lowest((FrameCheck Check, Frame Frame) tower, bool isAlone) => tower.Check.Detailing.Steel(tower.Frame.Members[0], member => member.Section, isAlone);
        Near.Equal(2.36 / 2, Lowest(Tower("60x60x4"), isAlone: true).Ratio, 0.005);
        Near.Equal(1.3 / 1.13, Lowest(Tower("120x120x4"), isAlone: true).Ratio, 0.005);
        var (check, frame) = Tower("80x80x4");
        Assert.Equal(0, Lowest((check, frame), isAlone: true).Ratio);

        double Force(int index) => check.Forces.Seismic(frame.Members[index])[0].Greatest.Axial;
        var thinner = Rolled("lower", "80x80x3", "S235");
        double lighter = check.Detailing.Steel(frame.Members[0], member => member.Section.Name == "lower" ? thinner : member.Section, isAlone: false).Ratio;
        Near.Equal(frame.Members[2].Section.Shape.Area / Force(2) / (1.25 * thinner.Shape.Area / Force(0)), lighter, 1e-6);
        Assert.Contains("6.7.3(8)", Assert.Single(check.Detailing.Unmet()), StringComparison.Ordinal);
    }

    /// <summary>The braces rise 3 in 3.606, so they leave 0.7 Npl x 0.832 on the middle of a pinned span of 4 m.</summary>
    [Fact]
    public void The_beam_of_a_V_takes_what_a_yielded_and_a_buckled_brace_leave()
    {
        var bay = Braced();
        Member beam = bay.Members[2];
        var frame = Braced((1, 5), (2, 5)) with { Nodes = [.. bay.Nodes, new(5, new(2, 0, 3))] };
        frame = frame with { Members = [.. frame.Members.Where(member => member.Id != 3), beam with { End = 5, EndRelease = Release.None }, beam with { Id = 4, Start = 5, StartRelease = Release.None }] };
        var check = Checked(frame, European, AsGiven);
        double force = 0.7 * frame.Members[2].Section.Shape.Area * 235e6 * 3 / Math.Sqrt(13);
        Near.Equal(force * 4 / 4, check.Detailing.Demands(frame.Members[^1], check.Forces.Seismic(frame.Members[^1]))[0].Greatest.StrongMoment, 0.005);
    }

    [Fact]
    public void K_bracing_is_refused_unless_the_frame_stays_elastic()
    {
        var frame = Braced((1, 5), (3, 5));
        frame = frame with { Nodes = [.. frame.Nodes, new(5, new(4, 0, 1.5))], Members = [.. frame.Members.Select(member => member.Id == 2 ? member with { End = 5 } : member), frame.Members[1] with { Id = 4, Start = 5 }] };
        Assert.Contains("K bracing", Assert.Throws<FrameException>(() => Checked(frame, European, AsGiven)).Message, StringComparison.Ordinal);
        Assert.NotEmpty(Checked(frame, European with { K1 = 1 / 1.5 }, AsGiven).Members);
    }

    /// <summary>The limits are found again here from the public response and the sections' plastic moduli alone.</summary>
    [Fact]
    public void No_random_European_design_passes_a_limit_or_has_weak_columns()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 8; trial++)
        {
            double[] Bays() => [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => 4 + 3 * random.NextDouble())];
            var building = Buildings.Grid(Bays(), trial % 3 == 0 ? Bays() : [], random.Next(2, 5), Rolled("", "HEB 200", "S355").Material) with { FloorSpan = trial % 2 == 0 ? FloorSpan.Both : null };
            var code = new En1998("C", 0.5 + 2 * random.NextDouble()) { K1 = 1 / (1.2 + 5 * random.NextDouble()) };
            var design = FrameDesign.Run(building.ToFrame(), code, Sized);
            var response = ResponseAnalysis.Run(design.Frame, code);
            Assert.InRange(0.5 * response.ElasticDrift, 0, 0.01);
            Assert.All(response.Directions, direction => Assert.All(direction.Storeys.Index(), storey =>
                Assert.InRange(Frames.G * direction.Storeys.Skip(storey.Index).Sum(above => above.Mass) * storey.Item.Drift / code.K1 / storey.Item.Shear, 0, 0.3)));
            Shape column = design.Groups[0].Section.Shape, beam = design.Groups[1].Section.Shape;
            Assert.True(2 * column.StrongPlasticModulus >= 1.3 * building.BaysX.Count * beam.StrongPlasticModulus);
            Assert.True(2 * column.WeakPlasticModulus >= 1.3 * building.BaysY.Count * beam.StrongPlasticModulus);
        }
    }

    [Fact]
    public void A_European_frame_is_pushed_into_a_beam_mechanism()
    {
        var building = Buildings.Grid([6, 6, 6], [], 4, Rolled("", "HEB 200", "S355").Material) with { Width = 6 };
        var frame = FrameDesign.Run(building.ToFrame(), European, Sized).Frame;
        var pushed = new Pushover { Target = 0.04 * 12 }.Run(frame);
        var strains = frame.Members.ToLookup(member => member.Section.Name == "beam" ? "beam" : member.Id <= 4 ? "base" : "column", member => pushed.State.Members[member.Id].PlasticStrain);
        Assert.Equal(PushoverEnd.Target, pushed.End);
        Assert.All(strains["beam"].Take(9).Concat(strains["base"]), strain => Assert.InRange(strain, 0.002, 1));
        Assert.All(strains["column"], strain => Assert.InRange(strain, 0, 0.002));
    }

    [Fact]
    public void The_section_limits_of_SP_14_are_named_until_they_are_asked_for()
    {
        var frame = Buildings.Grid([6], [], 2, Frames.Plastic).ToFrame();
        Assert.Contains(FrameDesign.Run(frame, Buildings.Russian, Russian).RulesNotApplied, rule => rule.Contains("closed columns", StringComparison.Ordinal));
        var use = Checked(frame, Buildings.Russian, Russian with { SectionLimits = true }).Members;
        Assert.Equal((Check.SectionClass, Check.SectionClass), (use[0].Use.Check, use[2].Use.Check));

        // The outstand is 96 / 12 against 0.25 sqrt(200,000 / 292.7).
        Near.Equal(8 / 6.535, use[2].Use.Ratio, 1e-3);
    }

    private static DesignBrief Sized => AsGiven with { Groups = [new("column", Series("HEB", "HEM")), new("beam", Series("IPE"))] };

    private static CatalogueSection[] Series(params string[] names) => [.. SectionCatalogue.BuiltIn.Sections.Where(entry => names.Contains(entry.Series))];

    private static FrameCheck Checked(Frame frame, SeismicCode code, DesignBrief brief) => new(frame, new(frame, code, brief));

    private static Section Rolled(string name, string entry, string grade) =>
        SectionCatalogue.BuiltIn.Find(entry)[0].Shape is var shape ? new(name, shape, SteelGrades.Find(grade)!.MaterialFor(shape)!) : null!;

    /// <summary>A pin-jointed bay, 4 m by 3 m, with no gravity. Nodes 1 and 2 are its feet, and 3 and 4 its heads.</summary>
    private static Frame Braced(params (int From, int To)[] braces)
    {
        Section post = Rolled("post", "HEB 300", "S355"), tube = Rolled("brace", "80x80x4", "S235");
        return new()
        {
            Nodes = [new(1, default) { Fixed = Freedoms.Translations }, new(2, new(4, 0, 0)) { Fixed = Freedoms.Translations }, new(3, new(0, 0, 3)) { Mass = 20_000 }, new(4, new(4, 0, 3)) { Mass = 20_000 }],
            Members =
            [
                new(1, 1, 3, post), new(2, 2, 4, post), new(3, 3, 4, post) { StartRelease = Release.Both, EndRelease = Release.Both },
                .. braces.Select((brace, i) => new Member(11 + i, brace.From, brace.To, tube) { Kind = MemberKind.Truss }),
            ],
            Plane = FramePlane.XZ,
            Gravity = false,
        };
    }
}
