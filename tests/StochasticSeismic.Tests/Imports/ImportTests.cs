using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Scratch;

namespace StochasticSeismic.Tests;

/// <summary>What each reader brings, against sums by hand.</summary>
public sealed class ImportTests : IDisposable
{
    private const double G = 9.80665;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void SAP2000_keeps_its_numbers_and_its_rule_for_mass()
    {
        var model = scratch.Import(Sources.Text("store.s2k"));
        var (frame, mass) = (model.Frame, FrameMass.Of(model.Frame));
        Assert.Equal([1, 2, 3, 4, 11, 12, 13, 14, 21, 22, 23, 24], frame.Nodes.Select(node => node.Id));
        Assert.Equal((11, 12, "BEAM"), frame.Members.Where(member => member.Id == 111).Select(member => (member.Start, member.End, member.Section.Name)).Single());
        Assert.Equal([[11, 12, 13, 14], [21, 22, 23, 24]], frame.RigidFloors.Select(floor => floor.Nodes));
        Assert.Equal(8, frame.Members.Count(member => member.Kind == MemberKind.Truss));

        // HE 200 B has 78.1 cm2, and IPE 300 has 53.8.
        Near.Equal(7850 * (78.1e-4 * 30 + 53.8e-4 * 44 + 3.1416e-4 * 4 * (Math.Sqrt(41) + Math.Sqrt(37.25))), mass.Own, 1e-3);
        Near.Equal((60 * (4.5 + 0.3 * 3) + 30 + 12) * 1000 / G, mass.Carried, 1e-6);
        Assert.Equal(default, mass.Loads);
        Assert.Contains(model.LeftOut, line => line.EndsWith("WIND (0 kN)", StringComparison.Ordinal));
        Assert.Contains("the table FRAME LOADS - TEMPERATURE", model.LeftOut);
    }

    [Fact]
    public void A_panel_gives_each_beam_the_area_between_the_bisectors()
    {
        var frame = scratch.Import(Sources.Text("store.s2k"), "cases = { DEAD = 0, LIVE = 1 }").Frame;
        double Area(int member, double length) => frame.LineLoads.Where(load => load.Member == member).Sum(load => load.Mass * length * (load.To.Position - load.From.Position)) * G / 3000;
        Near.Equal(2.5 * (6 + 1) / 2, Area(211, 6), 0.01);
        Near.Equal(2.5 * 5 / 2, Area(212, 5), 0.01);
    }

    [Fact]
    public void ETABS_brings_bars_modifiers_joists_and_a_wall()
    {
        var model = scratch.Import(Sources.Text("office.e2k"));
        var (frame, mass) = (model.Frame, FrameMass.Of(model.Frame));
        var column = frame.Members[0].Section;
        Assert.Equal((30e6, 500e6, 3, 2, 3.0, 4.0), (column.Material.CompressiveStrength, column.Reinforcement!.Steel.YieldStress, column.Reinforcement.Top[0].Count, column.Reinforcement.Side[0].Count, column.Reinforcement.Ties.Legs, column.Reinforcement.Ties.LegsAcross));
        Near.Equal(0.35 * 0.3 * 0.125 / 12, frame.Members.First(member => member.Section.Name == "Beam").Section.Shape.StrongInertia, 1e-6);

        // The joist cuts the two beams that it rests on.
        Assert.Equal(8 + 8 + 1 + 2, frame.Members.Count);
        Assert.Equal([0.1, 0.125], frame.Members.SelectMany<Member, double?>(member => [member.AtStart?.Offset, member.AtEnd?.Offset]).OfType<double>().Order());
        Assert.Equal(5, frame.Nodes.Count(node => node.Position.Z == 0 && node.Fixed == Freedoms.All));
        Near.Equal(2500 * (0.175 * 27.2 + 0.15 * 44 + 0.15 * 60 + 0.2 * 18) + 5 * 26 * 1.4882 + (45 + 12) * 1000 / G, mass.Total, 2e-4);
        Assert.Contains("the key SPRINGPROP: B2 @ First", model.LeftOut);
        Assert.Contains("bars of beams, until the overrides give their ties: Beam", model.LeftOut);
    }

    [Fact]
    public void Overrides_complete_the_bars_of_a_beam()
    {
        var model = scratch.Import(Sources.Text("office.e2k"), "sections.Beam.reinforcement.ties = { d = '8 mm', spacing = '150 mm' }");
        var beam = model.Frame.Members.First(member => member.Section.Name == "Beam").Section;
        Near.Equal(5 * 314.16e-6, beam.Reinforcement!.Area, 1e-4);
        Assert.IsType<SolidRectangle>(beam.Shape);
        Assert.DoesNotContain(model.Needs, line => line.StartsWith("bars", StringComparison.Ordinal));
    }

    [Fact]
    public void LIRA_repeats_records_and_makes_mass_of_cases()
    {
        var model = scratch.Import(Sources.Text("canopy.txt"));
        var (frame, mass) = (model.Frame, FrameMass.Of(model.Frame));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 10], frame.Members.Select(member => member.Id));
        Assert.Equal([5, 6, 8, 7], frame.Shells.Single().Nodes);
        Assert.Equal(new(4.5, 3, 3.2), frame.Nodes[7].Position);
        Near.Equal(10.5e3 * G, frame.Nodes[7].Spring.X, 1e-6);
        Assert.Equal(0.16, Assert.IsType<Box>(frame.Members[0].Section.Shape).Depth);
        Assert.Equal((Release.Strong, Release.Strong), (frame.Members[6].StartRelease, frame.Members[6].EndRelease));

        // The tenth of the permanent case that is not mass still acts.
        const double Permanent = 0.4 * 13.5 + 0.4 * 3 + 1.5;
        Near.Equal(1000 * (0.9 * Permanent + 0.5 * 0.18 * 13.5), mass.Total, 1e-6);
        Near.Equal(-100 * G * Permanent, mass.Loads.Z, 1e-5);
        Assert.Equal(["elements of the type 262: 12", "document 15"], model.LeftOut);
    }

    [Fact]
    public void SAF_brings_a_haunch_a_wall_and_a_panel_that_spans_one_way()
    {
        var model = scratch.Import(Sources.Shed);
        var frame = model.Frame;
        var haunch = frame.Members.Single(member => member.EndSection is not null);
        Assert.Equal((2, 0.5, 0.3, 355e6), (haunch.Id, haunch.Section.Shape.Depth, haunch.EndSection!.Shape.Depth, haunch.Section.Material.YieldStress));
        Assert.Equal(12.5e6, frame.Nodes.Single(node => node.Id == 4).RotationalSpring.Y);
        Assert.Equal((4, 0.75), frame.PointLoads.Select(load => (load.Member, load.Position)).Single());
        Near.Equal(750 / G, frame.LineLoads.Single(load => load.Member == 4).Mass, 1e-6);
        Near.Equal((12 + 3) * 1000 / G, FrameMass.Of(frame).Carried, 1e-6);
        Assert.Contains("the sheet StructuralCurveActionThermal", model.LeftOut);
        Assert.True(ModalAnalysis.Run(frame, 1).Modes[0].Frequency > 1);
    }

    [Fact]
    public void An_arc_keeps_its_radius()
    {
        var sheets = Sources.Shed.With("N8|8|3|0", "N8|8|3|0\nN9|4|3|8").With("N6;N7|Line", "N6;N9;N7|Circular Arc");
        var frame = scratch.Import(sheets).Frame;
        Vector3D[] arch = [.. frame.Nodes.Select(node => node.Position).Where(at => at.Z > 4)];
        Assert.Equal(7, arch.Length);
        Assert.All(arch, at => Near.Equal(4, (at - new Vector3D(4, 3, 4)).Length, 1e-6));
    }

    [Fact]
    public void An_outline_with_a_hole_has_the_properties_of_a_box()
    {
        var found = SectionOutline.Of([SectionOutline.Rectangle(1, 2, 0.2, 0.3), [.. Enumerable.Reverse(SectionOutline.Rectangle(1.01, 2.01, 0.18, 0.28))]])!;
        var box = new Box(0.3, 0.2, 0.01);
        Assert.All(
            ((double, double)[])[(box.Area, found.Area), (box.StrongInertia, found.Strong), (box.WeakInertia, found.Weak), (box.StrongPlasticModulus, found.Plastic.Strong), (box.WeakPlasticModulus, found.Plastic.Weak)],
            pair => Near.Equal(pair.Item1, pair.Item2, 1e-4));
    }

    [Fact]
    public void A_beam_that_hangs_by_its_top_is_eccentric_until_the_overrides_say_no()
    {
        string text = Sources.Text("store.s2k").With("END TABLE", "TABLE:  \"FRAME INSERTION POINT ASSIGNMENTS\"\n Frame=111 CardinalPt=\"8 (top center)\" Transform=Yes\n Frame=112 CardinalPt=\"8 (top center)\" Transform=No\nEND TABLE");
        Assert.Equal([new(0, 0, -0.15)], scratch.Import(text).Frame.Members.Select(member => member.Eccentricity).OfType<Vector3D>());
        Assert.All(scratch.Import(text, "import.eccentricities = false").Frame.Members, member => Assert.Null(member.Eccentricity));
    }

    [Fact]
    public void An_added_mass_has_no_weight_until_the_overrides_give_it()
    {
        string text = Sources.Text("store.s2k").With("END TABLE", "TABLE:  \"JOINT ADDED MASS ASSIGNMENTS\"\n Joint=21 Mass1=2 Mass2=2 MMI3=5\nEND TABLE");
        var (plain, weighed) = (scratch.Import(text), scratch.Import(text, "import.weigh_masses = true"));
        Assert.Equal(new(2000, 2000, 0), FrameMass.Of(plain.Frame).Inertia);
        Assert.Contains(plain.Needs, line => line.StartsWith("weigh_masses", StringComparison.Ordinal));
        Near.Equal(2000 * G, FrameMass.Of(weighed.Frame).Weight - FrameMass.Of(plain.Frame).Weight, 1e-6);
        Assert.Equal(default, FrameMass.Of(weighed.Frame).Inertia);
    }

    [Fact]
    public void A_load_that_changes_its_sign_keeps_its_sum_and_only_its_downward_part_is_mass()
    {
        var (before, after) = (FrameMass.Of(scratch.Import(Sources.Text("store.s2k")).Frame), FrameMass.Of(scratch.Import(Sources.Text("store.s2k").With("FOverLB=5", "FOverLB=-2")).Frame));
        Near.Equal(30e3 - 9e3, before.Weight - (after.Weight - after.Loads.Z), 1e-5);
        Assert.True(after.Loads.Z > 0);
    }

    [Theory]
    [InlineData("materials.S257.fy = '300 MPa'", "more.toml:1", "S275")]
    [InlineData("\nsections.BEAN.hinge_length = 1", "more.toml:2", "BEAM")]
    [InlineData("cases.LIFE = 0.3", "more.toml:1", "LIVE")]
    [InlineData("[[members]]\nid = 999\ndivisions = 2", "more.toml:2", "no such number")]
    [InlineData("[[members]]\nof_section = 'ROD'\nknid = 'truss'", "more.toml:3", "kind")]
    [InlineData("[damping]\nratio = '3 m'", "more.toml:2", "length")]
    [InlineData("import.slab = 'loads'", "more.toml:1", "slabs")]
    public void A_slip_in_the_overrides_is_refused_at_its_line(string overrides, string place, string cause)
    {
        string message = Assert.Throws<InputException>(() => scratch.Import(Sources.Text("store.s2k"), overrides)).Message;
        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_in_the_source_stays_text()
    {
        var model = scratch.Import(Sources.Text("store.s2k").Replace("BEAM", "\"a]\\ #'\tb\"", StringComparison.Ordinal));
        Assert.Contains(ModelFile.Read(scratch.Write("model.toml", model.Text)).Frame.Members, member => member.Section.Name == "a]\\ #'\tb");
    }

    [Fact]
    public void The_command_replaces_its_own_file_but_not_an_edited_one()
    {
        string source = Repository.Case("imports/store.s2k"), model = scratch["store.toml"];
        var json = Seismic("import", source, "--out", model, "--json").Json;
        Assert.Equal((12, 24), ((int)json["nodes"]!, (int)json["members"]!));
        Assert.NotEmpty(json["left_out"]!.AsArray());
        Assert.Equal(0, Seismic("import", source, "--out", model, "--overrides", scratch.Write("more.toml", "damping.ratio = 0.02")).ExitCode);
        Assert.Equal(0.02, ModelFile.Read(model).Frame.Damping.Ratio);

        string edited = File.ReadAllText(model).With("ratio = 0.02", "ratio = 0.04");
        Seismic("import", source, "--out", scratch.Write("store.toml", edited)).AssertRefused("edited");
        Seismic("import", source, "--out", scratch["more.toml"]).AssertRefused("not written by an import");
        Assert.Equal(edited, File.ReadAllText(model));
    }
}
