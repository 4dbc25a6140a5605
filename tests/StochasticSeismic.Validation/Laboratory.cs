namespace StochasticSeismic.Validation;

/// <summary>The measured curves. They belong to their experimenters, and are no part of the project.</summary>
internal sealed class Laboratory(string folder)
{
    public Specimen[] Columns => field ??= Specimen.In(Path.Combine(folder, "steel"));

    public Brace[] Braces => field ??= Brace.In(Path.Combine(folder, "other"));

    public ConcreteColumn[] Concrete => field ??= ConcreteColumn.In(Path.Combine(folder, "concrete"));

    public ConcreteColumn[] ConcreteAndWalls => [.. Concrete, .. Walls.Select(wall => wall.AsColumn)];

    public Wall[] Walls => field ??= Wall.In(Path.Combine(folder, "other", "walls"));
}
