using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Names the formats in text that hold no accelerogram, or are not read, before they can be taken for columns of numbers.</summary>
internal static partial class UnreadFormats
{
    /// <summary>The lines of reals and integers that start an alphanumeric SAC.</summary>
    private const int SacHeader = 22;

    public static void Refuse(RecordSource source)
    {
        if (source.Find(Volume3(), 0, 5) is var (spectra, _))
        {
            throw source.At(spectra).RefuseKind("this is Volume 3, which holds spectra, not acceleration in time; give the corrected accelerogram, Volume 2");
        }

        if (source.Matches(SacNull(), 0, SacHeader).Count() > SacHeader / 2)
        {
            throw source.At(0).Refuse($"this is alphanumeric SAC, which is not read; {BinaryFormats.Convert}");
        }

        if (source.Find(Gse()) is var (gse, _))
        {
            throw source.At(gse).Refuse($"this is GSE2, which is not read; {BinaryFormats.Convert}");
        }

        if (source.Find(Markup(), 0, 2) is var (markup, _))
        {
            throw source.At(markup).RefuseKind("this is XML, HTML or JSON, not a record; if a download gave it, fetch the record again as text");
        }

        if (source.Find(PeerSearch()) is var (search, _))
        {
            throw source.At(search).RefuseKind("this is PEER's list of records, not a record; in a campaign, give it as records");
        }
    }

    [GeneratedRegex("^Response and Fourier amplitude spectra", RegexOptions.IgnoreCase)]
    private static partial Regex Volume3();

    [GeneratedRegex(@"-12345(?:\.0*)?\s+-12345")]
    private static partial Regex SacNull();

    [GeneratedRegex(@"^WID2 \d{4}/")]
    private static partial Regex Gse();

    [GeneratedRegex(@"^(?:<\?xml|<!DOCTYPE|<html|\{\s*(?:$|\w+\s*:))", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex(@"Horizontal-1 Acc\. Filename", RegexOptions.IgnoreCase)]
    private static partial Regex PeerSearch();
}
