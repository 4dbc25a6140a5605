using StochasticSeismic.Files;

namespace StochasticSeismic.Verification;

/// <summary>One of our figures beside its reference.</summary>
/// <param name="Quantity">What it is, with its unit.</param>
/// <param name="Reference">The independent answer.</param>
/// <param name="Ours">Ours.</param>
/// <param name="LiraError">The error that the LIRA report gives for it, as a share.</param>
internal sealed record Figure(string Quantity, double Reference, double Ours, double? LiraError = null)
{
    /// <summary>The error is a share of this, where the reference itself is zero.</summary>
    public double? Scale { get; init; }

    /// <summary>Half a unit in the last place that the reference is published to. An error within it cannot be told from none.</summary>
    public double Rounding { get; init; }

    /// <summary>Whether the manual admits that LIRA comes nearer here. The tests hold the manual to that.</summary>
    public bool IsAdmittedWorse { get; init; }

    public double Error => (Ours - Reference) / (Scale ?? Reference);

    public bool IsWorseThanLira => Math.Abs(Error) - Rounding / Math.Abs(Scale ?? Reference) > LiraError + 5e-6;
}

/// <summary>A structure with a known answer.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Source">Where the answer comes from.</param>
/// <param name="Tolerance">1 %; 2 % for large rotations, limit loads and the usual tests of a shell; more against a measurement or another kind of model.</param>
/// <param name="Run">Analyses it.</param>
internal sealed record Case(string Name, string Source, double Tolerance, Func<IEnumerable<Figure>> Run)
{
    public const double Tf = 1000 * StandardGravity.Acceleration;

    /// <summary>Whether the reference comes from this program too, by another route. Such a case is no independent check.</summary>
    public bool IsSelfComparison { get; init; }

    /// <summary>Whether the reference was measured. Who comes nearer to it is then a matter of chance, so LIRA's error is no bound.</summary>
    public bool IsMeasured { get; init; }

    public static IReadOnlyList<Case> All => [.. LiraCases.All, .. StagedCases.All, .. PublishedCases.All, .. ClosedFormCases.All, .. PlateCases.All, .. BuildingCases.All, .. ElementCases.All];

    /// <summary>One of the files in tests/cases/verification.</summary>
    public static ModelFile Model(string name) => ModelFile.Read(Path.Combine(AppContext.BaseDirectory, "verification", name + ".toml"));

    public static StaticState Nonlinear(Frame frame) =>
        StaticAnalysis.Nonlinear(frame) is { Converged: true } result ? result.State : throw new InvalidOperationException("The analysis did not converge.");

    public static double Limit(Frame frame) =>
        LimitAnalysis.Run(frame) is { Kind: not (LimitKind.NotConverged or LimitKind.NotFound) } limit ? limit.LoadFactor : throw new InvalidOperationException("No limit was found.");
}
