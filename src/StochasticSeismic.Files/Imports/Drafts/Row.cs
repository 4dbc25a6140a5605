namespace StochasticSeismic.Files;

/// <summary>One line of another program's table: named fields as text, which know their place. Case and spaces in a name do not matter.</summary>
internal sealed class Row(Place place)
{
    /// <summary>No quantity of a building comes near it, in any unit, and products of such numbers stay finite.</summary>
    public const double Largest = 1e30;

    private readonly Dictionary<string, (string Name, string Text, Place Place)> fields = [];
    private readonly HashSet<string> asked = [];

    public Place Place => place;

    /// <summary>The names of the fields that nobody has asked for.</summary>
    public IEnumerable<string> Unread => fields.Where(entry => !asked.Contains(entry.Key)).Select(entry => entry.Value.Name);

    /// <summary>Null if it is missing or blank.</summary>
    public string? this[string name]
    {
        get
        {
            asked.Add(Key(name));
            return fields.TryGetValue(Key(name), out var found) && found.Text.Length > 0 ? found.Text : null;
        }
    }

    /// <summary>A word without case, spaces or dashes.</summary>
    public static string Key(string? word) => string.Concat((word ?? "").Where(c => !char.IsWhiteSpace(c) && c != '-')).ToUpperInvariant();

    public static double ToNumber(string text, string name, Place place) => Numbers.Parse(text) is { } number && Math.Abs(number) <= Largest
        ? number
        : throw place.Refuse($"{name} = {Spelling.Quote(text)}: it must be a number");

    public void Set(string name, string text, Place? at = null) => fields[Key(name)] = (name, text.Trim(), at ?? place);

    public string Text(string name) => this[name] ?? throw place.Refuse($"the field {name} is missing here");

    /// <summary>The field as a <see cref="Key"/>; empty if it is missing.</summary>
    public string Word(string name) => Key(this[name]);

    public double? Maybe(string name) => this[name] is { } text ? ToNumber(text, name, fields[Key(name)].Place) : null;

    public double Number(string name) => Maybe(name) ?? throw place.Refuse($"the field {name} is missing here");

    public double NotNegative(string name, double usual = 0) => (Maybe(name) ?? usual) is >= 0 and var number ? number : throw Refuse(name, "it must be zero or more");

    public int Whole(string name, int least, int most) => Number(name) is var number && double.IsInteger(number) && number >= least && number <= most
        ? (int)number
        : throw Refuse(name, Invariant($"it must be a whole number from {least} to {most}"));

    public bool Flag(string name, bool usual = false) => Word(name) switch
    {
        "" => usual,
        "YES" or "TRUE" => true,
        "NO" or "FALSE" => false,
        _ => throw Refuse(name, "it must be Yes or No"),
    };

    /// <summary>What the field names, among things that the file has defined.</summary>
    public T Named<T>(string name, IReadOnlyDictionary<string, T> defined) => defined.TryGetValue(Text(name), out var found) ? found : throw Refuse(name, "the file does not define it");

    public InputException Refuse(string name, string cause) => (fields.TryGetValue(Key(name), out var found) ? found.Place : place).Refuse($"{name} = {Spelling.Quote(found.Text ?? "")}: {cause}");
}
