using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests.Members;

/// <summary>One small hall with every kind of member, load and mass together.</summary>
public sealed class MixedFrameTests
{
    private const string Hall = """
        nodes = [
          { id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [5, 0, 0], fix = "all" }, { id = 3, at = [5, 4, 0], fix = "all" }, { id = 4, at = [0, 4, 0], fix = "all" },
          { id = 5, at = [0, 0, 3], mass = "6 t", inertia = { ry = "1 t m2" } }, { id = 6, at = [5, 0, 3], mass = "6 t" }, { id = 7, at = [5, 4, 3], mass = "6 t", inertia = { y = "2 t" } },
          { id = 8, at = [0, 4, 3], mass = "6 t" }, { id = 9, at = [2, 2.5, 3], inertia = { x = "4 t", y = "1 t", rz = "9 t m2" } },
        ]
        members = [
          { id = 1, nodes = [1, 5], section = "IPE 270", end_section = "IPE 180", material = "ideal" },
          { id = 2, nodes = [6, 2], section = "IPE 180", end_section = "IPE 270", material = "tested" },
          { id = 3, nodes = [3, 7], section = "2L125x10", material = "ideal" },
          { id = 4, nodes = [4, 8], section = "UPN 220", material = "tested" },
          { id = 5, nodes = [5, 6], section = "1/2 IPE 400", material = "hardening" },
          { id = 6, nodes = [6, 7], section = "20П", material = "hardening", release = { start = ["both", "torsion"], end = "axial" } },
          { id = 7, nodes = [7, 8], section = "I20", material = "ideal" },
          { id = 8, nodes = [1, 8], section = "L63x5", material = "ideal", bow = "1/300", release = { start = ["both", "torsion"], end = "both" } },
          { id = 9, nodes = [2, 7], section = "L75x50x6", material = "tested", kind = "truss", bow = "1/300" },
        ]
        point_loads = [{ member = 5, at = 0.42, mass = "1 t", force = [0, 0, "-2 kN"] }, { member = 8, at = 0.45, mass = 5 }]
        rigid_floors = [{ z = 3 }]
        damping = { ratio = 0.03 }
        materials.ideal = { E = "200 GPa", fy = "250 MPa", limit_plastic_strain = 0.15 }
        materials.hardening = { grade = "C255", hardening = "sp16" }
        materials.tested = { grade = "C255", behaviour = "tested" }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_yields_and_falls_with_its_energy_in_balance_and_the_same_bits_in_any_layout(bool isSingle)
    {
        var solver = new ExplicitSolver(Read(Hall));
        Accelerogram Tone(double frequency) => new(0.01, [.. Enumerable.Range(0, 200).Select(i => Math.Sin(Math.Tau * frequency * 0.01 * i))]);
        var motion = new GroundMotion(Tone(2.1), Tone(1.3)) { RZ = Tone(3).Scaled(0.05) };
        Trial[] trials = [new(motion, 0.3), new(motion, 25), new(motion, 4) { Variation = new() { Mass = 1.2, YieldStress = 0.9 } }];
        var results = new Layout(VectorWidth.Widest, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);

        Assert.All(results, result => Assert.Equal((0, true), (result.Retries, result.EnergyError < 0.01)));
        Assert.Equal((true, true), (results[0].Outcome is Survived, results[1].Outcome is Collapsed));
        Assert.Equal(results.Select(Bundles.Bits), new Layout(VectorWidth.Bits128, isSingle, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bundles.Bits));
    }

    [Fact]
    public void Tapered_concrete_has_periods_and_is_refused_where_it_would_yield()
    {
        var frame = Read("""
            nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 3], mass = "5 t" }]
            members = [{ id = 1, nodes = [1, 2], section = "a", end_section = "b" }]
            sections.a = { shape = "rectangle", h = 0.6, b = 0.3, material = "B25" }
            sections.b = { shape = "rectangle", h = 0.3, b = 0.3, material = "B25" }
            """);
        double Frequency(Section section) => ModalAnalysis.MainFrequency(frame with { Members = [new(1, 1, 2, section) { Divisions = 4 }] }, Freedoms.X);

        Assert.InRange(ModalAnalysis.MainFrequency(frame, Freedoms.X), Frequency(frame.Members[0].EndSection!), Frequency(frame.Members[0].Section));
        Assert.Contains("member 1 is tapered and of concrete", Assert.Throws<FrameException>(() => new ExplicitSolver(frame)).Message, StringComparison.Ordinal);
    }

    private static Frame Read(string model)
    {
        using var scratch = new Scratch();
        return ModelFile.Read(scratch.Write("m.toml", model)).Frame;
    }
}
