using System.Diagnostics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Store;

/// <summary>The program and others as processes of their own, for what cannot be done to the test's.</summary>
internal static class Processes
{
    /// <summary>A set of short motions, so that many realisations take little time.</summary>
    public static string Campaign(int realisations) => Samples.Campaign.With("realisations = 5", Invariant($"realisations = {realisations}"));

    /// <summary>The words that start the program.</summary>
    public static string[] Seismic { get; } = [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "seismic.dll")];

    public static Process Start(params string[] words) =>
        Process.Start(new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;

    public static Reply Run(params string[] words)
    {
        using var process = Start(words);
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    /// <summary>Whether this is Linux and a shell command succeeds.</summary>
    public static bool Can(string command) => OperatingSystem.IsLinux() && Run("sh", "-c", command).ExitCode == 0;

    /// <summary>The limit only keeps a broken test from hanging.</summary>
    public static void WaitUntil(Func<bool> holds, string what)
    {
        for (var waited = Stopwatch.StartNew(); !holds(); Thread.Sleep(200))
        {
            Assert.True(waited.Elapsed.TotalMinutes < 5, $"gave up waiting until {what}");
        }
    }

    /// <summary>How many trials a store has saved; 0 if there is none.</summary>
    public static long TrialsIn(string store)
    {
        using var saved = SavedResults.TryOpen(store);
        return saved?.Sets().Sum(set => set.Trials) ?? 0;
    }

    /// <summary>Runs a statement on a store as another program would, and gives its first value.</summary>
    public static object? Sql(string store, string sql)
    {
        using var database = new Database(store, Microsoft.Data.Sqlite.SqliteOpenMode.ReadWriteCreate);
        return database.Query(sql, row => row.GetValue(0)).FirstOrDefault();
    }

    /// <summary>The <c>kz.csv</c> of a campaign that is run at one go, with no store.</summary>
    public static string Unbroken(string campaign) => KzTable.Write(CampaignFile.Read(campaign).Campaign.Run());
}
