namespace StochasticSeismic.Validation;

/// <summary>The measured curves. They belong to their experimenters, and are no part of the project.</summary>
internal sealed class Laboratory(string folder)
{
    public Specimen[] Columns { get; } = Specimen.In(Path.Combine(folder, "steel"));

    public Brace[] Braces { get; } = Brace.In(Path.Combine(folder, "other"));
}
