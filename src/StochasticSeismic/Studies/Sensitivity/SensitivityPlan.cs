using MathNet.Numerics.Statistics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>What the user of a campaign had to assume.</summary>
public enum Assumption
{
    /// <summary>Nothing is changed.</summary>
    Baseline,

    /// <summary>The kind of motion.</summary>
    Motion,

    /// <summary>How long it lasts.</summary>
    Duration,

    /// <summary>Ideal or tested steel.</summary>
    SteelLaw,

    /// <summary>The ratio of viscous damping.</summary>
    Damping,

    /// <summary>The storey drift that counts as collapse.</summary>
    CollapseLimit,
}

/// <summary>One run of a study of sensitivity.</summary>
/// <param name="Assumption">What is changed.</param>
/// <param name="Value">What it is changed to, such as "5 %".</param>
/// <param name="Campaign">With one set.</param>
public sealed record SensitivityCase(Assumption Assumption, string Value, Campaign Campaign);

/// <summary>Makes the campaigns of a study of sensitivity.</summary>
internal sealed class SensitivityPlan
{
    private const int PeakSamples = 8;

    private readonly SensitivityStudy study;
    private readonly Campaign baseline;
    private readonly MotionSet set;

    public SensitivityPlan(SensitivityStudy study)
    {
        (this.study, set) = (study, Counted(study.Campaign.Sets[study.Set], study.Realisations));
        baseline = study.Campaign with { Until = null, Search = study.Campaign.Search with { IncrementalPoints = 0 }, Sets = [set] };
        Code = study.Code?.AtCheckEarthquake()
            ?? MotionStrength.Usual(Enumerable.Range(0, Math.Min(set.Count, PeakSamples)).Select(index => baseline.Motion(0, index).Peak).Where(peak => peak > 0).DefaultIfEmpty(1).GeometricMean());
        Cases =
        [
            new(Assumption.Baseline, set.Name, baseline),
            .. Motions().Select(other => new SensitivityCase(Assumption.Motion, other.Name, baseline with { Sets = [other] })),
            .. Durations(),
            .. Laws(),
            .. study.Dampings.Distinct().Where(ratio => Math.Abs(ratio - Frame.Damping.Ratio) > 1e-9).Select(ratio => new SensitivityCase(Assumption.Damping, Percent(ratio), baseline with { Frame = Damped(ratio) })),
            .. (study.StoreyDrifts ?? [baseline.Collapse.StoreyDrift / 2, Math.Min(1, 2 * baseline.Collapse.StoreyDrift)]).Distinct().Where(drift => Math.Abs(drift - baseline.Collapse.StoreyDrift) > 1e-9)
                .Select(drift => new SensitivityCase(Assumption.CollapseLimit, Percent(drift), baseline with { Collapse = baseline.Collapse with { StoreyDrift = drift } })),
        ];
        if (!study.Campaign.Sets.Any(other => other is RecordedSet))
        {
            NotVaried.Add(Unvaried.NoRecords);
        }
    }

    /// <summary>In its check earthquake.</summary>
    public SeismicCode Code { get; }

    public List<SensitivityCase> Cases { get; }

    public List<Unvaried> NotVaried { get; } = [];

    private Frame Frame => baseline.Frame;

    private static string Percent(double share) => Invariant($"{100 * share:G3} %");

    private static MotionSet Counted(MotionSet set, int? count) => set is SyntheticSet synthetic && count is { } realisations ? synthetic with { Realisations = realisations } : set;

    private static Envelope? EnvelopeOf(MotionSet set) => (set as SyntheticSet)?.Process switch
    {
        BolotinProcess narrow => narrow.Envelope,
        CompatibleProcess compatible => compatible.Envelope,
        _ => null,
    };

    /// <summary>Null for a process whose duration cannot be set.</summary>
    private static Synthesiser? Stretched(Synthesiser process, double factor)
    {
        Envelope Longer(Envelope envelope) => envelope.Lasting(Math.Clamp(factor * envelope.Duration, 1, Envelope.LongestDuration));

        // The Arias intensity grows with the duration, so that the amplitude stays.
        ScenarioParameters Slower(ScenarioParameters one) =>
            one with { SignificantDuration = factor * one.SignificantDuration, MidTime = factor * one.MidTime, AriasIntensity = factor * one.AriasIntensity, FrequencySlope = one.FrequencySlope / factor };
        return process switch
        {
            BolotinProcess narrow => narrow with { Envelope = Longer(narrow.Envelope) },
            CompatibleProcess compatible => compatible with { Envelope = Longer(compatible.Envelope) },
            ScenarioProcess scenario => scenario with { Adjust = drawn => Slower(scenario.Adjust?.Invoke(drawn) ?? drawn) },
            _ => null,
        };
    }

    /// <summary>The campaign's other sets; and, where it has none of their kind, motions under the code's spectrum and motions tuned to the first period.</summary>
    private IEnumerable<MotionSet> Motions()
    {
        var sets = study.Campaign.Sets;
        foreach (var other in sets.Where((_, index) => index != study.Set))
        {
            yield return Counted(other, study.Realisations);
        }

        var envelope = EnvelopeOf(set) ?? Envelope.Ohsaki();
        SyntheticSet Like(string name, Synthesiser process) =>
            new(name, study.Realisations ?? set.Count, process) { Angle = set.Angle, WaveSpeed = set.WaveSpeed, Vertical = (set as SyntheticSet)?.Vertical ?? 0 };
        if (!sets.Any(other => other is SyntheticSet { Process: CompatibleProcess }))
        {
            yield return Like("code spectrum", new CompatibleProcess { Target = new(period => Code.ElasticAcceleration(period)), Envelope = envelope });
        }

        if (!sets.Any(other => other is SyntheticSet { Process: BolotinProcess }))
        {
            double frequency = Math.Clamp(1 / (baseline.Period ?? Campaign.FirstPeriod(Frame)), 0.05, 25);
            yield return Like("tuned to T1", new BolotinProcess { DominantFrequency = frequency, Peak = Code.Peak * Code.SoilFactor * Code.Importance, Envelope = envelope });
        }
    }

    private IEnumerable<SensitivityCase> Durations()
    {
        foreach (double factor in study.Durations.Distinct().Where(factor => Guard.Positive(factor) != 1))
        {
            if (set is not SyntheticSet synthetic || Stretched(synthetic.Process, factor) is not { } process)
            {
                NotVaried.Add(Unvaried.RecordedDuration);
                yield break;
            }

            var longer = synthetic with { Process = process, VerticalProcess = synthetic.VerticalProcess is { } upward ? Stretched(upward, factor) ?? upward : null };
            yield return new(Assumption.Duration, EnvelopeOf(longer) is { } envelope ? Invariant($"{envelope.Duration:G3} s") : Invariant($"× {factor:G3}"), baseline with { Sets = [longer] });
        }
    }

    /// <summary>All the steel as ideal, and all as tested, where it is not so already.</summary>
    private IEnumerable<SensitivityCase> Laws()
    {
        static bool IsSteel(Member member) => member.Section.Material.Law.IsCheckedAsSteel;
        var steel = Frame.Members.Where(IsSteel).Select(member => member.Section.Material).ToList();
        if (steel.Count == 0)
        {
            NotVaried.Add(Unvaried.NoSteel);
        }

        foreach (var law in Enum.GetValues<SteelBehaviour>().Where(law => steel.Exists(material => material.Behaviour != law)))
        {
            if (law == SteelBehaviour.Tested && steel.Exists(material => material is { Grade: null, UltimateStress: null }))
            {
                NotVaried.Add(Unvaried.NoTensileStrength);
                continue;
            }

            Section Changed(Section section)
            {
                var basis = section.Material with { Behaviour = law, LimitPlasticStrain = null, Hardening = null };
                return section with { Material = basis.Grade?.MaterialFor(section.Shape, basis) ?? basis };
            }

            Member WithLaw(Member member) => member with { Section = Changed(member.Section), EndSection = member.EndSection is { } end ? Changed(end) : null };
            var frame = Frame with { Members = [.. Frame.Members.Select(member => IsSteel(member) && member.Section.Material.Behaviour != law ? WithLaw(member) : member)] };
            yield return new(Assumption.SteelLaw, law == SteelBehaviour.Tested ? "tested" : "ideal", baseline with { Frame = frame });
        }
    }

    private Frame Damped(double ratio) => Frame with
    {
        Damping = Frame.Damping is { Frequency: { } first, SecondFrequency: { } second } ? Damping.Rayleigh(ratio, first, second) : Damping.Mass(ratio, Frame.Damping.Frequency),
    };
}

/// <summary>Why an assumption was not varied.</summary>
public enum Unvaried
{
    /// <summary>The campaign has no set of recorded motions.</summary>
    NoRecords,

    /// <summary>The set is of records, whose duration is their own.</summary>
    RecordedDuration,

    /// <summary>No steel of the frame can yield.</summary>
    NoSteel,

    /// <summary>Some steel has neither a grade nor a tensile strength, so it cannot be taken as tested.</summary>
    NoTensileStrength,
}
