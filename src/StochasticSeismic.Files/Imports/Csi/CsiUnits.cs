using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>The units of a file of SAP2000 or ETABS, in SI. Every other unit there follows from these two and the second.</summary>
internal sealed record CsiUnits(double Force, double Length)
{
    private static readonly Dictionary<string, string> Forces = new() { ["N"] = "N", ["KN"] = "kN", ["KGF"] = "kgf", ["TONF"] = "tf", ["TON"] = "tf", ["LB"] = "lbf", ["KIP"] = "kip" };
    private static readonly string[] Lengths = ["M", "CM", "MM", "IN", "FT"];

    public double Mass => Force / Length;

    public double Moment => Force * Length;

    public double Stress => Force / (Length * Length);

    public static CsiUnits Parse(string force, string length, Place place) => Forces.TryGetValue(Row.Key(force), out string? symbol) && Lengths.Contains(Row.Key(length))
        ? new(Unit.Parse(symbol)!.ToSi(1), Unit.Parse(Row.Key(length).ToLowerInvariant())!.ToSi(1))
        : throw place.Refuse($"the units {Spelling.Quote($"{force}, {length}")} are not known; a force must be in N, kN, kgf, tonf, lb or kip, and a length in m, cm, mm, in or ft");

    /// <summary>Three fields in a unit, each zero if it is missing.</summary>
    public static Vector3D Vector(Row row, double unit, params string[] fields) => unit * Vector3D.Of(axis => row.Maybe(fields[axis]) ?? 0);

    /// <summary>Of a mass on a freedom from 0 to 5.</summary>
    public double Inertia(int freedom) => freedom < 3 ? Mass : Moment;

    /// <summary>Of a spring on a freedom from 0 to 5.</summary>
    public double Spring(int freedom) => freedom < 3 ? Force / Length : Moment;
}
