using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>One result over the points of a <see cref="ResultMesh"/>, in the unit of its title.</summary>
/// <param name="Key">For the name of a file.</param>
/// <param name="Title">With its unit.</param>
/// <param name="Values">Null at a point that has none.</param>
internal sealed record ResultField(string Key, string Title, double?[] Values)
{
    /// <summary>From the least value to the greatest: the diverging scale of ColorBrewer's RdYlBu, turned round, which colour-blind readers can follow.</summary>
    public static string[] Colours { get; } = ["#313695", "#4575b4", "#74add1", "#abd9e9", "#e0f3f8", "#ffffbf", "#fee090", "#fdae61", "#f46d43", "#d73027", "#a50026"];

    /// <summary>Those of a state that are more than rounding beside the others of their kind.</summary>
    public static IEnumerable<ResultField> Of(ResultMesh mesh, StaticState state)
    {
        ResultField Field(string key, string title, double scale, Func<ResultPoint, double?> value) => new(key, title, [.. mesh.Points.Select(point => scale * value(point))]);
        ResultField Moved(int axis) => Field($"u{"xyz"[axis]}", Pick($"Displacement along {"xyz"[axis]}, mm", $"Перемещение по {"xyz"[axis]}, мм"), 1e3, at => state.Nodes[at.Node].Displacement[axis]);
        ResultField Force(string name, Func<ShellNodeState, double> value) => OfShell(name, Pick($"Force {name}, kN/m", $"Усилие {name}, кН/м"), value);
        ResultField Moment(string name, Func<ShellNodeState, double> value) => OfShell(name, Pick($"Moment {name}, kN m/m", $"Момент {name}, кН·м/м"), value);
        ResultField OfShell(string name, string title, Func<ShellNodeState, double> value) => Field(name.ToLowerInvariant(), title, 1e-3, at => at.Shell is null ? null : value(at.Shell));
        ResultField Stress(string axes, Func<SolidNodeState, double> value) =>
            Field("s" + axes, Pick($"Stress {axes} in solids, kPa", $"Напряжение {axes} в объёмных элементах, кПа"), 1e-3, at => at.Solid is null ? null : value(at.Solid));
        ResultField[][] kinds =
        [
            [Moved(2), Moved(0), Moved(1)],
            [
                Moment("Mx", at => at.Moment.X), Moment("My", at => at.Moment.Y), Moment("Mxy", at => at.Moment.XY),
                Force("Nx", at => at.Force.X), Force("Ny", at => at.Force.Y), Force("Nxy", at => at.Force.XY), Force("Qx", at => at.Shear.X), Force("Qy", at => at.Shear.Y),
            ],
            [Stress("zz", at => at.Direct.Z), Stress("xx", at => at.Direct.X), Stress("yy", at => at.Direct.Y), Stress("xy", at => at.Shear.X), Stress("yz", at => at.Shear.Y), Stress("zx", at => at.Shear.Z)],
            [Field("mises", Pick("Von Mises stress, MPa", "Напряжение по Мизесу, МПа"), 1e-6, at => at.Shell is { } shell ? Math.Max(shell.Top.VonMises, shell.Bottom.VonMises) : at.Solid?.VonMises)],
        ];
        static double Size(ResultField field) => field.Values.Select(value => Math.Abs(value ?? 0)).DefaultIfEmpty().Max();
        return kinds.SelectMany(kind => kind.Max(Size) is var largest ? kind.Where(field => Size(field) > 1e-7 * largest) : []);
    }
}
