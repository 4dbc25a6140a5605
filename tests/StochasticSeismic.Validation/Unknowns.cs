using System.Reflection;

namespace StochasticSeismic.Validation;

/// <summary>The <see cref="SteelConstants"/> that a fit moves, as a vector without bounds.</summary>
internal sealed class Unknowns
{
    private readonly SteelConstants start;
    private readonly (PropertyInfo Constant, PropertyInfo? Term)[] places;

    /// <param name="start">An exponent that is zero here is not part of the law.</param>
    /// <param name="held">The names of constants that stay.</param>
    public Unknowns(SteelConstants start, params string[] held)
    {
        this.start = start;
        places =
        [
            .. from constant in typeof(SteelConstants).GetProperties(BindingFlags.Public | BindingFlags.Instance)
               where !held.Contains(constant.Name)
               from term in constant.PropertyType == typeof(PowerLaw) ? typeof(PowerLaw).GetProperties() : new PropertyInfo?[1]
               where Get(start, constant, term) != 0
               select (constant, term),
        ];
    }

    public int Count => places.Length;

    /// <summary>The start, moved by a vector. Exponents are shifted, shares stay below 1, and all else is multiplied.</summary>
    public SteelConstants At(IReadOnlyList<double> move, Func<double, double>? round = null)
    {
        var moved = start with { };
        foreach (var ((constant, term), by) in places.Zip(move))
        {
            double value = Get(start, constant, term);
            value = term is { Name: not nameof(PowerLaw.Factor) } ? value + by
                : constant.Name is nameof(SteelConstants.SpanExponent) ? value + 0.3 * by
                : constant.Name is nameof(SteelConstants.Loss) or nameof(SteelConstants.GrowthShare) ? 1 / (1 + (1 / value - 1) * Math.Exp(-by))
                : value * Math.Exp(by);
            value = round?.Invoke(value) ?? value;
            object boxed = term is null ? value : (PowerLaw)constant.GetValue(moved)! with { };
            term?.SetValue(boxed, value);
            constant.SetValue(moved, boxed);
        }

        return moved;
    }

    /// <summary>The lines of an initialiser.</summary>
    public static IEnumerable<string> Source(SteelConstants constants) =>
        from constant in typeof(SteelConstants).GetProperties(BindingFlags.Public | BindingFlags.Instance)
        let value = constant.GetValue(constants)
        select value is PowerLaw law
            ? Invariant($"{constant.Name} = new({law.Factor:G3}{string.Concat(typeof(PowerLaw).GetProperties().Skip(1).Where(term => (double)term.GetValue(law)! != 0).Select(term => Invariant($", {term.Name}: {term.GetValue(law):G3}")))}),")
            : Invariant($"{constant.Name} = {value:G3},");

    private static double Get(SteelConstants constants, PropertyInfo constant, PropertyInfo? term) => (double)(term?.GetValue(constant.GetValue(constants)) ?? constant.GetValue(constants))!;
}
