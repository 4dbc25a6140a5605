using System.Globalization;
using System.Text.RegularExpressions;
using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Files;

/// <summary>What the stores in a folder of results are called.</summary>
internal static partial class StoreNames
{
    /// <summary>The store of a shard, or of the whole job for null.</summary>
    public static string PathIn(string folder, Shard? shard = null) => Path.Combine(folder, shard is null ? "results.sqlite" : Invariant($"shard-{shard.Number}-of-{shard.Count}.sqlite"));

    /// <summary>The copy that takes the saves while a reader holds a store.</summary>
    public static string Newer(string store) => store + ".newer";

    /// <summary>The file that has all of a store's trials. A copy whose store has been deleted does not count.</summary>
    public static string Newest(string store) => File.Exists(store) && File.Exists(Newer(store)) ? Newer(store) : store;

    /// <summary>The shards that have a store in a folder, in order.</summary>
    public static List<Shard> ShardsIn(string folder) =>
    [
        .. from path in Directory.Exists(folder) ? Directory.GetFiles(folder) : []
           let match = ShardName().Match(Path.GetFileName(path))
           where match.Success
           let number = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
           let count = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture)
           where number <= count
           orderby count, number
           select new Shard(number, count),
    ];

    [GeneratedRegex(@"^shard-([1-9][0-9]{0,4})-of-([1-9][0-9]{0,4})\.sqlite$")]
    private static partial Regex ShardName();
}
