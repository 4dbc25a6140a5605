namespace StochasticSeismic.Structures;

/// <summary>A shape from a table of rolled or formed sections.</summary>
/// <param name="Standard">The table's name, such as "GOST R 57837-2017".</param>
/// <param name="Series">The family within it, such as "К" or "HEB".</param>
/// <param name="Name">Such as "30К1". Two standards may use one name for different shapes.</param>
/// <param name="Shape">Its dimensions and properties.</param>
public sealed record CatalogueSection(string Standard, string Series, string Name, Shape Shape)
{
    /// <summary>The name with its standard, which a model file reads back as this very section.</summary>
    public string FullName => $"{Name} {Standard}";
}
