using System.Text.Json;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>How results are put into words.</summary>
public static class Words
{
    /// <summary>The word that stands for a value in JSON and CSV, such as "in_plane". Programs match these, so they never change.</summary>
    public static string Code(Enum value) => value is SearchStatus.Bracketed ? "ok" : SnakeCase(value.ToString());

    /// <summary>Such as "in-plane stability".</summary>
    public static string Of(Check check) => check switch
    {
        Check.InPlane => "in-plane stability",
        Check.OutOfPlane => "out-of-plane stability",
        Check.Biaxial => "biaxial stability",
        Check.LateralTorsional => "lateral-torsional buckling",
        Check.SecondOrder => "theta",
        _ => Code(check).Replace('_', ' '),
    };

    /// <summary>"survived", "collapsed" or "failed".</summary>
    public static string Of(Outcome outcome) => SnakeCase(outcome.GetType().Name);

    /// <summary>Such as "4.5 %".</summary>
    public static string Percent(double probability) => probability is > 0 and < 1e-4 ? Invariant($"{100 * probability:0.0e+0} %") : Invariant($"{100 * probability:G3} %");

    /// <summary>Rising numbers as Slurm lists them, such as 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(
        ',',
        numbers.Index().GroupBy(pair => pair.Item - pair.Index, pair => pair.Item).Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}-{run.Last()}")));

    /// <summary>Such as "in-plane stability check under gravity".</summary>
    internal static string Of(Utilisation use) => $"{Of(use.Check)} check {(use.Seismic ? "in the earthquake" : "under gravity")}";

    internal static SearchStatus? Status(string word) =>
        Enum.GetValues<SearchStatus>().Cast<SearchStatus?>().FirstOrDefault(status => Code(status!.Value).Equals(word, StringComparison.OrdinalIgnoreCase));

    internal static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);
}
