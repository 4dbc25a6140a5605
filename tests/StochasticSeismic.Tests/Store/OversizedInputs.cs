namespace StochasticSeismic.Tests.Store;

/// <summary>Campaigns that each pass one limit. The tests see them refused, and the benchmark times that.</summary>
internal static class OversizedInputs
{
    private const string Steel = "[materials.steel]\nE = 206e9\nfy = 325e6\n[sections.c]\nshape = 'rectangle'\nh = 0.2\nb = 0.2\nmaterial = 'steel'\n";

    private const string Head = "model = 'frame.toml'\nk1 = 0.25\n";

    public static string[] Names { get; } =
        ["toml size", "record size", "table size", "lists", "tables", "keys", "values", "members", "nodes", "building", "bars", "samples", "sets", "realisations", "steps"];

    /// <summary>A sound campaign, with a count of short motions.</summary>
    public static string Campaign(int realisations) => Head + Invariant($"[[sets]]\nintensity = 9\ndominant_frequency = 2\nrealisations = {realisations}\nduration = 4\n");

    /// <summary>A sound model: one column, of so many members.</summary>
    public static string Column(int members) =>
        $"nodes = [\n{{ id = 0, at = [0, 0, 0], fix = 'all' }},\n{Each(members, i => $"{{ id = {i}, at = [0, 0, {3 * i}], mass = 2e4 }}, ")}\n]\n"
        + $"members = [\n{Each(members, i => $"{{ id = {i}, nodes = [{i - 1}, {i}], section = 'c' }},\n")}]\n{Steel}[damping]\nratio = 0.03\n";

    /// <summary>Writes the files for a limit, and gives the campaign's path.</summary>
    public static string Write(string limit, string folder)
    {
        string In(string name) => Path.Combine(folder, name);
        File.WriteAllText(In("frame.toml"), limit switch
        {
            "toml size" => Column(1) + new string('#', 4 << 20),
            "lists" => "a = " + new string('[', 1_000_000),
            "tables" => "a = " + Each(500_000, _ => $"{{a="),
            "keys" => Each(1_000_000, _ => $"a.") + "a = 1",
            "values" => $"a = [{Each(2_000_000, _ => $"1,")}]",
            "members" => Column(20_001),
            "nodes" => Each(30_001, i => $"[[nodes]]\nid = {i}\n"),
            "building" => Building(200, 1),
            "bars" => Building(4, 1000),
            _ => Column(1),
        });
        File.WriteAllText(In("campaign.toml"), limit switch
        {
            "record size" or "samples" => Head + "[[sets]]\nrecords = [{ x = 'a.txt', unit = 'g', dt = 0.01 }]",
            "table size" => Head + "[[sets]]\nrecords = 'a.csv'",
            "sets" => Head + Each(1001, _ => $"{Campaign(1)[Head.Length..]}"),
            "realisations" => Campaign(10_000_001),
            "steps" => Campaign(1) + "[solver]\nstep = 1e-7",
            _ => Campaign(1),
        });
        File.WriteAllText(In("a.txt"), limit == "samples" ? string.Concat(Enumerable.Repeat("-1.23E-03\n", 4_000_001)) : "");
        if (limit is "record size" or "table size")
        {
            using var hollow = File.Create(In(limit == "table size" ? "a.csv" : "a.txt"));
            hollow.SetLength((limit == "table size" ? 256 << 20 : 64 << 20) + 1);
        }

        return In("campaign.toml");
    }

    private static string Building(int bays, int divisions)
    {
        string lengths = Each(bays, _ => $"6,");
        return Invariant($"[building]\nbays_x = [{lengths}]\nbays_y = [{lengths}]\nstoreys = [{lengths}]\nfloor_load = '5 kPa'\ncolumns = 'c'\nbeams = 'c'\nbeam_divisions = {divisions}\n{Steel}");
    }

    private static string Each(int count, Func<int, FormattableString> text) => string.Concat(Enumerable.Range(1, count).Select(i => Invariant(text(i))));
}
