using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Concrete, loads by kind and the warnings, as a user meets them.</summary>
public sealed class DesignStudyTests : IDisposable
{
    private const string Russian = "code = { name = \"sp14-2018\", soil = \"II\", intensity = 8, k1 = 0.35, kpsi = 1.3 }", European = "code = { name = \"en1998\", soil = \"B\", ag = 2, q = 3.9 }";

    private const string Building = """
        # A comment stays first.
        [building]
        bays_x = ["6 m", "5 m"]
        width = "5 m"
        storeys = ["3 m", "3 m", "3 m"]
        floor_load = { permanent = "4 kPa", long_term = "1 kPa", short_term = "2 kPa" }
        roof_load = { permanent = "400 kg/m2", snow = "1.5 kPa" }
        floor_span = "x"
        columns = "column"
        beams = "beam"

        """;

    private const string Bare = """
        [sections]
        column = { shape = "rectangle", h = 0.3, b = 0.3, material = "B30" }
        beam = { shape = "T", h = 0.4, b = 0.2, bf = 1, hf = 0.12, material = "C25/30" }
        """;

    private const string InTables = """
        [materials.own]
        E = "200 GPa"
        fy = "500 MPa"
        [sections.column]
        shape = "rectangle"
        h = 0.3
        b = 0.3
        material = "B30"
        [sections.column.reinforcement]
        steel = "own"
        cover = "35 mm"
        top = "2d16"
        bottom = "2d16"
        [sections.column.reinforcement.ties]
        d = "6 mm"
        spacing = 0.3
        [sections.beam]
        material = "B30"
        reinforcement.steel = "A500"
        reinforcement.cover = 0.03
        reinforcement.top = "2d12"
        reinforcement.bottom = "2d12"
        reinforcement.ties = { steel = "A240", d = 0.006, spacing = 0.3 }
        shape = "rectangle"
        h = 0.4
        b = 0.2
        """;

    private const string Steel = """
        [sections]
        column = { catalogue = "HEB 300", material = "S355" }
        beam = { catalogue = "IPE 400", material = "S275", restraint_spacing = 1 }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Russian, Bare, "bars = \"A500\"")]
    [InlineData(European, Bare, "bars = \"B500C\", widths = [0.3, 0.4, 0.5]")]
    [InlineData(European, InTables, "")]
    public void A_sized_concrete_frame_is_written_so_that_it_passes_again_and_stands(string code, string sections, string group)
    {
        var json = Design(Building + sections, code, $"groups = {{ column = {{ {group} }}, beam = {{ {group} }} }}", "--out", scratch["out"]).Json;
        var again = Design(Building + sections, code, "", "--model", scratch["out/frame.toml"]).Json;
        static double[] Uses(JsonNode design) => [.. design["members"]!.AsArray().Select(member => Math.Round((double)member!["utilisation"]!, 9))];
        Assert.Equal(Uses(json), Uses(again));
        Assert.InRange(Uses(json).Max(), 0.85, 1);
        Assert.StartsWith("# A comment stays first.\nload_combination = ", File.ReadAllText(scratch["out/frame.toml"]), StringComparison.Ordinal);

        // The bars alone, from the written model; the ties add a tenth to a half.
        var frame = ModelFile.Read(scratch["out/frame.toml"]).Frame;
        Section column = frame.Members[0].Section, beam = frame.Members[^1].Section;
        Near.Equal(27 * column.Shape.Area + 33 * beam.Shape.Area, (double)json["concrete_m3"]!, 1e-9);
        Assert.InRange((double)json["bars_kg"]! / (7850 * (27 * column.Reinforcement!.Area + 33 * beam.Reinforcement!.Area)), 1.1, 1.8);
        Assert.Equal("target", (string)Scratch.Seismic("pushover", scratch["out/frame.toml"], "--to", "0.05 m", "--json").Json["end"]!);
    }

    /// <summary>A beam's shear is gravity's, and the sum of a hogging and a sagging strength over the clear span.</summary>
    [Fact]
    public void The_ties_of_a_European_beam_outlast_its_hinges()
    {
        Design(Building + Bare, European, "groups = { column = { bars = \"B500C\" }, beam = { bars = \"B500C\" } }", "--out", scratch["out"]);
        var study = StudyFile.Read(scratch.Write("study.toml", $"model = \"out/frame.toml\"\n{European}\ndesign = {{}}"));
        var (frame, basis) = (study.Model.Frame, new DesignBasis(study.Model.Frame, study.Code, study.ReadBrief()));
        var (forces, beam) = (new FrameForces(frame, basis, isShaken: true), frame.Members[3]);
        var checks = new MemberChecks(basis, forces);
        var (ends, steel) = (checks.Concrete(beam, member => member.Section), beam.Section.Reinforcement!.AtEnds ?? beam.Section.Reinforcement);
        double shear = forces.Seismic(beam)[0].Sections.Max(at => Math.Abs(at.Sustained.StrongShear)) + (ends.EndMoment(true, true, 0) + ends.EndMoment(true, false, 0)) / (6 - frame.Members[0].Section.Shape.Depth);
        var cage = new ReinforcedSection(beam.Section.Shape, steel);
        double resisted = En1992Check.TrussShear(25e6, cage.Width, 0.9 * (cage.Depth - cage.Edge), steel.Ties.Legs * steel.Ties.AreaPerLength * 500e6 / 1.15);
        Near.Equal(shear / resisted, checks.OfTies(beam, member => member.Section).First(finding => finding.Use.Check == Check.CapacityShear).Use.Ratio, 1e-9);

        // A floor load bends the ends of a beam one way, and the top bars answer it.
        Assert.True(forces.Gravity(beam)[0].Sections[^1].Sustained.StrongMoment > 0 && cage.Top > cage.Bottom);
    }

    /// <summary>
    /// The floors have 55 m2. SP 14 weighs 0.99 x 4 + 0.96 x 1 + 0.6 x 2 = 6.12 kPa, and 0.99 x 3.923 + 0.7 x 1.5 = 4.933 on the roof; EN 1998 has 5.4 and 3.923.
    /// Without an earthquake the floors lead: 1.1 x 11.923 + 1.2 x 6 + 1.26 x 1.5 = 22.21 kPa in all, or 1.35 x 11.923 + 1.5 x 6 + 0.75 x 1.5 = 26.22.
    /// </summary>
    [Theory]
    [InlineData(Russian, 6.12, 4.9334, 22.205)]
    [InlineData(European, 5.4, 3.9227, 26.221)]
    public void Loads_by_kind_become_the_codes_mass_and_design_loads(string code, double floor, double roof, double design)
    {
        scratch.Write("building.toml", Building + Steel.Replace("\"S355\"", "\"light\"", StringComparison.Ordinal).Replace("\"S275\"", "\"light\"", StringComparison.Ordinal) + "\n[materials.light]\ngrade = \"S355\"\ndensity = 0");
        var study = StudyFile.Read(scratch.Write("study.toml", $"model = \"building.toml\"\n{code}\ndesign = {{ buckling_curves = [\"b\", \"c\"] }}"));
        var frame = study.Model.Frame;
        Near.Equal(5e3 * floor, Frames.G * frame.LineLoads[0].Mass, 1e-4);
        Near.Equal(5e3 * roof, Frames.G * frame.LineLoads[^1].Mass, 1e-4);
        var forces = new FrameForces(frame, new(frame, study.Code, study.ReadBrief()), isShaken: false);
        Near.Equal(55e3 * design, Enumerable.Range(0, 2).Max(index => frame.Members.Take(3).Sum(column => forces.Gravity(column)[index].Compression)), 1e-4);
    }

    [Theory]
    [InlineData("", "", "building.toml:1", "load_combination")]
    [InlineData("long_term", "longterm", "building.toml:6", "did you mean \"long_term\"")]
    [InlineData("long_term", "snow", "building.toml:6", "every floor")]
    [InlineData("\"1 kPa\"", "\"1 m\"", "building.toml:6", "long_term")]
    public void Loads_by_kind_that_cannot_be_added_up_are_refused(string old, string replacement, string place, string cause) =>
        Scratch.Seismic("modal", scratch.Write("building.toml", (old.Length == 0 ? Building : Building.With(old, replacement)) + Steel)).AssertRefused(place[..^2], cause);

    [Fact]
    public void Design_names_theta_the_rules_left_out_and_what_it_had_to_assume()
    {
        const string Curves = "buckling_curves = [\"b\", \"c\"]";
        var stated = Design(Building + Steel, Russian, Curves);
        Assert.InRange((double)stated.Json["theta"]!, 0.005, 0.1);
        Assert.DoesNotContain("EN 199", stated.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("psi", stated.Error, StringComparison.Ordinal);

        string unstated = Russian.With(", kpsi = 1.3", "");
        Assert.Contains("study.toml:2: K psi is not stated", Design(Building + Steel, unstated, Curves).Error, StringComparison.Ordinal);
        string braces = "members = [{ id = 91, nodes = [1, 5], section = \"column\", kind = \"truss\" }]\n";
        Assert.DoesNotContain("psi", Design(braces + Building + Steel, unstated, Curves).Error, StringComparison.Ordinal);

        var european = Design(Building + Steel, European, "seismic_strength = 1.3");
        Assert.DoesNotContain("SP ", european.Output, StringComparison.Ordinal);
        Assert.Contains(european.Json["rules_not_applied"]!.AsArray(), rule => ((string)rule!).Contains("connections", StringComparison.Ordinal));
        Assert.Contains("seismic_strength = 1.3: not used", european.Error, StringComparison.Ordinal);
        Assert.Contains("non_structural is not stated", european.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Bare, "column = { bars = \"A500\", max_depth = 0.3 }, beam = { bars = \"A500\" }", "no candidate of the group \"column\"", "(EN 199")]
    [InlineData(Bare, "column = { series = \"HEB\" }", "this key is for steel", "depths")]
    [InlineData(Bare, "column = {}", "has no reinforcement", "bars = ")]
    [InlineData(Bare, "column = { bars = \"B25\" }", "no such class of bars", "A500")]
    [InlineData(Bare, "column = { bars = \"A500\", depths = [400] }", "depths", "from 0.15 to 3 m")]
    [InlineData(Steel, "column = { sections = [\"HEB 200\"] }", "member ", "(EN 199")]
    public void What_cannot_be_sized_is_refused_with_its_member_or_key(string sections, string groups, params string[] parts) =>
        Design(Building + sections, European, $"groups = {{ {groups} }}").AssertRefused(["study.toml:4", .. parts]);

    private Reply Design(string model, string code, string design, params string[] options)
    {
        scratch.Write("building.toml", model);
        return Scratch.Seismic(["design", scratch.Write("study.toml", $"model = \"building.toml\"\n{code}\n[design]\n{design}"), "--json", .. options]);
    }
}
