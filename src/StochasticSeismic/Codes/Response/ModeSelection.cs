namespace StochasticSeismic.Codes;

/// <summary>A code's rule for how many modes are enough.</summary>
internal static class ModeSelection
{
    /// <summary>Past this many steps the search stops, and the result says that the rule is not met.</summary>
    private const int MostSteps = 400;

    /// <summary>A mode with a smaller share of the mass does not count towards the least number.</summary>
    private const double Slight = 1e-3;

    /// <summary>The lowest modes that meet the rules, or all that could be found.</summary>
    public static (List<ExcitedMode> Modes, bool Enough) Select(ExcitedModes search, ModalRules rules, bool vertical)
    {
        double wanted = (vertical ? rules.VerticalMassShare!.Value : rules.MassShare) - 1e-7, significant = vertical ? 1 : rules.SignificantShare ?? 1;
        bool Suffice(List<ExcitedMode> modes)
        {
            double share = modes.Sum(mode => mode.Share);
            var counted = modes.FindAll(mode => mode.Share > Slight);
            return share >= wanted && (vertical || counted is not [{ Period: > 0.4 }, ..] || counted.Count >= rules.LeastModes || share > 1 - Slight);
        }

        while (true)
        {
            // Only the mass left over shows that no significant mode is still to be found.
            var modes = search.Advance(Math.Max(12, search.Steps / 2));
            bool enough = search.IsComplete || (modes.Count > 0 && Suffice(modes) && 1 - modes.Sum(mode => mode.Share) <= significant);
            if (enough || search.Steps >= MostSteps)
            {
                int least = 1 + modes.FindLastIndex(mode => mode.Share > significant);
                return (modes[..Enumerable.Range(1, modes.Count).FirstOrDefault(count => count >= least && Suffice(modes[..count]), modes.Count)], enough);
            }
        }
    }
}
