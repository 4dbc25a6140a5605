namespace StochasticSeismic.Codes;

/// <summary>
/// The search for the lightest sections. A choice is a rung for each group's ladder. Forces follow stiffness, so a choice is
/// never accepted on the forces of another: whatever is returned has been analysed as it stands.
/// </summary>
internal sealed class Sizing
{
    /// <summary>Rounds in which sections may go down as well as up. They can swing for ever, so after these they only grow.</summary>
    private const int FreeRounds = 8;

    /// <summary>A lighter section draws less force, so one that is overloaded by up to this under the present forces is still worth an analysis.</summary>
    private const double Hopeful = 1.1;

    /// <summary>Trading between groups stops after this many analyses that saved nothing.</summary>
    private const int Patience = 24;

    /// <summary>A trade is followed up while it weighs less than this, over the best so far.</summary>
    private const double Promising = 1.02;

    /// <summary>A frame this far over a limit on its sway is stiffened, whatever its members' checks say.</summary>
    private const double FarTooSoft = 1.3;

    private readonly DesignBasis basis;
    private readonly bool isShaken;
    private readonly Ladder[] ladders;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, bool> passed = [];
    private (string Key, FrameCheck Check)? latest;

    /// <summary>Of all that were analysed: the lightest that passes, or else the one that fails least.</summary>
    private (int[] Choice, double Excess)? best;

    /// <summary>Unless it is shaken, it sizes for gravity alone.</summary>
    public Sizing(DesignBasis basis, bool isShaken, CancellationToken cancellation)
    {
        (this.basis, this.isShaken, this.cancellation) = (basis, isShaken, cancellation);
        ladders = [.. basis.Brief.Groups.Select(group => new Ladder(group, basis.Framing))];
    }

    public int Analyses { get; private set; }

    /// <summary>
    /// Where the code limits drift, that limit usually governs. A frame sized for strength alone then has beams so slight that no column will do beside them,
    /// so it is stiffened before its columns are judged.
    /// </summary>
    private bool StiffensFirst => isShaken && basis.Rules.DriftLimit is not null;

    /// <summary>The lightest choice found that passes; or, if none does, the one at which nothing more could be strengthened.</summary>
    public int[] Search()
    {
        // The start is the middle of each ladder, so that the result owes nothing to the sections that the model came with.
        int[] choice = Grow(Settle([.. ladders.Select(ladder => ladder.Rungs.Length / 2)]));
        choice = Passes(choice) || !StiffensFirst ? choice : Repair() ?? choice;
        if (!Passes(choice))
        {
            // A member may fail for its neighbours' sake: a column on weak beams, or one in no group beside weak columns.
            int[] heaviest = [.. ladders.Select(ladder => ladder.Rungs.Length - 1)];

            // Where columns must be stronger than beams, the heaviest of all fail too. The other groups then grow from under the heaviest columns.
            int[] OnHeaviestColumns() => Grow([.. ladders.Select((ladder, g) => ladder.IsOfColumns ? heaviest[g] : ladder.Lightest(Analyse(heaviest), 0, isAlone: true))]);
            choice = Passes(heaviest) ? heaviest : OnHeaviestColumns() is var other && Passes(other) ? other : choice;
        }

        return Passes(choice) ? Trim(Trade(Trim(choice, thorough: false)), thorough: true) : choice;
    }

    public FrameCheck Analyse(int[] choice)
    {
        string key = string.Join(' ', choice);
        if (latest?.Key != key)
        {
            cancellation.ThrowIfCancellationRequested();
            var chosen = ladders.Select((ladder, g) => ladder.Rungs[choice[g]]).ToDictionary(section => section.Name);
            var frame = basis.Framing.Frame;
            var sized = frame with { Members = [.. frame.Members.Select(member => chosen.TryGetValue(member.Section.Name, out var section) ? member with { Section = section } : member)] };
            latest = (key, new FrameCheck(sized, basis, isShaken));
            passed[key] = latest.Value.Check.Passes;
            double excess = Math.Max(1, latest.Value.Check.Worst);
            best = best is not var (other, least) || excess < least || (excess == least && Volume(choice) < Volume(other)) ? (choice, excess) : best;
            Analyses++;
        }

        return latest.Value.Check;
    }

    public bool Passes(int[] choice) => passed.TryGetValue(string.Join(' ', choice), out bool passes) ? passes : Analyse(choice).Passes;

    private static int[] With(int[] choice, int group, int rung) => [.. choice[..group], rung, .. choice[(group + 1)..]];

    private double Volume(int[] choice) => ladders.Select((ladder, g) => ladder.Volume(choice[g])).Sum();

    /// <summary>Gives each group the lightest section that carries the last forces, until a choice comes round again.</summary>
    private int[] Settle(int[] choice)
    {
        for (int round = 0; round < FreeRounds && !passed.ContainsKey(string.Join(' ', choice)); round++)
        {
            var check = Analyse(choice);
            if (StiffensFirst && round > 0 && check.Sway?.Use.Ratio > 1)
            {
                break;
            }

            choice = [.. ladders.Select((ladder, g) => StiffensFirst ? ladder.Passing(check, 0, isAlone: true) ?? choice[g] : ladder.Lightest(check, 0, isAlone: true))];
        }

        return choice;
    }

    /// <summary>Strengthens and stiffens, until all passes, nothing can grow, or it has reached a volume.</summary>
    private int[] Grow(int[] choice, double volume = double.PositiveInfinity)
    {
        while (Volume(choice) < volume && Analyse(choice) is { Passes: false } check)
        {
            if (Remedies(check, choice).FirstOrDefault(other => !other.SequenceEqual(choice)) is not { } next)
            {
                break;
            }

            choice = next;
        }

        return choice;
    }

    /// <summary>Heavier choices that may pass where this one does not, the most promising first. Each is worked out only if those before it changed nothing.</summary>
    private IEnumerable<int[]> Remedies(FrameCheck check, int[] choice)
    {
        if (check.MembersPass || (StiffensFirst && check.Sway?.Use.Ratio > FarTooSoft))
        {
            yield return Stiffening.Next(check, ladders, choice);
        }

        if (StiffensFirst && !check.MembersPass)
        {
            yield return [.. ladders.Select((ladder, g) => ladder.Passing(check, choice[g]) ?? choice[g])];
            yield return check.Sway?.Use.Ratio > 1 ? Stiffening.Next(check, ladders, choice) : choice;
        }

        yield return [.. ladders.Select((ladder, g) => ladder.Lightest(check, choice[g]))];
    }

    /// <summary>
    /// Under capacity design a heavier beam asks more of its columns, so growth alone can step over the few choices that pass.
    /// This moves one group at a time either way from the choice that failed least, for as long as that helps.
    /// </summary>
    private int[]? Repair()
    {
        for (int end = Analyses + 3 * Patience; best is ({ } from, > 1 and var excess) && Analyses < end;)
        {
            var check = Analyse(from);
            var moves = ladders.SelectMany((ladder, g) => ladder.Near(from[g]).Append((Rung: ladder.Passing(check, 0) ?? from[g], Distance: 0)).Select(move => (Choice: With(from, g, move.Rung), move.Distance)));
            if (!moves.OrderBy(move => move.Distance).TakeWhile(_ => Analyses < end).Any(move => Passes(move.Choice) || best.Value.Excess < excess))
            {
                break;
            }
        }

        return best?.Excess == 1 ? best.Value.Choice : null;
    }

    /// <summary>Lightens one group at a time, until none can take a section that looks hopeful; nor, if it is thorough, its next lighter one, however that looks.</summary>
    private int[] Trim(int[] choice, bool thorough)
    {
        var check = Analyse(choice);
        for (int g = 0, unchanged = 0; unchanged < ladders.Length; g = (g + 1) % ladders.Length)
        {
            var hopeful = Enumerable.Range(0, choice[g]).Where(rung =>
                (thorough && rung == choice[g] - 1) || (ladders[g].Use(check, rung, Hopeful) <= Hopeful && Stiffening.Allows(check, ladders[g], choice[g], rung)));
            int[]? lighter = hopeful.Select(rung => With(choice, g, rung)).FirstOrDefault(Passes);
            (choice, check, unchanged) = lighter is null ? (choice, check, unchanged + 1) : (lighter, Analyse(lighter), 0);
        }

        return choice;
    }

    /// <summary>
    /// Steel in one group can save more in another, as stiff beams shorten the columns' buckling length.
    /// Moves each group a little either way, lets the others follow, and keeps whatever passes and is lighter.
    /// </summary>
    private int[] Trade(int[] choice)
    {
        var check = Analyse(choice);
        int start = Analyses;
        var moves = ladders.SelectMany((ladder, g) => ladder.Near(choice[g]).Where(move => ladder.Use(check, move.Rung, Hopeful) <= Hopeful).Select(move => (Group: g, move.Rung, move.Distance)));
        foreach (var (group, rung, _) in moves.OrderBy(move => move.Distance).TakeWhile(_ => ladders.Length > 1 && Analyses < start + Patience))
        {
            var moved = Analyse(With(choice, group, rung));
            int[] followed = Grow([.. ladders.Select((ladder, g) => g == group ? rung : ladder.Lightest(moved, 0))], Promising * Volume(choice));
            if (Volume(followed) < Promising * Volume(choice) && Passes(followed) && Trim(followed, thorough: false) is var trimmed && Volume(trimmed) < Volume(choice))
            {
                return Trade(trimmed);
            }
        }

        return choice;
    }
}
