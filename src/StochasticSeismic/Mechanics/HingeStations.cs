using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The place of one hinge along its member.</summary>
/// <param name="Sides">On how many sides of it yielding spreads: 1 or 2, or 0 if it stays elastic.</param>
/// <param name="IsAtEnd">Whether it is at an end of the member, and not within the span.</param>
internal readonly record struct Station(int Sides, bool IsAtEnd);

/// <summary>
/// Where members of tested steel or of concrete may hinge. A hinge that softens has a length of its own, so a finer mesh must not add hinges.
/// A member hinges at its ends, at the joints nearest to its quarter points, where a load or a mass stands on it, and beside a connection or a cut. Elsewhere it stays elastic.
/// </summary>
internal sealed class HingeStations(Mesh mesh)
{
    private readonly ILookup<int, Bar> barsOf = mesh.Bars.ToLookup(bar => bar.Member.Id);
    private readonly HashSet<int> loaded = [.. mesh.Frame.Loads.Select(load => load.Node).Concat(mesh.Frame.Nodes.Where(node => node.GreatestMass > 0).Select(node => node.Id)).Select(mesh.JointOf)];
    private readonly Dictionary<(int Member, int Joint, int Other), Station> stations = [];
    private readonly Dictionary<int, (MemberSpan Span, int Sides)> spans = [];

    /// <summary>Its member's span, the stations of its two hinges, and the sum of the sides of all hinges along the member.</summary>
    public (MemberSpan Span, Station A, Station B, int Sides) Of(Bar bar)
    {
        if (!spans.ContainsKey(bar.Member.Id))
        {
            Place(mesh.Spans.LineOf(bar.Member));
        }

        var (span, all) = spans[bar.Member.Id];
        return (span, stations[(bar.Member.Id, bar.A, bar.B)], stations[(bar.Member.Id, bar.B, bar.A)], all);
    }

    private void Place((Member Member, int From, int To)[] line)
    {
        static bool IsCut(Bar bar) => bar.HingeSection != bar.Member.Section;
        static double Strength(Bar bar) => bar.HingeSection.Shape.StrongPlasticModulus;
        bool isTapered = line[0].Member.EndSection is not null;
        (int Member, int From, int To, double Length, double Strength, bool IsCut)[] bars =
        [
            .. line.SelectMany(part => part.From == part.Member.Start
                ? barsOf[part.Member.Id].Select(bar => (part.Member.Id, bar.A, bar.B, bar.Length, Strength(bar), IsCut(bar)))
                : barsOf[part.Member.Id].Reverse().Select(bar => (part.Member.Id, bar.B, bar.A, bar.Length, Strength(bar), IsCut(bar)))),
        ];
        int[] spliced = [.. from part in line from node in (int[])[part.From, part.To] where part.Member.EndAt(node) is not null select mesh.JointOf(node)];

        // Joint j lies between bars j - 1 and j. Of two that are as near to a quarter point, the one further from the middle is taken.
        double length = bars.Sum(bar => bar.Length);
        double[] along = [.. Enumerable.Range(0, bars.Length + 1).Select(j => bars[..j].Sum(bar => bar.Length) / length)];
        int Nearest(double point) => Enumerable.Range(0, along.Length).MinBy(j => Math.Round(Math.Abs(along[j] - point) - 1e-3 * Math.Abs(along[j] - 0.5), 6));
        int[] quarters = [Nearest(0.25), Nearest(0.5), Nearest(0.75)];
        for (int j = 0; j <= bars.Length; j++)
        {
            // A load may change the axial force, so both sides of its joint can yield. Elsewhere one hinge stands for both, and it has whole flanges if either side does; in a taper it is that of the weaker bar.
            bool isTwoSided = j == 0 || j == bars.Length || loaded.Contains(bars[j].From) || mesh.Joints[bars[j].From].IsUnderLoad || spliced.Contains(bars[j].From);
            int shared = quarters.Contains(j) ? 2 : 0;
            var (before, after) = isTwoSided ? (1, 1) : (isTapered ? bars[j].Strength > bars[j - 1].Strength : bars[j].IsCut && !bars[j - 1].IsCut) ? (shared, 0) : (0, shared);
            if (j < bars.Length)
            {
                stations[(bars[j].Member, bars[j].From, bars[j].To)] = new(after, j == 0);
            }

            if (j > 0)
            {
                stations[(bars[j - 1].Member, bars[j - 1].To, bars[j - 1].From)] = new(before, j == bars.Length);
            }
        }

        var whole = (mesh.Spans.Of(line[0].Member), bars.Sum(bar => stations[(bar.Member, bar.From, bar.To)].Sides + stations[(bar.Member, bar.To, bar.From)].Sides));
        Array.ForEach(line, part => spans[part.Member.Id] = whole);
    }
}
