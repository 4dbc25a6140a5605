using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Studies;

/// <summary>The calibrations of a family.</summary>
public sealed class FamilyResult
{
    internal FamilyResult(IReadOnlyList<(FamilyCase Case, CalibrationResult Result)> cases) => Cases = cases;

    /// <summary>In the family's order.</summary>
    public IReadOnlyList<(FamilyCase Case, CalibrationResult Result)> Cases { get; }

    /// <summary>The case that needs the highest K1. One that no design can meet outranks all, and one that gravity governs needs none.</summary>
    public (FamilyCase Case, CalibrationResult Result) Governing => Cases.MaxBy(one => Need(one.Result));

    /// <summary>The campaign behind the governing answer, or behind the strongest design if there is no answer. Null if no frame could be designed.</summary>
    public CampaignResult? Evidence => Governing.Result is { Steps: [.., var strongest] } result && (result.Answer ?? strongest) is var step ? (step.Confirmation ?? step.Risk).Result : null;

    /// <summary>Whether it is one calibration that stands alone.</summary>
    internal bool IsSingle => Cases is [{ Case.Values: [] }];

    private static double Need(CalibrationResult result)
    {
        if (result.Answer is null)
        {
            return 2 + result.Steps.Select(step => step.CollapseProbability).LastOrDefault(1);
        }

        return result.End == CalibrationEnd.GravityGoverns ? 0 : result.Answer.K1;
    }
}
