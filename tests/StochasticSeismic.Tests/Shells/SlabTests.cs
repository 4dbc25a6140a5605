using StochasticSeismic.Mechanics;
using StochasticSeismic.Verification;
using static StochasticSeismic.Tests.Slabs;

namespace StochasticSeismic.Tests;

/// <summary>Slabs, walls and soil as a model file gives them, against closed forms.</summary>
public class SlabTests
{
    /// <summary>Navier: 0.00406235 q a^4 / D, and a moment of 0.0478864 q a^2, at nu = 0.3. A turned one gets the same mesh.</summary>
    [Theory]
    [InlineData("[[0, 0, 0], [4, 0, 0], [4, 4, 0], [0, 4, 0]]", 2, 2)]
    [InlineData("[[0, 0, 0], [-2.4, 3.2, 0], [0.8, 5.6, 0], [3.2, 2.4, 0]]", 0.4, 2.8)]
    public void A_simply_supported_slab_sags_as_Navier_says(string corners, double x, double y)
    {
        var frame = Read($$"""
            slabs = [{ id = 1, corners = {{corners}}, thickness = 0.02, material = "C255", pressure = "1 kPa", mesh_size = 0.2, edges = [{ edge = "all", fix = ["x", "y", "z"] }] }]
            analysis = { gravity = false, shear_deformation = false }
            """).Frame;
        var state = StaticAnalysis.Linear(frame);

        Assert.Equal(400, frame.Shells.Count);
        Near.Equal(0.00406235 * 1000 * 256 * 12 * 0.91 / (frame.Shells[0].Material.ElasticModulus * 8e-6), -state.Nodes[frame.NodeAt(x, y, 0)].Displacement.Z, 0.002);
        Near.Equal(0.0478864 * 16_000, state.Stresses.Shells.Single(at => at.Node == frame.NodeAt(x, y, 0)).Moment.X, 0.005);
    }

    /// <summary>A clamped circle sags by q R^4 / 64 D.</summary>
    [Fact]
    public void A_round_slab_is_meshed_with_triangles_at_its_edge()
    {
        string corners = string.Join(", ", Enumerable.Range(0, 60).Select(i => Invariant($"[{2 * double.CosPi(i / 30.0)}, {2 * double.SinPi(i / 30.0)}, 0]")));
        var frame = Read($$"""
            nodes = [{ id = 1, at = [0, 0, 0] }]
            slabs = [{ id = 1, corners = [{{corners}}], thickness = 0.02, material = "light", pressure = 1, mesh_size = 0.2, edges = [{ edge = "all", fix = "all" }] }]
            {{Concrete}}
            """).Frame;

        Near.Equal(16 * 12 * 0.96 / (64 * 30e9 * 8e-6), -StaticAnalysis.Linear(frame).Nodes[1].Displacement.Z, 0.01);
    }

    /// <summary>A mesh that leaves a gap, or has a node in the middle of an edge, has free edges inside; one that overlaps has too much area.</summary>
    [Fact]
    public void Random_slabs_with_an_opening_on_slanting_walls_are_covered_once_and_meet_the_walls()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new SeededRandom(seed);
            Vector3D[] Ring(int count, double radius) => [.. Enumerable.Range(0, count).Select(i => (i + 0.6 * random.NextDouble()) * 2 / count)
                .Select(turn => radius * (0.7 + 0.6 * random.NextDouble()) * new Vector3D(double.CosPi(turn), double.SinPi(turn), 0))];
            Vector3D[] outline = Ring(5 + seed % 4, 7), opening = Ring(3 + seed % 2, 1.2);
            static string Listed(IEnumerable<Vector3D> points) => $"[{string.Join(", ", points.Select(point => Invariant($"[{point.X}, {point.Y}, {point.Z}]")))}]";
            string Wall(int i, Vector3D a, Vector3D b) => Invariant(
                $$"""{ id = {{i}}, corners = {{Listed([a, b, b - 3 * Vector3D.UnitZ, a - 3 * Vector3D.UnitZ])}}, thickness = 0.2, material = "light", mesh_size = {{0.6 + 0.2 * i}}, edges = [{ edge = "bottom", fix = "all" }] }""");
            var frame = Read($$"""
                slabs = [{ id = 1, corners = {{Listed(outline)}}, openings = [{{Listed(opening)}}], thickness = 0.2, material = "light", pressure = 1 }]
                walls = [{{string.Join(", ", outline.Select((corner, i) => Wall(i, corner, outline[(i + 1) % outline.Length])))}}]
                {{Concrete}}
                """).Frame;
            var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
            double free = frame.Shells.SelectMany(shell => shell.Edges).CountBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
                .Where(edge => edge.Value == 1 && Math.Max(at[edge.Key.Item1].Z, at[edge.Key.Item2].Z) > -2.999).Sum(edge => (at[edge.Key.Item1] - at[edge.Key.Item2]).Length);

            Near.Equal(opening.Select((corner, i) => (corner - opening[(i + 1) % opening.Length]).Length).Sum(), free, 1e-6, Invariant($"seed {seed}"));
            Near.Equal(PlateOutline.AreaOf(outline).Length - PlateOutline.AreaOf(opening).Length, StaticAnalysis.Linear(frame).Nodes.Values.Sum(node => node.Reaction.Z), 1e-6, Invariant($"seed {seed}"));
        }
    }

    /// <summary>A flange of 0.6 by 0.1 m on a rib of 0.2 by 0.4, over 12 m, sags by 5 q L^4 / 384 E I of the whole section. Either the rib or the slab may be shifted.</summary>
    [Theory]
    [InlineData(", eccentricity = [0, 0, -0.25]", "")]
    [InlineData("", ", offset = 0.25")]
    public void A_slab_on_an_offset_rib_acts_as_one_section(string ofRib, string ofSlab)
    {
        var frame = Read($$"""
            nodes = [{ id = 1, at = [0, 0, 0], fix = ["x", "y", "z", "rx"] }, { id = 2, at = [12, 0, 0], fix = ["y", "z", "rx"] }]
            members = [{ id = 1, nodes = [1, 2], section = "rib"{{ofRib}} }]
            slabs = [{ id = 1, corners = [[0, -0.3, 0], [12, -0.3, 0], [12, 0.3, 0], [0, 0.3, 0]], thickness = 0.1, material = "light", pressure = "10 kPa", mesh_size = 0.3{{ofSlab}} }]
            sections.rib = { shape = "rectangle", h = 0.4, b = 0.2, material = "light" }
            analysis = { shear_deformation = false }
            {{Concrete}}
            """).Frame;
        var state = StaticAnalysis.Linear(frame);
        double coupling = 0.06 * 0.08 / 0.14 * 0.25, inertia = 0.6e-3 / 12 + 0.2 * 0.064 / 12 + coupling * 0.25;

        Near.Equal(5 * 6000 * Math.Pow(12, 4) / (384 * 30e9 * inertia), -state.Nodes[frame.NodeAt(6, 0, 0)].Displacement.Z, 0.005);
        Near.Equal(6000 * 144 / 8 * coupling / inertia, state.Members[1].Sections.Max(at => at.Axial), 0.005);
        Near.Equal(36_000, state.Nodes[2].Reaction.Z, 1e-6);
    }

    /// <summary>Hertz: a wide plate on a bed sinks under a force by P / (8 sqrt(k D)).</summary>
    [Fact]
    public void A_slab_on_a_bed_sinks_as_Hertz_says()
    {
        var state = StaticAnalysis.Linear(Read($$"""
            nodes = [{ id = 1, at = [0, 0, 0] }]
            loads = [{ node = 1, force = [0, 0, "-100 kN"] }]
            slabs = [{ id = 1, corners = [[-5, -5, 0], [5, -5, 0], [5, 5, 0], [-5, 5, 0]], thickness = 0.2, material = "light", bed = "20 MN/m3", bed_shear = "10 MN/m3", mesh_size = 0.2 }]
            analysis = { shear_deformation = false }
            {{Concrete}}
            """).Frame);

        Near.Equal(1e5 / (8 * Math.Sqrt(20e6 * 30e9 * 0.008 / (12 * 0.96))), -state.Nodes[1].Displacement.Z, 0.01);
        Near.Equal(1e5, state.Nodes.Values.Sum(node => node.Reaction.Z), 1e-9);
    }

    [Theory]
    [InlineData("")]
    [InlineData("offsets = true\nbeam_divisions = 3")]
    [InlineData("rigid_floors = true")]
    public void A_building_s_slabs_bring_their_mass_and_keep_its_members_and_storeys(string keys)
    {
        Frame bare = Read(Building(keys)).Frame, frame = Read(Building(keys + "\nslabs = { thickness = 0.15, material = \"c\", openings = [{ x = [1, 3], y = [0, 2] }] }")).Frame;
        double Weight(Frame model) => StaticAnalysis.Linear(model).Nodes.Values.Sum(node => node.Reaction.Z);

        Assert.Equal(bare.Members, frame.Members, (a, b) => (a.Id, a.Start, a.End) == (b.Id, b.Start, b.End));
        Assert.Equal([4, 7.6], new StoreyLayout(frame).Levels);
        Near.Equal(Weight(bare) + 2 * (56 * 375 * StandardGravity.Acceleration - 4 * 6000), Weight(frame), 1e-9);
    }

    [Fact]
    public void A_building_of_walls_alone_has_storeys() => Assert.Equal([3, 6, 9, 12, 15], new StoreyLayout(Case.Model("panel-building").Frame).Levels);

    [Fact]
    public void Building_in_stages_takes_away_the_false_tension_beside_a_core()
    {
        var erection = Case.Model("core-building").Erection;
        int top = BuildingCases.ColumnBesideCore(erection.Whole, 11);
        double atOnce = StaticAnalysis.Linear(erection.Whole).Members[top].Axial, staged = StaticAnalysis.Linear(erection)[^1].State.Members[top].Axial;

        Assert.True(atOnce > 0 && staged < 0, Invariant($"{atOnce} N at once, and {staged} N in stages"));
    }

    [Fact]
    public void A_wall_that_is_put_in_late_is_free_of_stress_and_one_that_is_taken_out_leaves_no_trace()
    {
        var erection = Read(Building("", """
            walls = [{ id = 1, corners = [1, 2, 8, 7], thickness = 0.2, material = "light" }]
            stages = [{ loads = [{ node = 13, force = [1e4, 0, 0] }] }, { add_walls = [1] }, { loads = [{ node = 13, force = [1e4, 0, 0] }] }, { remove_walls = [1] }]
            """)).Erection;
        var stages = StaticAnalysis.Linear(erection);
        var bare = StaticAnalysis.Linear(Read(Building("", "loads = [{ node = 13, force = [2e4, 0, 0] }]")).Frame);

        Assert.All(stages[1].State.Stresses.Shells, at => Assert.InRange(at.Top.VonMises, 0, 1e-2));
        Assert.Contains(stages[2].State.Stresses.Shells, at => at.Top.VonMises > 1e4);
        Near.Equal(bare.Nodes[13].Displacement.X, stages[3].State.Nodes[13].Displacement.X, 1e-3);
    }

    [Theory]
    [InlineData("slabs = { thickness = 0.15, material = \"c\", superelement = true }", "", 1)]
    [InlineData("rigid_floors = true\nslabs = [{ thickness = 0.15, material = \"c\", superelement = true }, { thickness = 0.1, material = \"c\", superelement = true }]", "", 2)]
    [InlineData(
        "slabs = { thickness = 0.15, material = \"c\", superelement = \"storey\" }",
        "displacements = [{ node = 2, z = -0.01 }]\nwalls = [{ id = 1, corners = [[2, 1, 0], [5, 4, 0], [5, 4, 4], [2, 1, 4]], thickness = 0.2, material = \"c\", superelement = \"storey\", edges = [{ edge = 1, fix = \"all\" }] }]",
        2)]
    public void Superelements_give_the_full_model_s_statics_and_periods(string keys, string top, int condensations)
    {
        var frame = Read(Building(keys, top)).Frame;
        var full = frame with { Superelements = [] };
        var (expected, actual) = (StaticAnalysis.Linear(full), StaticAnalysis.Linear(frame));

        Assert.Equal(condensations, new LinearSystem(new Mesh(frame)).Condensations);
        Assert.All(expected.Nodes, node => Assert.InRange((actual.Nodes[node.Key].Displacement - node.Value.Displacement).Length, 0, 1e-11));
        Assert.All(expected.Stresses.Shells.Zip(actual.Stresses.Shells), pair => Assert.Equal(pair.First.Top.X, pair.Second.Top.X, 1e-2));
        Assert.All(ModalAnalysis.Run(full, 20).Modes.Zip(ModalAnalysis.Run(frame, 20).Modes), pair => Near.Equal(pair.First.Period, pair.Second.Period, 0.001));
    }

    /// <summary>Two independent routes. The mesh under a footing is coarse, and its edge bears too widely.</summary>
    [Fact]
    public void A_footing_s_springs_are_near_those_of_a_block_of_soil()
    {
        var frame = Read("""
            nodes = [{ id = 1, at = [0, 0, 0], footing = { size = [3, 2] } }]
            soil = { size = 80, layers = [{ thickness = 60, G = "50 MPa", nu = 0.3 }] }
            """).Frame;
        var moved = StaticAnalysis.Linear(frame with { Loads = [new(1, new(0, 0, 1), new(1, 1, 1))] }).Nodes[1];
        var footing = new Footing(3, 2, frame.Solids[0].Material);

        Assert.InRange(1 / moved.Displacement.Z / footing.Spring.Z, 1, 1.15);
        Assert.All(Enumerable.Range(0, 3), axis => Assert.InRange(1 / moved.Rotation[axis] / footing.RotationalSpring[axis], 1, 1.4));
    }

    /// <summary>Under a footing that is wide beside its waves, the soil is a column: its impedance is rho v A.</summary>
    [Fact]
    public void A_footing_s_dashpots_are_the_soil_s_impedance()
    {
        var node = Read(Building("footings = { size = [3, 2], mass = \"6 t\", frequency = 1e4, soil = { vs = 200, nu = 0.25, density = 1800 } }")).Frame.Nodes[0];

        Assert.Equal((Freedoms.None, 6000), (node.Fixed, node.Mass));
        Near.Equal(1800 * 200 * 6, node.Dashpot!.Along.X, 1e-12);
        Near.Equal(1800 * 200 * Math.Sqrt(3) * 6, node.Dashpot.Along.Z, 1e-12);
        Near.Equal(1800 * 200 * Math.Sqrt(3) * 2 * 27 / 12, node.Dashpot.About.Y, 1e-4);
    }
}
