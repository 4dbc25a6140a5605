using StochasticSeismic.Files;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class CheckCommand : SeismicCommand
{
    private readonly Func<TypedValue?> modes;
    private readonly Func<bool> thorough;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Tell a model's masses, storeys, periods and step, what a campaign will cost, and every warning.", "model", "frame.toml")
    {
        modes = Value("--modes", "N", "How many modes to find. By default 6.");
        thorough = Flag("--thorough", "Put even a large frame under its weight, however long that takes.");
    }

    protected override Answer Execute(string path)
    {
        List<string> warnings = [];
        void Warn(string warning)
        {
            warnings.Add(warning);
            Terminal.Warn(warning);
        }

        int wanted = modes()?.Whole(1, 500) ?? 6;
        var model = ModelFile.Read(path, Warn);
        var check = model.Analyse(frame => new ModelCheck(frame, wanted, thorough(), Terminal.Cancellation));
        check.Warnings.ToList().ForEach(Warn);
        if (check.Refusal is { } refusal)
        {
            var located = model.Blame(refusal);
            Terminal.Say(check.Modal is null ? $"error: {located.Message}" : $"a history or a campaign would be refused: {located.Message}");
        }

        return new(ModelJson.Of(model.Frame, check, warnings.Distinct()), () => Print(model, check), check.Modal is null ? ExitCodes.Refused : ExitCodes.Done);
    }

    private void Print(ModelFile model, ModelCheck check)
    {
        Terminal.Print(model.Frame, check.Mass);
        Terminal.Print($"{SummaryText.Describe(check.Storeys)}.");
        Terminal.Print(check.Steel.Statement);
        if (check.Modal is { } modal)
        {
            Terminal.Print();
            Terminal.Print(modal);
            Terminal.Print();
        }

        if (check.Work is { } work)
        {
            Terminal.Print(work.Step.Member is { } member
                ? Invariant($"The step is {1000 * work.Step.Size:0.#####} ms. Member {member} sets it, since it is short or stiff for the mass at its ends.")
                : Invariant($"The step is {1000 * work.Step.Size:0.#####} ms. No one member sets it."));
            Terminal.Print(Invariant($"A campaign of {ModelCheck.Motions} motions of {work.Duration} s takes about {work.CoreSeconds / 60:#,0.##} core-minutes, to a factor of two or three."));
        }

        if (check is { IsSettled: false, Refusal: null })
        {
            Terminal.Print("The frame was not put under its weight, which would take long. Add --thorough for the warnings that depend on that.");
        }
    }
}
