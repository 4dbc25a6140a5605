using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Small models of other programs.</summary>
internal static class Sources
{
    /// <summary>A portal with a haunched rafter, a tie, a wall and a load panel, as the sheets of a SAF workbook.</summary>
    public static (string Name, string Rows)[] Shed =>
    [
        ("Model", "Name|Shed\nGlobal coordinate system|Z vertical\nLCS of cross-section|ZYX\nSystem of units|Metric"),
        ("StructuralMaterial", "Name|Type|Quality|Unit mass [kg/m3]|E modulus [MPa]|Poisson coefficient\nS355|Steel|S355JR|7850|210000|0.3\nC25|Concrete|C25/30|2500|31000|0.2"),
        ("StructuralCrossSection", """
            Name|Material|Cross-section Type|Shape|Parameters [mm]|Profile|Form code
            Post|S355|Manufactured|||HEB200|1
            Deep|S355|Parametric|I rolled|500;150;10;7;0
            Shallow|S355|Parametric|I rolled|300;150;10;7;0
            Tie|S355|Parametric|Angle|60;60;6;0;0
            """),
        ("StructuralPointConnection", "Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]\nN1|0|0|0\nN2|0|0|4\nN3|8|0|4\nN4|8|0|0\nN5|0|3|0\nN6|0|3|4\nN7|8|3|4\nN8|8|3|0"),
        ("StructuralCurveMember", """
            Name|Cross section|Arbitrary definition|Nodes|Segments|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|System line|Behaviour in analysis
            B1|Post||N1;N2|Line|z by vector|0|1|0|0|Centre|Standard
            B2|Shallow|Haunch|N2;N3|Line|z by vector|0|0|0|1|Centre|Standard
            B3|Post||N4;N3|Line|z by vector|0|1|0|0|Centre|Standard
            B4|Shallow||N6;N7|Line|z by vector|0|0|0|1|Centre|Standard
            B5|Post||N8;N7|Line|z by vector|0|1|0|0|Centre|Standard
            B6|Tie||N3;N7|Line|z by vector|0|0|0|1|Centre|Axial force only
            """),
        ("StructuralCurveMemberVarying", "Name|Cross sections 1|Span 1|Alignment 1|Cross sections 2|Span 2|Alignment 2\nHaunch|Deep,Shallow|0.25|Centre|Shallow|0.75|Centre"),
        ("StructuralSurfaceMember", "Name|Material|Thickness [mm]|System plane at|Nodes|Edges\nS1|C25|200|Centre|N1;N5;N6;N2|Line;Line;Line;Line"),
        ("StructuralSurfaceActionDistri", "Name|Type|Nodes|Edges|LCS Type|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]|Distribution to\nRoof|Beams and edges|N2;N3;N7;N6|Line;Line;Line;Line|x by vector|1|0|0|One way - X"),
        ("StructuralPointSupport", "Name|Node|ux|uy|uz|fix|fiy|fiz|Stiffness Fiy [MNm/rad]\nA|N4|Rigid|Rigid|Rigid|Rigid|Flexible|Rigid|12.5\nB|N8|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid"),
        ("StructuralEdgeConnection", "Name|2D Member|Edge|ux|uy|uz|fix|fiy|fiz\nFoot|S1|1|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid"),
        ("RelConnectsStructuralMember", "Name|Member|Position|ux|uy|uz|fix|fiy|fiz\nH1|B4|End|Rigid|Rigid|Rigid|Rigid|Free|Rigid"),
        ("StructuralLoadCase", "Name|Action type|Load type\nOwn|Permanent|Self weight\nRoofing|Permanent|Others\nSnow|Variable|Snow"),
        ("StructuralSurfaceAction", "Name|Direction|Value [kN/m2]|2D Member Distribution|Load case|Coordinate system\nQ1|Z|-0.5|Roof|Roofing|Global\nQ2|Z|-1.2|Roof|Snow|Global"),
        ("StructuralPointAction", "Name|Direction|Force action|Reference member|Value [kN]|Load case|Coordinate system|Origin|Coordinate definition|Position x [m]\nF1|Z|On beam|B4|-3|Roofing|Global|From end|Absolute|2"),
        ("StructuralCurveActionThermal", "Name|Member\nT1|B2"),
    ];

    public static TheoryData<string> Texts => ["store.s2k", "office.e2k", "canopy.txt"];

    public static string Text(string name) => File.ReadAllText(Repository.Case(Path.Combine("imports", name)));

    public static ImportedModel Import(this Scratch scratch, string text, string? overrides = null) =>
        ImportedModel.Read(scratch.Write("source.txt", text), overrides is null ? null : scratch.Write("more.toml", overrides));

    public static ImportedModel Import(this Scratch scratch, (string Name, string Rows)[] sheets, string? overrides = null) =>
        ImportedModel.Read(scratch.Write("source.xlsx", Packed.Workbook(sheets)), overrides is null ? null : scratch.Write("more.toml", overrides));

    public static (string Name, string Rows)[] With(this (string Name, string Rows)[] sheets, string old, string replacement)
    {
        Assert.Contains(sheets, sheet => sheet.Rows.Contains(old, StringComparison.Ordinal));
        return [.. sheets.Select(sheet => (sheet.Name, sheet.Rows.Replace(old, replacement, StringComparison.Ordinal)))];
    }

    /// <summary>A model's text without the comments, which name its source.</summary>
    public static string Body(this ImportedModel model) => string.Join('\n', model.Text.Split('\n').Where(line => !line.StartsWith('#')));
}
