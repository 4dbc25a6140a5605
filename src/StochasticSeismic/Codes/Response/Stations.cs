using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The sections at which forces are read: the ends of every bar, and points between. Forces are arrays of five values a station.</summary>
internal sealed class Stations
{
    /// <summary>The least number of gaps along a member with a line load, and along any other.</summary>
    private const int LoadedGaps = 8, PlainGaps = 2;

    private readonly LinearSystem system;
    private readonly ILookup<int, LineLoad> lineLoads;
    private readonly (int First, int Gaps, int Piece)[] ofBar;
    private readonly Dictionary<int, (int First, int Count)> ofMember = [];

    public Stations(LinearSystem system)
    {
        this.system = system;
        lineLoads = system.Mesh.Frame.LineLoads.ToLookup(load => load.Member);
        ofBar = new (int, int, int)[system.Bars.Count];
        foreach (var (index, bar) in system.Mesh.Bars.Index())
        {
            int gaps = 1 + ((lineLoads.Contains(bar.Member.Id) ? LoadedGaps : PlainGaps) - 1) / bar.Member.Divisions;
            var (first, before) = ofMember.GetValueOrDefault(bar.Member.Id, (Count, 0));
            ofBar[index] = (Count, gaps, before / (gaps + 1));
            ofMember[bar.Member.Id] = (first, before + gaps + 1);
            Count += gaps + 1;
        }
    }

    public int Count { get; }

    /// <summary>From its start to its end.</summary>
    public IEnumerable<int> Of(Member member) => Enumerable.Range(ofMember[member.Id].First, ofMember[member.Id].Count);

    /// <summary>Under displacements that loads at the joints alone have caused.</summary>
    public double[] Forces(double[] displacements) => FromEnds(i => system.Bars[i].Stiffness.Times(system.Bars[i].Deformation(displacements)));

    /// <summary>
    /// A rod that counts as one of a pair is found to take equal tension and compression. In truth one of the pair is slack and the other takes twice as much,
    /// which is as if both were also tightened by that force. This adds what the tightening does to the rods, and to the struts and columns that they pull on.
    /// </summary>
    /// <param name="peaks">The sizes of the forces in a vibration.</param>
    public double[] WithSlackRods(double[] peaks)
    {
        double Tightening(int i) => system.Bars[i].Share < 1 ? DesignForces.At(peaks, ofBar[i].First).Axial : 0;
        int[] rods = [.. Enumerable.Range(0, ofBar.Length).Where(i => Tightening(i) > 0)];
        if (rods.Length == 0)
        {
            return peaks;
        }

        double[] pull = new double[system.Mesh.FieldSize];
        Array.ForEach(rods, i => system.Bars[i].AddEndActions([-Tightening(i), 0, 0, 0, 0, 0], pull));
        double[] moved = system.Displacements(pull);
        double[] added = FromEnds(i => system.Bars[i].Share < 1 ? [Tightening(i), 0, 0, 0, 0, 0] : system.Bars[i].Stiffness.Times(system.Bars[i].Deformation(moved)));
        return [.. peaks.Zip(added, (peak, more) => peak + Math.Abs(more))];
    }

    /// <summary>Under the weight and the frame's loads, with what lies along a bar acting where it lies.</summary>
    public double[] Sustained()
    {
        double[] loads = system.Mesh.SustainedLoads();
        var clamping = system.Bars.ToDictionary(bar => bar, bar => bar.Bar.Stiffness.Times((bar.Bar.Weight + bar.Bar.Load).Deformation(bar.Bar)));
        foreach (var bar in system.Bars)
        {
            bar.AddEndActions(clamping[bar], loads);
        }

        // A rod hangs under its own weight, and does not bend.
        var isRod = Enumerable.Range(0, ofBar.Length).ToLookup(i => system.Bars[i].Bar.Member.IsTensionOnly);
        var (solved, displacements) = TautRods.Solve(system, [.. isRod[true]], trial => trial.Displacements(loads), (i, field) => system.Bars[i].Deformation(field)[0]);
        double[] values = FromEnds(i => solved.Bars[i].Stiffness.Times(solved.Bars[i].Deformation(displacements)).Plus(-1, clamping[system.Bars[i]]));
        foreach (int index in isRod[false])
        {
            AddSimpleSpan(index, values);
        }

        return values;
    }

    private static void Add(double[] values, int station, ReadOnlySpan<double> forces)
    {
        for (int i = 0; i < DesignForces.Size; i++)
        {
            values[DesignForces.Size * station + i] += forces[i];
        }
    }

    private double[] FromEnds(Func<int, double[]> barForces)
    {
        var values = new double[DesignForces.Size * Count];
        for (int index = 0; index < ofBar.Length; index++)
        {
            double[] q = barForces(index);
            double length = system.Bars[index].Bar.Length;
            var (first, gaps, _) = ofBar[index];
            for (int s = 0; s <= gaps; s++)
            {
                double x = (double)s / gaps;
                Add(values, first + s, [q[0], (q[2] + q[3]) / length, (q[4] + q[5]) / length, double.Lerp(-q[2], q[3], x), double.Lerp(-q[4], q[5], x)]);
            }
        }

        return values;
    }

    /// <summary>Adds the forces that the loads along a bar would give it on simple supports.</summary>
    private void AddSimpleSpan(int index, double[] values)
    {
        var bar = system.Mesh.Bars[index];
        var (first, gaps, piece) = ofBar[index];
        Vector3D gravity = (system.Mesh.Frame.Gravity ? -StandardGravity.Acceleration : 0) * Vector3D.UnitZ, across = bar.Web.Cross(bar.Axis);
        LineLoad[] loads = [new(bar.Member.Id) { Mass = bar.Member.Section.Material.Density * bar.Member.Section.Shape.Area }, .. lineLoads[bar.Member.Id]];
        Vector3D shear = (bar.Weight + bar.Load).AtA, moment = default;
        for (int s = 0; s <= gaps; s++)
        {
            Add(values, first + s, [shear.Dot(bar.Axis), shear.Dot(bar.Web), -shear.Dot(across), moment.Dot(bar.Web), -moment.Dot(across)]);
            var gap = loads.Aggregate(default(SpanLoad), (sum, load) => sum + SpanLoad.Of(load.Force + load.Mass * gravity, load, piece * gaps + s, bar.Member.Divisions * gaps, bar.Length / gaps));
            moment += bar.Length / gaps * (shear - gap.AtA);
            shear -= gap.AtA + gap.AtB;
        }
    }
}
