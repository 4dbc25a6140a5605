using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Compatibility;

/// <summary>A test that is skipped, visibly, where the system's sines and logarithms differ in their last bits from those that the answers were recorded with.</summary>
public sealed class SameMathFactAttribute : FactAttribute
{
    private const string Recorded = "8c0a4badf6cbb54d";

    public SameMathFactAttribute() => Skip = Fingerprint() == Recorded ? null : $"the answers were recorded with the functions of glibc on x64, and those here differ ({Fingerprint()})";

    private static string Fingerprint()
    {
        Func<double, double>[] functions = [Math.Exp, Math.Log, Math.Log10, Math.Sin, Math.Cos, Math.Tan, Math.Atan, x => Math.Pow(x, 1.7)];
        double[] values = [.. functions.SelectMany(function => Enumerable.Range(1, 20_000).Select(i => function(i / 997.0)))];
        return Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(values.AsSpan())), 0, 8);
    }
}

/// <summary>Holds the solver's revision to its answers: the same revision must give the same bits.</summary>
public sealed class AnswerTests
{
    [SameMathFact]
    public void The_known_campaigns_give_the_bits_of_this_revision()
    {
        string name = Invariant($"revision-{ExplicitSolver.Revision}.txt"), known = Released.PathOf("answers", name);
        string[] now = [.. Directory.GetFiles(Released.PathOf("campaigns"), "*.toml").Order(StringComparer.Ordinal).SelectMany(Answers)];
        string saved = Released.SaveCurrent(name, now);
        Assert.True(File.Exists(known), $"This revision has no answers yet. Copy {saved} to {known}");

        string[] changed = [.. File.ReadAllLines(known).Except(now)];
        Assert.True(changed.Length == 0, $"These answers have changed. If that is meant, raise ExplicitSolver.Revision:\n{string.Join('\n', changed)}");
    }

    private static IEnumerable<string> Answers(string campaign) =>
        from set in CampaignFile.Read(campaign).Campaign.Run().Sets
        from realisation in set.Realisations
        select Invariant($"{Path.GetFileName(campaign)}, {set.Set.Name}, {realisation.Number}: Kz {realisation.Kz?.Value}, trials {Digest(realisation)}");

    /// <summary>Of all that a store keeps of a realisation.</summary>
    private static string Digest(Realisation realisation)
    {
        var (motion, frame) = (realisation.Intensities, realisation.Variation);
        var text = new StringBuilder(Invariant($"{motion.PeakAcceleration} {motion.SpectralAcceleration} {motion.AverageSpectralAcceleration}"));
        text.Append(Invariant($" {frame.YieldStress} {frame.Mass} {frame.Damping} {frame.LimitStrain}"));
        foreach (var (scale, result) in realisation.Trials)
        {
            var fall = result.Outcome as Collapsed;
            text.Append(Invariant($"\n{scale} {result.Outcome.GetType().Name} {fall?.Cause} {fall?.Time} {fall?.Member} {fall?.Node} {result.PeakStoreyDrift} {result.EnergyError} {result.Retries}"));
            text.AppendJoin("", result.Deletions.Select(deletion => Invariant($" {deletion.Member} {deletion.Time}")));
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())), 0, 8);
    }
}
