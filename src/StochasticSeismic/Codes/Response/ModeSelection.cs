using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Codes;

/// <summary>Finds as many modes as a code's rules ask for, and picks those that each direction uses.</summary>
internal sealed class ModeSelection
{
    /// <summary>Past this the search stops, and the result says that the rule is not met.</summary>
    public const int MostModes = 256;

    /// <summary>Shares of the mass: below the first a mode is not excited at all, and below the second it does not count towards the least number.</summary>
    private const double Idle = 1e-9, Slight = 1e-3;

    private readonly ModalRules rules;

    /// <param name="system">The frame.</param>
    /// <param name="rules">The code's.</param>
    /// <param name="firstTry">How many modes to find first. It changes only the time taken.</param>
    public ModeSelection(LinearSystem system, ModalRules rules, int firstTry)
    {
        this.rules = rules;
        for (int count = firstTry; ; count = Math.Min(MostModes, count + Math.Max(6, count / 2)))
        {
            Analysis = new ModalAnalysis(system, count);
            Axes = [.. Enumerable.Range(0, rules.VerticalMassShare is null ? 2 : 3).Where(axis => Analysis.FreeMass[axis] > 0)];
            if (Analysis.Modes.Count < count || count == MostModes || Axes.All(IsMet))
            {
                return;
            }
        }
    }

    public ModalAnalysis Analysis { get; }

    /// <summary>The directions of action in which some mass can move.</summary>
    public int[] Axes { get; }

    /// <summary>How many modes would have been enough to find.</summary>
    public int Sufficient => Axes.Select(axis => Enumerable.Range(1, Analysis.Modes.Count).FirstOrDefault(count => IsMet(axis, count), MostModes - 1) + 1).DefaultIfEmpty(1).Max();

    public bool IsMet(int axis) => IsMet(axis, Analysis.Modes.Count);

    /// <summary>The indices of the lowest modes that meet the rules, less those that the direction does not excite.</summary>
    public int[] Used(int axis)
    {
        double[] shares = Shares(axis);
        int significant = axis == 2 ? 0 : 1 + Array.FindLastIndex(shares, share => share > rules.SignificantShare);
        int count = Enumerable.Range(1, shares.Length).FirstOrDefault(count => count >= significant && HoldEnough(axis, shares[..count]), shares.Length);
        return [.. Enumerable.Range(0, count).Where(mode => shares[mode] > Idle).DefaultIfEmpty(0)];
    }

    private double[] Shares(int axis) => [.. Analysis.Modes.Select(mode => mode.EffectiveMass[axis] / Analysis.FreeMass[axis])];

    /// <summary>Only the mass left over shows that no significant mode is still to be found.</summary>
    private bool IsMet(int axis, int count)
    {
        double[] shares = Shares(axis)[..count];
        return HoldEnough(axis, shares) && (axis == 2 || !(1 - shares.Sum() > rules.SignificantShare));
    }

    private bool HoldEnough(int axis, double[] shares)
    {
        int first = Array.FindIndex(shares, share => share > Slight);
        bool tooFew = axis < 2 && first >= 0 && Analysis.Modes[first].Period > 0.4 && shares.Count(share => share > Slight) < rules.LeastModes && shares.Sum() < 1 - Slight;
        return !tooFew && shares.Sum() >= (axis == 2 ? rules.VerticalMassShare : rules.MassShare) - 1e-7;
    }
}
