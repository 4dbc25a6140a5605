using StochasticSeismic.Campaigns;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>What can be known of a frame before it is shaken: its mass, storeys and periods, its step, what a campaign will cost, and what is doubtful in it.</summary>
public sealed class ModelCheck
{
    /// <summary>The motions of the campaign whose cost is told.</summary>
    public const int Motions = 100;

    /// <summary>The length of each, in s.</summary>
    public const double Duration = 30;

    /// <summary>About what one search for Kz takes.</summary>
    private const int TrialsPerMotion = 9;

    /// <summary>A frame is settled under its weight only if one of its trials would take less than this, in s.</summary>
    private const double QuickTrial = 4;

    private readonly List<string?> warnings = [];

    /// <param name="frame">The frame.</param>
    /// <param name="modes">How many to find.</param>
    /// <param name="isThorough">Whether to settle it under its weight however long that takes.</param>
    /// <param name="cancellation">Stops the settling.</param>
    /// <exception cref="FrameException">The frame is not valid, or its levels are not.</exception>
    public ModelCheck(Frame frame, int modes = 6, bool isThorough = false, CancellationToken cancellation = default)
    {
        (Mass, Storeys, Steel) = (FrameMass.Of(frame), new(frame), SteelUse.Of(frame));
        if (frame.Members.Where(member => !member.Section.Material.Law.Yields).ToArray() is [var first, ..] elastic)
        {
            warnings.Add(Invariant($"{elastic.Length} of the {frame.Members.Count} members are elastic, and can never fail; the first is member {first.Id}"));
        }

        try
        {
            Modal = ModalAnalysis.Run(frame, modes);
            Work = Workload.Of(frame, new(), Duration, Motions * TrialsPerMotion);
            IsSettled = isThorough || Work.CoreSeconds / Work.Trials < QuickTrial;
            warnings.AddRange(IsSettled ? Work.Prepare(cancellation).Warnings : (IEnumerable<string?>)[ModalAnalysis.MeshWarning(frame)]);
        }
        catch (FrameException error)
        {
            Refusal = error;
            warnings.Add(Modal is null ? null : ModalAnalysis.MeshWarning(frame));
        }
    }

    /// <summary>Its mass, weight and loads.</summary>
    public FrameMass Mass { get; }

    /// <summary>Those whose drift is measured.</summary>
    public StoreyLayout Storeys { get; }

    /// <summary>The laws of its members.</summary>
    public SteelUse Steel { get; }

    /// <summary>Null if it is a mechanism, or has no mass.</summary>
    public ModalAnalysis? Modal { get; }

    /// <summary>The step, and the cost of <see cref="Motions"/> motions; null if the frame is refused before that.</summary>
    public Workload? Work { get; }

    /// <summary>Whether it was put under its weight and loads, on which some refusals and warnings depend.</summary>
    public bool IsSettled { get; }

    /// <summary>Why a history of it would be refused, if it would.</summary>
    public FrameException? Refusal { get; }

    /// <summary>What the user should know before trusting its results.</summary>
    public IReadOnlyList<string> Warnings => [.. warnings.OfType<string>()];
}
