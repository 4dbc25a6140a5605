using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Makes a channel of a file's numbers, with the unit and the step that the file and the options give between them.</summary>
internal static class Channels
{
    private const string GiveStep = "give --dt (in a campaign, dt), such as 0.01";

    /// <summary>From raw values, and the unit and step that the file states on the line with the given index, if it does.</summary>
    public static RecordChannel Channel(this RecordSource source, string name, IReadOnlyList<double> values, Unit? unit, double? step, int index)
    {
        var (options, place) = (source.Options, source.At(index));
        var direction = Labels.DirectionOf(name);
        bool turns = unit is null
            ? direction is Direction.RX or Direction.RY or Direction.RZ || (options.IsForRotation && direction == Direction.Unknown)
            : unit.Is(Dimension.AngularAcceleration);
        if (unit is not null && !turns && !unit.Is(Dimension.Acceleration))
        {
            throw place.RefuseKind($"the unit is that of {Dimension.NameOf(unit.Powers)}, not of an acceleration");
        }

        var asked = Asked(options, turns);
        if (unit is not null && asked is not null && !unit.IsSameAs(asked))
        {
            throw place.Refuse($"the file states its own unit, and {(turns ? options.RotationUnit : options.Unit)} contradicts it");
        }

        if (step is { } own && options.Step is { } given && !Agree(own, given))
        {
            throw place.Refuse(Invariant($"the file's own step is {own} s, or {1 / own:G6} Hz, and {given} s contradicts it"));
        }

        string noStep = $"the file has no times and no step; {GiveStep}";
        unit ??= asked ?? throw place.Refuse($"the file does not state its unit; {GiveUnit(turns)}{((step ?? options.Step) is null ? $". Also, {noStep}" : "")}");
        step ??= options.Step ?? throw place.Refuse(noStep);
        double[] samples = [.. values.Select(unit.ToSi)];
        return step is not (>= 1e-6 and <= 10) ? throw place.Refuse(Invariant($"the step is {step} s; it must be from 0.000001 to 10 s"))
            : samples.Length < 2 ? throw place.Refuse("a record needs at least two samples")
            : !(samples.LargestMagnitude() <= 1e12) ? throw place.Refuse("a sample is over 1e12 m/s2")
            : new(name, new Accelerogram(step.Value, samples)) { IsRotation = turns, Direction = direction };
    }

    /// <summary>The unit that a field of a header names; null if the field is empty, or is not understood and an option gives the unit.</summary>
    public static Unit? UnitIn(this RecordSource source, string text, int index) =>
        string.IsNullOrWhiteSpace(text) ? null : source.Settle(new Stated<Unit?>(UnitText.Leading(text), index));

    /// <summary>The file's unit; null where the option is to be taken instead.</summary>
    public static Unit? Settle(this RecordSource source, Stated<Unit?>? stated)
    {
        bool turns = stated?.Value is { } known ? known.Is(Dimension.AngularAcceleration) : source.Options.IsForRotation;
        var asked = Asked(source.Options, turns);
        if (stated is { Value: null } && asked is null)
        {
            throw source.At(stated.Index).Refuse($"the unit in {Spelling.Quote(source.Lines[stated.Index].Trim())} is not understood; {GiveUnit(turns)}, or with a factor, such as \"0.01 g\"");
        }

        if (stated is { IsGuess: true, Value: { } guess } && asked is not null && !guess.IsSameAs(asked))
        {
            source.Warn(stated.Index, $"{Spelling.Quote(source.Lines[stated.Index].Trim())} is not applied, since the unit is given");
            return null;
        }

        return stated?.Value;
    }

    /// <summary>The file's step in s; null where the option is to be taken instead.</summary>
    public static double? Settle(this RecordSource source, Stated<double?>? stated)
    {
        if (stated is { Value: null } && source.Options.Step is null)
        {
            throw source.At(stated.Index).Refuse($"the step cannot be told from {Spelling.Quote(source.Lines[stated.Index].Trim())}; {GiveStep}");
        }

        if (stated is { IsGuess: true, Value: { } guess } && source.Options.Step is { } given && !Agree(guess, given))
        {
            source.Warn(stated.Index, Invariant($"this line suggests a step of {guess} s; the given {given} s is taken"));
            return null;
        }

        return stated?.Value;
    }

    /// <summary>Whether two steps that a file gives are one, though either may have been rounded to two or three digits.</summary>
    public static bool RoughlyAgree(double a, double b) => Math.Abs(a - b) <= 0.01 * a;

    /// <summary>Within the rounding of a step such as 1/256 s to a few digits.</summary>
    private static bool Agree(double a, double b) => Math.Abs(a - b) <= 1e-4 * a;

    private static Unit? Asked(RecordOptions options, bool turns)
    {
        var (text, flag, dimension) = turns ? (options.RotationUnit, "--rotation-unit", Dimension.AngularAcceleration) : (options.Unit, "--unit", Dimension.Acceleration);
        return text is null ? null : UnitText.Parse(text) is { } loose && loose.Is(dimension) ? loose : Unit.Parse(text, dimension, new Place(flag).Refuse);
    }

    private static string GiveUnit(bool turns) => turns
        ? "give --rotation-unit (in a campaign, rotation_unit), such as rad/s2, deg/s2"
        : "give --unit (in a campaign, unit), such as m/s2, g, cm/s2, gal";
}
