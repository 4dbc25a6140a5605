using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class DesignCommand : StudyCommand
{
    private const string ModelName = "frame.toml";

    private readonly Func<TypedValue?> k1;

    public DesignCommand(Terminal terminal)
        : base(terminal, "design", "Check the members by SP 16.13330.2017, and give each group the lightest catalogue section that passes.", $"the sized model {ModelName}, its checks and a figure") =>
        k1 = Value("--k1", "K1", "In place of the study's.");

    protected override Answer Execute(StudyFile study)
    {
        var code = study.Code with { K1 = k1()?.Within(QuantityKind.Ratio, 0.001, 1) ?? study.Code.K1 };
        var brief = study.ReadBrief();
        var folder = Folder(study.AllowOutput);
        var design = study.Design(code, brief, Terminal.Cancellation);
        WarnOfModes(design.Response);
        Announce(design.Frame);
        if (design.Frame.Members.Where(member => !design.Members.ContainsKey(member.Id) && member.Section.Material.CompressiveStrength is null).ToArray() is [var first, ..] elastic)
        {
            Terminal.Warn(Invariant($"members whose material has no fy are not checked: {elastic.Length} of them, from member {first.Id}"));
        }

        if (folder is not null)
        {
            ResultFiles.Write(design, study, folder);
            Figures.Write(design, folder);
        }

        return new(ResultJson.Of(design), () => Print(design, folder));
    }

    private void Print(FrameDesign design, OutputFolder? folder)
    {
        string[] Row(string name, string section, string mass, int member, Utilisation use) =>
            [name, section, mass, Invariant($"{100 * use.Ratio:F1}"), Words.Of(use.Check), use.Seismic ? "seismic" : "gravity", Invariant($"{member}")];
        var unsized = design.Frame.Members.Where(member => design.Members.ContainsKey(member.Id) && design.Groups.All(group => group.Section.Name != member.Section.Name))
            .GroupBy(member => member.Section.Name, (_, members) => members.MaxBy(member => design.Members[member.Id].Ratio)!);
        Terminal.Print(
            ["group", "section", "steel, t", "utilisation, %", "check", "combination", "member"],
            [
                .. design.Groups.Select(group => Row(group.Section.Name, group.Section.Catalogue!.FullName, Invariant($"{group.Mass / 1000:F2}"), group.Member, group.Use)),
                .. unsized.Select(member => Row(member.Section.Name, "as given", "", member.Id, design.Members[member.Id])),
            ]);
        Terminal.Print(Invariant($"Steel: {design.SteelMass / 1000:F2} t at K1 = {design.Response.Code.K1:0.####}. ")
            + (design.Groups.Count == 0 ? "" : design.GravityGoverns ? "Gravity governs: a lower K1 would save none." : Invariant($"Gravity alone needs {design.GravitySteelMass / 1000:F2} t.")));
        string frequencies = string.Join(", ", design.Response.Directions.Select(direction => Invariant($"{1 / direction.MainMode.Period:F3} Hz along {Axis(direction)}")));
        Terminal.Print(Invariant($"Main frequencies: {frequencies}. Elastic drift: {100 * design.Response.ElasticDrift:F2} %."));
        Terminal.Print(folder is null ? "Give --out to write the sized model." : $"The sized model is {folder.PathOf(ModelName)}.");
    }
}
