using System.Text.RegularExpressions;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>The lines of a record's file, and the rules that every format shares.</summary>
internal sealed partial record RecordSource(Place File, string[] Lines, RecordOptions Options)
{
    /// <summary>The place of the line with an index from 0.</summary>
    public Place At(int index) => File.At(index + 1);

    /// <summary>A unit as record headers spell it, in any case; null if the text is not one.</summary>
    public static Unit? ParseUnit(string text) => Unit.Parse(text.Trim(' ', '.', ',', '(', ')', '[', ']').Replace('_', '/').ToLowerInvariant());

    /// <summary>Refuses a title or a column heading that names velocity or displacement, and not acceleration.</summary>
    public void RefuseOtherKinds(string text, int index)
    {
        if (OtherKind().Match(text) is { Success: true } kind && !Acceleration().IsMatch(text))
        {
            throw At(index).Refuse($"this file holds {Spelling.Quote(kind.Value)}, not acceleration");
        }
    }

    /// <summary>A channel from raw values, and the unit and step that the file states on the line with the given index, if it does.</summary>
    public RecordChannel Channel(string name, IReadOnlyList<double> values, Unit? unit, double? step, int index)
    {
        if (unit is not null && unit.Powers != Dimension.Acceleration.Powers)
        {
            throw At(index).Refuse($"the unit is that of {Dimension.NameOf(unit.Powers)}, not of an acceleration");
        }

        var asked = Options.Unit is { } text ? Unit.Parse(text, Dimension.Acceleration, new Place("--unit").Refuse) : null;
        if (unit is not null && asked is not null && !Agree(unit.ToSi(1), asked.ToSi(1)))
        {
            throw At(index).Refuse($"the file states its own unit, and {Options.Unit} contradicts it");
        }

        if (step is { } own && Options.Step is { } given && !Agree(own, given))
        {
            throw At(index).Refuse(Invariant($"the file's own step is {own} s, and {given} s contradicts it"));
        }

        unit ??= asked ?? throw At(index).Refuse("the file does not state its unit; give --unit (in a campaign, unit), such as g, m/s2 or cm/s2");
        step ??= Options.Step ?? throw At(index).Refuse("the file has no times and no step; give --dt (in a campaign, dt), such as 0.01");
        double[] samples = [.. values.Select(unit.ToSi)];
        return step is not (>= 1e-6 and <= 10) ? throw At(index).Refuse(Invariant($"the step is {step} s; it must be from 0.000001 to 10 s"))
            : samples.Length < 2 ? throw At(index).Refuse("a record needs at least two samples")
            : samples.Any(sample => Math.Abs(sample) > 1e12) ? throw At(index).Refuse("a sample is over 1e12 m/s2")
            : new(name, new Accelerogram(step.Value, samples));
    }

    private static bool Agree(double a, double b) => Math.Abs(a - b) <= 1e-6 * a;

    [GeneratedRegex(@"velocity|displacement|\bvel\b|\bdisp\b|скорост\w*|перемещен\w*|смещен\w*", RegexOptions.IgnoreCase)]
    private static partial Regex OtherKind();

    [GeneratedRegex("accel|ускорен|акселер", RegexOptions.IgnoreCase)]
    private static partial Regex Acceleration();
}
