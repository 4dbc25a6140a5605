using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class DesignCommand : StudyCommand
{
    private const string ModelName = "frame.toml";

    private readonly Func<TypedValue?> k1;

    public DesignCommand(Terminal terminal)
        : base(terminal, "design", "Check the frame by its code's rules, and give each group the lightest section of steel or concrete that passes.", $"the sized model {ModelName}, its checks and a figure") =>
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

        design.RulesNotKept.ToList().ForEach(Terminal.Warn);
        if (folder is not null)
        {
            ResultFiles.Write(design, study, folder);
            Figures.Write(design, folder);
        }

        return new(ResultJson.Of(design), () => Print(design, folder));
    }

    private void List(string heading, IReadOnlyList<string> items) => items.Select(item => $"  - {item}").Prepend(heading).Take(items.Count == 0 ? 0 : items.Count + 1).ToList().ForEach(Terminal.Print);

    private void Print(FrameDesign design, OutputFolder? folder)
    {
        string[] Row(string name, string section, string mass, int member, Utilisation use) =>
            [Terminal.Keep(name), section, mass, Invariant($"{100 * use.Ratio:F1}"), Words.Of(use.Check), use.Seismic ? "seismic" : "gravity", Invariant($"{member}"), use.Clause ?? ""];
        bool hasConcrete = design.ConcreteVolume > 0;
        var unsized = design.Frame.Members.Where(member => design.Members.ContainsKey(member.Id) && design.Groups.All(group => group.Section.Name != member.Section.Name))
            .GroupBy(member => member.Section.Name, (_, members) => members.MaxBy(member => design.Members[member.Id].Ratio)!);
        Terminal.Print(
            ["group", "section", hasConcrete ? "steel or bars, t" : "steel, t", "utilisation, %", "check", "combination", "member", "clause"],
            [
                .. design.Groups.Select(group => Row(group.Section.Name, group.Description, Invariant($"{(group.Mass + group.BarMass) / 1000:F2}"), group.Member, group.Use)),
                .. unsized.Select(member => Row(member.Section.Name, "as given", "", member.Id, design.Members[member.Id])),
            ]);
        string steel = Invariant($"Steel: {design.SteelMass / 1000:F2} t"), concrete = Invariant($"Concrete: {design.ConcreteVolume:F1} m3 with {design.BarMass / 1000:F2} t of bars");
        Terminal.Print(Invariant($"{(!hasConcrete ? steel : design.SteelMass > 0 ? $"{steel}. {concrete}" : concrete)} at K1 = {design.Response.Code.K1:0.####}.")
            + (design.Groups.Count == 0 ? "" : design.GravityGoverns ? " Gravity governs: a lower K1 would save none." : hasConcrete ? "" : Invariant($" Gravity alone needs {design.GravitySteelMass / 1000:F2} t.")));
        string frequencies = string.Join(", ", design.Response.Directions.Select(direction => Invariant($"{1 / direction.MainMode.Period:F3} Hz along {Axis(direction)}")));
        Terminal.Print(Invariant($"Main frequencies: {frequencies}. Elastic drift: {100 * design.Response.ElasticDrift:F2} %."));
        Terminal.Print(Invariant($"Stability index theta: {design.Theta:F3}")
            + (design.ThetaLimit is { } most ? Invariant($", within {most:0.##}. The seismic forces are multiplied by {design.SecondOrderFactor:F3} for it.") : ". The code as applied here has no limit on it.")
            + (design.DriftLimit is { } limit ? Invariant($" The limit on the elastic drift is {100 * limit:G3} %.") : "")
            + (design.OverstrengthFactor is { } factor ? Invariant($" Steel columns take up to {factor:F2} times their seismic forces.") : ""));
        if (hasConcrete)
        {
            Terminal.Print(design.ConcreteStiffness is var (columns, beams)
                ? Invariant($"Concrete has {columns:0.##} of its gross stiffness in columns, and {beams:0.##} in beams.")
                : "Concrete has its secant stiffness to yield.");
        }

        List("Rules not applied:", design.RulesNotApplied);
        List("Applied, but not checked against the printed codes, nor are the numbers of the clauses:", design.UnconfirmedRules);
        Terminal.Print(folder is null ? "Give --out to write the sized model." : $"The sized model is {folder.PathOf(ModelName)}.");
    }
}
