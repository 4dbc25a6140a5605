namespace StochasticSeismic.Files;

/// <summary>Reads a workbook in the Structural Analysis Format.</summary>
internal static class SafModel
{
    /// <summary>The starts of the names of sheets that do not describe the structure or its loads.</summary>
    private static readonly string[] Settings = ["Project", "StructuralLoadGroup", "StructuralLoadCombination", "StructuralStorey", "Result"];

    public static Draft Read(SafWorkbook book)
    {
        if (book["StructuralPointConnection"].Count == 0)
        {
            throw book.Place.Refuse("this workbook is not a SAF model: it has no nodes on a sheet StructuralPointConnection");
        }

        var facts = book.Facts("Model");
        var draft = new Draft("SAF", book.Place) { Title = facts["Name"] };
        var (geometry, sections) = (new SafGeometry(book, facts, draft), new SafSections(book, draft));
        var plates = new SafPlates(book, draft, geometry, sections);
        var members = new SafMembers(book, facts, draft, geometry, sections, plates);
        foreach (var (panel, row) in plates.Carriers)
        {
            panel.Carriers = row.Word("Type") == "NODES" ? [] : row.List("Load applied to") is [_, ..] names ? [.. names.SelectMany(members.Named).Select(chord => chord.Member)] : null;
        }

        new SafSupports(draft, geometry, members, plates).Read(book);
        new SafLoads(draft, geometry, members, plates).Read(book);
        foreach (string sheet in book.Unread)
        {
            draft.LeftOut.Add(Settings.Any(start => sheet.StartsWith(start, StringComparison.OrdinalIgnoreCase)) ? "the settings of analysis, design and drawing" : $"the sheet {sheet}");
        }

        return draft;
    }
}
