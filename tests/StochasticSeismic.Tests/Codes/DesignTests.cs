using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public class DesignTests
{
    private static readonly MemberRules Rolled = new(BucklingCurve.B, BucklingCurve.C);

    private static readonly DesignBrief Brief = new([new("column", Series("HEB")), new("beam", Series("IPE")) { Rules = Rolled with { RestraintSpacing = 1 } }], Rolled);

    /// <summary>A propped cantilever under w has w l^2 / 8 at its clamp, w l^2 / 16 of the other sign in the middle, and a shear of 5 w l / 8.</summary>
    [Theory]
    [InlineData(1, true)]
    [InlineData(4, false)]
    public void Gravity_forces_include_the_load_between_the_ends(int divisions, bool strong)
    {
        const double W = 1000 * Frames.G, L = 6;
        var frame = new Frame
        {
            Nodes = [Frames.Support(1, 0, 0, 0), new(2, new(L, 0, 0)) { Fixed = Freedoms.Translations }],
            Members = [new(1, 1, 2, new("beam", Frames.H200, Frames.Elastic)) { Divisions = divisions, Web = strong ? Vector3D.UnitZ : Vector3D.UnitY }],
            LineLoads = [new(1) { Mass = 1000 }],
            ShearDeformation = false,
        };
        var stations = new Stations(new LinearSystem(new Mesh(frame)));
        var along = stations.Of(frame.Members[0]).Select(station => DesignForces.At(stations.Sustained(), station))
            .Select(forces => strong ? (Shear: forces.StrongShear, Moment: forces.StrongMoment) : (Shear: forces.WeakShear, Moment: forces.WeakMoment)).ToArray();
        Near.Equal(W * L * L / 8, Math.Abs(along[0].Moment), 1e-9);
        Near.Equal(-0.5, along[along.Length / 2].Moment / along[0].Moment, 1e-9);
        Near.Equal(5 * W * L / 8, Math.Abs(along[0].Shear), 1e-9);
        Near.Equal(-0.6, along[^1].Shear / along[0].Shear, 1e-9);
    }

    /// <summary>A 6 m span under 20 kN/m / 0.9 has 100 kN m and needs W = 342 cm3 at Ry = 300 / 1.025 MPa. IPE 240 has 324 and IPE 270 has 429.</summary>
    [Fact]
    public void A_simple_beam_gets_the_section_that_its_moment_needs_and_gravity_governs()
    {
        var frame = new Frame
        {
            Nodes = [new(1, default) { Fixed = Freedoms.Translations }, new(2, new(6, 0, 0)) { Fixed = Freedoms.Z, Mass = 10 }],
            Members = [new(1, 1, 2, new("beam", Frames.H200, Frames.Plastic))],
            LineLoads = [new(1) { Force = new(0, 0, -20e3) }],
            Plane = FramePlane.XZ,
        };
        var design = FrameDesign.Run(frame, Buildings.Russian, Brief with { Groups = [Brief.Groups[1]] });
        Assert.Equal(("IPE 270", Check.Strength, false, true), (design.Groups[0].Section.Catalogue!.Name, design.Members[1].Check, design.Members[1].Seismic, design.GravityGoverns));
        Near.Equal(100e3 / (429e-6 * 300e6 / 1.025), design.Members[1].Ratio, 1e-3);
    }

    [Fact]
    public void On_random_buildings_all_checks_pass_and_no_group_could_be_lighter()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 8; trial++)
        {
            double[] Bays() => [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => 4 + 3 * random.NextDouble())];
            var building = Buildings.Grid(Bays(), trial % 2 == 0 ? [] : Bays(), random.Next(1, 4), Frames.Plastic with { Density = 7850 }) with { FloorSpan = FloorSpan.Both, RigidFloors = trial % 4 == 1 };
            var code = Buildings.Russian with { K1 = 0.15 + 0.5 * random.NextDouble() };
            var brief = Brief with { DriftLimit = trial % 3 == 0 ? 0.015 : null };
            var design = FrameDesign.Run(building.ToFrame(), code, brief);
            Assert.InRange(design.Response.ElasticDrift, 0, brief.DriftLimit ?? 1);
            AssertLightest(design, brief);
        }
    }

    [Fact]
    public void A_lower_K1_never_makes_the_stand_in_heavier()
    {
        var study = StudyFile.Read(Buildings.Experiment("space-frame/design.toml"));
        FrameDesign[] designs = [.. ((double[])[0.02, 0.12, 0.14, study.Code.K1, 0.4]).Select(k1 => study.Design(study.Code with { K1 = k1 }, study.ReadBrief()))];
        Assert.Equal(designs.Select(design => design.SteelMass).Order(), designs.Select(design => design.SteelMass));
        Assert.Equal((true, false), (designs[0].GravityGoverns, designs[3].GravityGoverns));
    }

    [Theory]
    [InlineData("space-frame/design.toml")]
    [InlineData("capacity-spectrum/study.toml")]
    public void An_experiments_frame_is_what_design_writes(string path)
    {
        var study = StudyFile.Read(Buildings.Experiment(path));
        var design = study.Design(study.Code, study.ReadBrief());
        AssertLightest(design, study.ReadBrief());
        Assert.Equal(File.ReadAllText(Buildings.Experiment(Path.Combine(Path.GetDirectoryName(path)!, "frame.toml"))), study.SizedModelText(design, "."));
    }

    [Fact]
    public void The_result_owes_nothing_to_the_sections_given()
    {
        var frame = Buildings.Grid([6, 6], [], 3, Frames.Plastic with { Density = 7850 }).ToFrame();
        var slight = frame with { Members = [.. frame.Members.Select(member => member with { Section = member.Section with { Shape = new SolidRectangle(0.01, 0.01) } })] };
        Assert.Equal(FrameDesign.Run(frame, Buildings.Russian, Brief).SteelMass, FrameDesign.Run(slight, Buildings.Russian, Brief).SteelMass);
    }

    private static CatalogueSection[] Series(string name) => [.. SectionCatalogue.BuiltIn.Sections.Where(entry => entry.Series == name)];

    /// <summary>Checks the frame afresh as it stands, and again with each group one section lighter.</summary>
    private static void AssertLightest(FrameDesign design, DesignBrief brief)
    {
        FrameCheck Checked(Frame frame) => new(frame, new(frame, design.Response.Code, brief));
        Assert.True(Checked(design.Frame).Passes);
        Assert.All(design.Frame.Members, member => Assert.InRange(design.Members[member.Id].Ratio, 0, 1));
        foreach (var (group, section) in brief.Groups.Zip(design.Groups, (group, chosen) => (group, chosen.Section)))
        {
            if (group.Candidates.Where(entry => entry.Shape.Area < section.Shape.Area).MaxBy(entry => entry.Shape.Area)?.Shape is { } shape)
            {
                var lighter = section with { Shape = shape, Material = section.Material.Grade?.MaterialFor(shape, section.Material) ?? section.Material };
                Assert.False(Checked(design.Frame with { Members = [.. design.Frame.Members.Select(member => member.Section == section ? member with { Section = lighter } : member)] }).Passes);
            }
        }
    }
}
