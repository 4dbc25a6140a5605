using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Sketch;

namespace StochasticSeismic.Tests.Structures;

/// <summary>The storeys of structures of many kinds, as an engineer would count them.</summary>
public class StoreyTests
{
    private static readonly Dictionary<string, (Func<Frame> Frame, double[] Levels)> Structures = new()
    {
        ["a regular building"] = (() => Frames.ThreeStorey, [3.6, 7.2, 10.8]),
        ["a braced building"] = (() => ModelFile.Read(Repository.Case("braced.toml")).Frame, [3.6, 7.2, 10.8]),
        ["a shed with a crane and a roof truss"] = (() => ModelFile.Read(Repository.Case("faults/10-shed-has-seven-storeys.toml")).Frame, [11]),
        ["a portal"] = (() => Portal().ToFrame(), [4]),
        ["a portal with raking legs"] = (() => new Sketch().Path(Heavy, -4, 0, 0, 4, 12, 4, 17, 0).Mass(2e4, 0, 4, 12, 4).ToFrame(), [4]),
        ["a portal with one raking leg"] = (() => new Sketch().Path(Heavy, -4, 0, 0, 4, 12, 4, 12, 0).Mass(2e4, 0, 4, 12, 4).ToFrame(), [4]),
        ["raking legs on a portal"] = (() => Portal().Path(Heavy, 0, 4, 3, 7.5, 9, 7.5, 12, 4).Mass(1e4, 3, 7.5, 9, 7.5).ToFrame(), [4, 7.5]),
        ["an A-frame"] = (() => new Sketch().Path(Heavy, 0, 0, 5, 5, 10, 0).Mass(1e4, 5, 5).ToFrame(), [5]),
        ["a steep roof"] = (() => Portal().Path(Heavy, 0, 4, 6, 10, 12, 4).Mass(1e4, 6, 10).ToFrame(), [4]),
        ["a roof with one pitch"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 5, 12, 6.5, 12, 0).Mass(1e4, 0, 5, 12, 6.5).ToFrame(), [5]),
        ["a deep Pratt truss on top"] = (() => Truss(Portal(beam: false), 12, 4, 2.5).ToFrame(), [4]),
        ["a Warren truss on top"] = (() => Portal(beam: false).Path(Light, 0, 4, 4, 4, 8, 4, 12, 4, 10, 6.2, 8, 4, 6, 6.2, 4, 4, 2, 6.2, 0, 4).Path(Light, 2, 6.2, 6, 6.2, 10, 6.2).Mass(5e3, 2, 6.2, 6, 6.2, 10, 6.2).ToFrame(), [4]),
        ["braces in a V in the top storey"] = (() => Portal(beam: false).Path(Heavy, 0, 4, 6, 4, 12, 4, 12, 7.5, 0, 7.5, 0, 4).Path(Light, 0, 7.5, 6, 4, 12, 7.5).Mass(1e4, 0, 7.5, 12, 7.5).ToFrame(), [4, 7.5]),
        ["a storey planted on a beam"] = (() => Portal(beam: false).Path(Heavy, 0, 4, 3, 4, 9, 4, 12, 4).Path(Heavy, 3, 4, 3, 7, 9, 7, 9, 4).Mass(5e3, 3, 7, 9, 7).ToFrame(), [4, 7]),
        ["a platform that hangs from the beam"] = (() => Portal(beam: false).Path(Heavy, 0, 4, 3, 4, 9, 4, 12, 4).Path(Light, 3, 4, 3, 1.5, 9, 1.5, 9, 4).Mass(2e3, 3, 1.5, 9, 1.5).ToFrame(), [4]),
        ["a guyed aerial"] = (() => Portal(beam: false).Path(Heavy, 0, 4, 1, 4, 12, 4).Path(Thin, 0, 4, 0, 9, 1, 4).Mass(100, 0, 9).ToFrame(), [4]),
        ["a mezzanine"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 4, 0, 8, 12, 8, 12, 0).Path(Heavy, 0, 4, 5, 4, 5, 0).Mass(1e4, 0, 8, 12, 8, 5, 4).ToFrame(), [4, 8]),
        ["a ground floor on stubs"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 0.4, 0, 4, 6, 4, 6, 0.4, 6, 0).Path(Heavy, 0, 0.4, 6, 0.4).Mass(1e4, 0, 0.4, 6, 0.4, 0, 4, 6, 4).ToFrame(), [4]),
        ["knee braces on clad columns"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 5, 0, 6, 1, 6, 9, 6, 9, 0).Path(Light, 0, 5, 1, 6).Mass(2e3, 0, 5).Mass(1e4, 0, 6, 9, 6).ToFrame(), [6]),
        ["a stick of masses"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 3, 0, 6, 0, 9).Mass(1e4, 0, 3, 0, 6, 0, 9).ToFrame(), [3, 6, 9]),
        ["a mast"] = (() => new Sketch().Path(Heavy, 0, 0, 0, 30).ToFrame(), [30]),
        ["a hall with roof trusses, purlins and gable posts"] = (Hall, [8]),
        ["a steep roof in space, with a ridge beam"] = (() => new Sketch().Path(Heavy, [new Vector3D(0, 0, 0), new(0, 0, 4), new(4, 0, 8), new(4, 6, 8), new(0, 6, 4), new(0, 6, 0)])
            .Path(Heavy, [new Vector3D(8, 0, 0), new(8, 0, 4), new(4, 0, 8)]).Path(Heavy, [new Vector3D(8, 6, 0), new(8, 6, 4), new(4, 6, 8)]).Mass(5e3, [new Vector3D(4, 0, 8), new(4, 6, 8)]).ToFrame(), [4]),
        ["a lattice tower with a tank"] = (() => Tower(6e4), [16]),
        ["a lattice tower alone"] = (() => Tower(0), [4, 8, 12, 16]),
        ["a shed in space, with crane girders"] = (CraneShed, [9]),
    };

    public static TheoryData<string> Names => [.. Structures.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_levels_are_those_that_carry_the_mass_however_the_members_are_cut_and_whatever_hangs_on_them(string name)
    {
        var (frame, levels) = (Structures[name].Frame(), Structures[name].Levels);
        var original = new StoreyLayout(frame);
        Assert.Equal(levels, original.Levels);
        Assert.Equal(Enumerable.Range(0, levels.Length), original.Columns.Select(column => column.Storey).Distinct().Order());
        foreach (var random in Enumerable.Range(1, 60).Select(seed => new Random(seed)))
        {
            var altered = new StoreyLayout(frame.Cut(random).WithAppendage(random).WithAppendage(random).Cut(random));
            Assert.Equal(levels, altered.Levels);
            Assert.Equal(Ends(original), Ends(altered));
        }
    }

    [Fact]
    public void Any_tangle_of_members_has_rising_levels_each_with_a_column()
    {
        foreach (var random in Enumerable.Range(1, 1500).Select(seed => new Random(seed)))
        {
            Vector3D Point() => new(3 * random.Next(3), 4 * random.Next(2), 1.5 * random.Next(1, 7));
            Vector3D[] points = [new(0, 0, 0), new(6, 0, 0), .. Enumerable.Range(0, random.Next(1, 14)).Select(_ => Point()).Distinct()];
            var sketch = new Sketch();
            foreach (int i in Enumerable.Range(2, points.Length - 2))
            {
                sketch.Mass(random.Next(3) * random.Next(5000), [points[i]]);
                Array.ForEach([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(i)).Distinct()], other => sketch.Path(Heavy, [points[other], points[i]]));
            }

            var layout = new StoreyLayout(sketch.ToFrame());
            Assert.Equal(layout.Levels.Distinct().Order(), layout.Levels);
            Assert.Equal(Enumerable.Range(0, layout.Levels.Count), layout.Columns.Select(column => column.Storey).Distinct().Order());
            Assert.All(layout.Columns, column => Assert.True(column.Height > 0));
            Assert.True(layout.TypicalHeight > 0 && layout.RoofNode is not null);
        }
    }

    [Fact]
    public void A_column_that_passes_a_mezzanine_is_measured_over_its_whole_height() =>
        Assert.Equal([4, 4, 4, 8], new StoreyLayout(Structures["a mezzanine"].Frame()).Columns.Select(column => column.Height).Order());

    [Fact]
    public void A_floor_whose_mass_is_all_on_a_node_of_its_diaphragm_is_a_level()
    {
        var frame = new Sketch().Path(Heavy, 0, 0, 0, 4, 0, 7, 6, 7, 6, 4, 6, 0).Path(Heavy, 0, 4, 6, 4).Mass(1e4, 0, 7, 6, 7).Mass(3e4, 3, 4).ToFrame();
        Assert.Equal([4, 7], new StoreyLayout(frame.WithNode(7, node => node with { Fixed = Freedoms.Z | Freedoms.RY }) with { RigidFloors = [new([2, 5, 7])] }).Levels);
    }

    [Fact]
    public void Stated_levels_take_the_place_of_those_that_are_found()
    {
        var shed = new StoreyLayout(Structures["a shed with a crane and a roof truss"].Frame() with { Levels = [7.6, 11] });
        Assert.Equal([7.6, 11], shed.Levels);
        Assert.Equal([3.4, 3.4, 7.6, 7.6], shed.Columns.Select(column => Math.Round(column.Height, 6)).Order());
        Assert.All(new StoreyLayout(Frames.ThreeStorey with { Levels = [10.8] }).Columns, column => Assert.Equal((10.8, 3), (Math.Round(column.Height, 6), column.Members.Length)));
    }

    [Theory]
    [InlineData("levels = ['3 m']", "no column has a node at the level 3 m; the nearest are at 3.6 m")]
    [InlineData("levels = [3.6, 3.6]", "must rise")]
    [InlineData("levels = ['3 t']", "a length")]
    public void A_level_that_cannot_be_is_refused_at_its_line(string levels, string cause)
    {
        using var scratch = new Scratch();
        Scratch.Seismic("modal", scratch.Write("frame.toml", $"\n{levels}\n{Samples.Model}")).AssertRefused("frame.toml:2:", cause);
    }

    private static IEnumerable<(int, int, int)> Ends(StoreyLayout layout) => layout.Columns.Select(column => (column.Storey, column.Bottom, column.Top)).Order();

    /// <summary>12 m by 4 m, with 40 t.</summary>
    private static Sketch Portal(bool beam = true) => new Sketch().Path(Heavy, 0, 0, 0, 4).Path(Heavy, 12, 0, 12, 4).Path(Heavy, beam ? [0, 4, 12, 4] : (double[])[]).Mass(2e4, 0, 4, 12, 4);

    private static Sketch Truss(Sketch sketch, double span, double bottom, double depth)
    {
        for (double x = 0; x < span; x += 3)
        {
            sketch.Path(Light, x + 3, bottom + depth, x, bottom + depth, x, bottom, x + 3, bottom, x, bottom + depth).Mass(3e3, x, bottom + depth);
        }

        return sketch.Path(Light, span, bottom, span, bottom + depth);
    }

    /// <summary>Three trusses of 24 m, from 2.2 to 3.4 m deep. Those of the gables stand on a post every 6 m.</summary>
    private static Frame Hall()
    {
        var sketch = new Sketch();
        foreach (double y in (double[])[0, 6, 12])
        {
            Vector3D Bottom(int i) => new(3 * i, y, 8);
            Vector3D Top(int i) => new(3 * i, y, 11.4 - 0.3 * Math.Abs(i - 4));
            for (int i = 0; i <= 8; i++)
            {
                sketch.Path(Light, [Bottom(i), Top(i)]).Mass(4e3, [Top(i)]);
                sketch.Path(Light, i < 8 ? [Top(i), Top(i + 1), Bottom(i), Bottom(i + 1)] : Array.Empty<Vector3D>());
                sketch.Path(Light, y > 0 ? [Top(i), Top(i) - new Vector3D(0, 6, 0)] : Array.Empty<Vector3D>());
                sketch.Path(Heavy, i % (y == 6 ? 8 : 2) == 0 ? [new(3 * i, y, 0), Bottom(i)] : Array.Empty<Vector3D>());
            }
        }

        return sketch.ToFrame();
    }

    private static Frame Tower(double tank)
    {
        static Vector3D Corner(int corner, int level) => new((3 - 0.4 * level) * (corner % 4 is 0 or 3 ? 1 : -1), (3 - 0.4 * level) * (corner % 4 < 2 ? 1 : -1), 4 * level);
        var sketch = new Sketch();
        foreach (var (corner, level) in Enumerable.Range(0, 16).Select(i => (i % 4, i / 4)))
        {
            sketch.Path(Light, [Corner(corner, level), Corner(corner, level + 1), Corner(corner + 1, level + 1), Corner(corner, level)]).Mass(level == 3 ? tank / 4 : 0, [Corner(corner, level + 1)]);
        }

        return sketch.ToFrame();
    }

    private static Frame CraneShed()
    {
        var sketch = new Sketch();
        foreach (double y in (double[])[0, 6])
        {
            sketch.Path(Heavy, [new Vector3D(0, y, 0), new(0, y, 6), new(0, y, 9), new(18, y, 9), new(18, y, 6), new(18, y, 0)]).Mass(8e3, [new Vector3D(0, y, 6), new(0, y, 9), new(18, y, 9), new(18, y, 6)]);
        }

        foreach (var (x, z) in ((double, double)[])[(0, 6), (0, 9), (18, 6), (18, 9)])
        {
            sketch.Path(Heavy, [new Vector3D(x, 0, z), new(x, 6, z)]);
        }

        return sketch.ToFrame();
    }
}
