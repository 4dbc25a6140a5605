using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the loads, prescribed displacements and stages of a model file.</summary>
internal sealed class LoadReader(Origins origins)
{
    /// <summary>A mass per length or area, from itself or from its weight. A bare number is a weight.</summary>
    public static double MassOf(TomlValue load, Dimension weight, Dimension mass) =>
        load.Content is string text && Quantity.Is(text, mass) ? load.NotNegative(mass) : load.NotNegative(weight) / StandardGravity.Acceleration;

    public static FloorSpan Span(TomlValue value) => value.Choice(("both", FloorSpan.Both), ("x", FloorSpan.X), ("y", FloorSpan.Y));

    /// <summary>A table with some of the keys x, y, z and rx, ry, rz.</summary>
    public static (Vector3D Along, Vector3D About) Freedoms(TomlTable table, Func<TomlValue, double> along, Func<TomlValue, double> about)
    {
        Vector3D Three(int first, Func<TomlValue, double> read) => Vector3D.Of(axis => table[FreedomIndex.Names[first + axis]] is { } value ? read(value) : 0);
        return (Three(0, along), Three(3, about));
    }

    public NodalLoad Nodal(TomlValue value)
    {
        var load = value.Table("node", "force", "moment");
        return origins.Note(
            new NodalLoad(load.Required("node").Id(), load["force"]?.Vector(Dimension.Force) ?? default, load["moment"]?.Vector(Dimension.Moment) ?? default),
            value.Place);
    }

    public IEnumerable<LineLoad> Line(TomlValue value)
    {
        var load = value.Table("members", "weight", "force", "from", "to", "factors");
        double[] factors = load["factors"] is { } given ? [.. given.List(2).Select(factor => factor.NotNegative(Dimension.Ratio))] : [1, 1];
        return (load["weight"] ?? load["force"]) is null
            ? throw load.Refuse("a line load needs a weight, which also becomes mass, or a force")
            : load.Required("members").OneOrMore().Select(member => origins.Note(
                new LineLoad(member.Id())
                {
                    Mass = load["weight"] is { } weight ? MassOf(weight, Dimension.ForcePerLength, Dimension.MassPerLength) : 0,
                    Force = load["force"]?.Vector(Dimension.ForcePerLength) ?? default,
                    From = (load["from"]?.Within(Dimension.Ratio, 0, 1) ?? 0, factors[0]),
                    To = (load["to"]?.Within(Dimension.Ratio, 0, 1) ?? 1, factors[1]),
                },
                value.Place));
    }

    public PointLoad Point(TomlValue value)
    {
        var load = value.Table("member", "at", "force", "moment", "mass");
        return (load["force"] ?? load["moment"] ?? load["mass"]) is null
            ? throw load.Refuse("a point load needs a force, a moment, or a mass, which also has weight")
            : origins.Note(
                new PointLoad(load.Required("member").Id(), load.Required("at").Within(Dimension.Ratio, 0, 1))
                {
                    Force = load["force"]?.Vector(Dimension.Force) ?? default,
                    Moment = load["moment"]?.Vector(Dimension.Moment) ?? default,
                    Mass = load["mass"]?.NotNegative(Dimension.Mass) ?? 0,
                },
                value.Place);
    }

    public FloorLoad Floor(TomlValue value)
    {
        var load = value.Table("corners", "weight", "span");
        return origins.Note(
            new FloorLoad(
                [.. load.Required("corners").List(4).Select(corner => corner.Id())],
                MassOf(load.Required("weight"), Dimension.Stress, Dimension.MassPerArea),
                load["span"] is { } span ? Span(span) : FloorSpan.Both),
            value.Place);
    }

    public SupportMovement Movement(TomlValue value)
    {
        var movement = value.Table(["node", .. FreedomIndex.Names]);
        var (along, about) = Freedoms(movement, length => length.Number(Dimension.Length), angle => angle.Number(Dimension.Ratio));
        return origins.Note(new SupportMovement(movement.Required("node").Id(), along, about), value.Place);
    }

    public Stage Stage(TomlValue value, int index)
    {
        var stage = value.Table(["name", "add", "remove", "loads", "shorten", .. ContinuumReader.StageKeys]);
        return origins.Note(
            new Stage(stage["name"]?.Text() ?? Invariant($"stage {index + 1}"))
            {
                Added = [.. stage.Items("add").Select(member => member.Id())],
                Removed = [.. stage.Items("remove").Select(member => member.Id())],
                Loads = [.. stage.Items("loads").Select(Nodal)],
                Shortened = [.. stage.Items("shorten").Select(item => item.Table("member", "by")).Select(item => (item.Required("member").Id(), item.Required("by").Number(Dimension.Length)))],
            },
            value.Place);
    }
}
