using System.Reflection;
using System.Text.Json;

namespace StochasticSeismic.Validation;

/// <summary>The constants of a law that a fit moves, as a vector without bounds.</summary>
/// <typeparam name="TConstants">A record of numbers and of <see cref="PowerLaw"/>s.</typeparam>
internal sealed class Unknowns<TConstants>
    where TConstants : class
{
    /// <summary>The names of those that must stay below 1.</summary>
    private static readonly string[] Shares = ["Loss", "TensionLoss", "GrowthShare", "ConcreteLoss", "TieLoss"];

    private static readonly PropertyInfo[] Constants = typeof(TConstants).GetProperties(BindingFlags.Public | BindingFlags.Instance);

    private readonly TConstants start;
    private readonly (PropertyInfo Constant, PropertyInfo? Term)[] places;

    /// <param name="start">An exponent that is zero here is not part of the law.</param>
    /// <param name="held">The names of constants that stay.</param>
    public Unknowns(TConstants start, params string[] held)
    {
        this.start = start;
        places =
        [
            .. from constant in Constants
               where !held.Contains(constant.Name)
               from term in constant.PropertyType == typeof(PowerLaw) ? typeof(PowerLaw).GetProperties() : new PropertyInfo?[1]
               where Get(constant, term) != 0
               select (constant, term),
        ];
    }

    public int Count => places.Length;

    /// <summary>The start, moved by a vector. Exponents are shifted, shares stay below 1, and all else is multiplied.</summary>
    public TConstants At(IReadOnlyList<double> move, Func<double, double>? round = null)
    {
        var moved = JsonSerializer.Deserialize<TConstants>(JsonSerializer.Serialize(start))!;
        foreach (var ((constant, term), by) in places.Zip(move))
        {
            double value = Get(constant, term);
            value = term is { Name: not nameof(PowerLaw.Factor) } ? value + by
                : constant.Name.EndsWith("Exponent", StringComparison.Ordinal) ? value + 0.3 * by
                : Shares.Contains(constant.Name) ? 1 / (1 + (1 / value - 1) * Math.Exp(-by))
                : value * Math.Exp(by);
            value = round?.Invoke(value) ?? value;
            object boxed = term is null ? value : constant.GetValue(moved)!;
            term?.SetValue(boxed, value);
            constant.SetValue(moved, boxed);
        }

        return moved;
    }

    /// <summary>Writes the source file that holds a set as the fitted one.</summary>
    public static void Save(TConstants constants, string path) => File.WriteAllText(path, $$"""
        namespace StochasticSeismic.Structures;

        internal sealed partial record {{typeof(TConstants).Name}}
        {
            /// <summary>Written by the fit that docs/validation.md describes.</summary>
            public static {{typeof(TConstants).Name}} Fitted { get; } = new()
            {
                {{string.Join("\n        ", Constants.Select(constant => $"{constant.Name} = {Source(constant.GetValue(constants)!)},"))}}
            };
        }

        """);

    private static string Source(object value) => value is not PowerLaw law ? Invariant($"{value:G3}")
        : Invariant($"new({law.Factor:G3}{string.Concat(typeof(PowerLaw).GetProperties().Skip(1).Where(term => (double)term.GetValue(law)! != 0).Select(term => Invariant($", {term.Name}: {term.GetValue(law):G3}")))})");

    private double Get(PropertyInfo constant, PropertyInfo? term) => (double)(term?.GetValue(constant.GetValue(start)) ?? constant.GetValue(start))!;
}
