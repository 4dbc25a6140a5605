using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Scratch;

namespace StochasticSeismic.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private const string Mast = """
        nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 4], mass = "5 t" }]
        members = [{ id = 1, nodes = [1, 2], section = "post" }]
        line_loads = [{ members = 1, force = ["1 kN/m", 0, 0], from = 0.5, factors = [0, 2] }]
        materials.steel = { E = "200 GPa", fy = "300 MPa", density = 0 }
        sections.post = { shape = "rectangle", h = "200 mm", b = "200 mm", material = "steel" }
        analysis.shear_deformation = false
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_tells_the_mass_the_period_the_step_and_the_warnings()
    {
        var json = Seismic("check", scratch.Write("mast.toml", Mast), "--json").Json;
        Assert.Equal((5000, 2000, 4), ((double)json["mass_kg"]!, (double)json["loads_n"]![0]!, (double)json["levels_m"]![0]!));
        Near.Equal(Math.Sqrt(3 * 200e9 * Math.Pow(0.2, 4) / 12 / 64 / 5000) / Math.Tau, (double)json["modes"]![0]!["frequency_hz"]!, 1e-6);
        Assert.Equal(new ExplicitSolver(ModelFile.Read(scratch["mast.toml"]).Frame).Step.Size, (double)json["step_s"]!);
        Assert.True((double)json["campaign"]!["core_seconds"]! > 0);
        Assert.Contains("the frame has no damping", json["warnings"]!.AsArray().Select(warning => (string)warning!));
    }

    [Fact]
    public void A_frame_that_no_history_takes_still_has_its_periods()
    {
        var reply = Seismic("check", scratch.Write("mast.toml", Mast.With("\"post\" }]", "\"post\", eccentricity = [0.1, 0, 0] }]")));
        Assert.Equal(0, reply.ExitCode);
        Assert.Contains("period, s", reply.Output, StringComparison.Ordinal);
        Assert.Contains("would be refused: " + scratch["mast.toml"] + ":2:", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mechanism_is_refused_after_its_mass_is_told()
    {
        var reply = Seismic("check", scratch.Write("mast.toml", Mast.With("\"all\"", "[\"x\", \"y\", \"z\"]")));
        Assert.Equal(2, reply.ExitCode);
        Assert.Contains("Mass: 5 t", reply.Output, StringComparison.Ordinal);
        Assert.Contains("mechanism", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_mass_of_shells_and_solids_is_that_of_their_volume() => Near.Equal(2000 * 1.5 + 2500 * 0.2 * Math.Sqrt(2) + 100 * Math.Sqrt(2), FrameMass.Of(ModelFile.Read(scratch.Write("block.toml", """
        nodes = [
          { id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [1, 0, 0], fix = "all" }, { id = 3, at = [1, 1, 0], fix = "all" }, { id = 4, at = [0, 1, 0], fix = "all" },
          { id = 5, at = [0, 0, 1] }, { id = 6, at = [1, 0, 2] }, { id = 7, at = [1, 1, 2] }, { id = 8, at = [0, 1, 1] },
        ]
        shells = [{ id = 1, nodes = [5, 6, 7, 8], thickness = "200 mm", material = "B25", weight = "100 kg/m2" }]
        solids = [{ id = 1, nodes = [1, 2, 3, 4, 5, 6, 7, 8], material = "soil" }]
        materials.soil = { E = "30 MPa", density = 2000 }
        """)).Frame).Total, 1e-12);
}
