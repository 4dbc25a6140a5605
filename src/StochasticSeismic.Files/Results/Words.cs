using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>The words that stand for outcomes in CSV and JSON. Programs match them, so they never change.</summary>
internal static class Words
{
    public static string Of(SearchStatus status) => status switch
    {
        SearchStatus.Bracketed => "ok",
        SearchStatus.Censored => "censored",
        SearchStatus.Failed => "failed",
        _ => "no_survival",
    };

    public static SearchStatus? Status(string word) =>
        Enum.GetValues<SearchStatus>().Cast<SearchStatus?>().FirstOrDefault(status => Of(status!.Value).Equals(word, StringComparison.OrdinalIgnoreCase));

    public static string Of(CollapseCause cause) => cause == CollapseCause.StoreyDrift ? "storey_drift" : "falling_mass";

    public static string Of(Outcome outcome) => outcome switch
    {
        Survived => "survived",
        Collapsed => "collapsed",
        _ => "failed",
    };
}
