namespace StochasticSeismic.Validation;

/// <summary>A tested concrete column, with the way in which its experimenters saw it fail.</summary>
/// <param name="Specimen">Its model and its curve.</param>
/// <param name="Kind">"flexure", "shear" or "flexure-shear".</param>
internal sealed record ConcreteColumn(Specimen Specimen, string Kind)
{
    private readonly Mesh mesh = new(Specimen.Frame);

    public bool FailedInShear => Kind != "flexure";

    public bool IsWall => ConcreteMember.IsWall(Specimen.Section.Shape);

    /// <summary>The experimenters and the year.</summary>
    public string Series => Specimen.Frame.Title.Split(',')[0];

    /// <summary>The folder's index.csv has a row for each, with the columns name and kind.</summary>
    public static ConcreteColumn[] In(string folder)
    {
        var rows = Files.Csv.Rows(File.ReadAllText(Path.Combine(folder, "index.csv")), ',').ToArray();
        int name = Array.IndexOf([.. rows[0].Cells], "name"), kind = Array.IndexOf([.. rows[0].Cells], "kind");
        var kinds = rows.Skip(1).ToDictionary(row => row[name], row => row[kind]);
        return Array.ConvertAll(Specimen.In(folder), specimen => new ConcreteColumn(specimen, kinds[specimen.Name]));
    }

    public ConcreteCantilever Cantilever(ConcreteConstants constants, double ductility = 1) => new(mesh, Specimen.Load, constants) { Ductility = ductility };
}
