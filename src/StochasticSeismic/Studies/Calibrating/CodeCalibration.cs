using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>Joins design and calibration.</summary>
public static class CodeCalibration
{
    /// <summary>A calibration that sizes a frame by a code for each K1 that it tries.</summary>
    /// <param name="frame">Its groups are its members' section names.</param>
    /// <param name="code">Its own K1 is not used.</param>
    /// <param name="brief">The groups, their candidates and the rules.</param>
    /// <param name="campaign">As <see cref="Calibration.Campaign"/>.</param>
    /// <param name="cancellation">Stops a design.</param>
    public static Calibration Of(Frame frame, SeismicCode code, DesignBrief brief, Func<Frame, double, Campaign> campaign, CancellationToken cancellation = default) =>
        Of(frame, code, brief, campaign, (_, _) => { }, cancellation);

    /// <summary>The same, which tells why a K1 has no design.</summary>
    internal static Calibration Of(Frame frame, SeismicCode code, DesignBrief brief, Func<Frame, double, Campaign> campaign, Action<double, DesignException> refused, CancellationToken cancellation) =>
        new() { Design = k1 => Size(frame, code with { K1 = k1 }, brief, refused, cancellation), Campaign = campaign };

    private static SizedFrame? Size(Frame frame, SeismicCode code, DesignBrief brief, Action<double, DesignException> refused, CancellationToken cancellation)
    {
        try
        {
            var design = FrameDesign.Run(frame, code, brief, cancellation);
            string sections = string.Join(", ", design.Groups.Select(group => $"{group.Section.Name}: {group.Description}"));
            return new(design.Frame, design.SteelMass, sections, design.GravityGoverns)
            {
                ConcreteVolume = design.ConcreteVolume,
                BarMass = design.BarMass,
                Theta = design.Theta,
                RulesNotApplied = design.RulesNotApplied,
            };
        }
        catch (DesignException error)
        {
            refused(code.K1, error);
            return null;
        }
    }
}
