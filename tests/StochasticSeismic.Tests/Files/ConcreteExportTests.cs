using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

public sealed class ConcreteExportTests : IDisposable
{
    private static readonly GroundMotion Shaking = new(new Accelerogram(0.01, [.. Enumerable.Range(0, 200).Select(i => i < 100 ? Math.Sin(0.02 * Math.PI * i) : 0)]));

    private readonly Scratch scratch = new();

    private Frame Portal => ModelFile.Read(scratch.Write("frame.toml", ConcreteSamples.Portal)).Frame;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_script_has_cover_core_and_bars_and_says_what_it_lacks()
    {
        string script = new OpenSeesExport(Portal with { Infills = InfilledPortal.Clamped().Infills }, Shaking).Script();
        Assert.All((string[])["Concrete02", "Concrete04", "Steel02", "Hysteretic", ";# infill 1", "never fails in shear"], part => Assert.Contains(part, script, StringComparison.Ordinal));
    }

    /// <summary>The laws differ, so the tolerance is that of two models, and not that of two solvers.</summary>
    [OpenSeesFact]
    public void A_concrete_frame_that_yields_drifts_about_as_far() => AssertSameDrift(Portal, 1.6, 0.25);

    [OpenSeesFact]
    public void An_infill_that_cracks_lets_its_frame_drift_as_far() => AssertSameDrift(InfilledPortal.Clamped(), 45, 0.05);

    private static void AssertSameDrift(Frame frame, double scale, double tolerance)
    {
        double ours = new ExplicitSolver(frame).Run(Shaking, scale, new()).Result.PeakStoreyDrift;
        Assert.InRange(ours, 0.004, 0.06);
        Near.Equal(OpenSees.Run(new(frame, Shaking) { Scale = scale }, "peak_storey_drift")[0], ours, tolerance);
    }
}
