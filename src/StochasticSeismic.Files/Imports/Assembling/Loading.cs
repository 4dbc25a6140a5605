using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A mass with its weight, and a force beside it: at a point, or on each metre or m2.</summary>
internal readonly record struct Burden(double Mass, Vector3D Force)
{
    public static Burden operator +(Burden a, Burden b) => new(a.Mass + b.Mass, a.Force + b.Force);

    public static Burden operator *(double factor, Burden burden) => new(factor * burden.Mass, factor * burden.Force);
}

/// <summary>Adds up the source's load cases into the masses and the loads that are there in the earthquake.</summary>
internal sealed class Loading
{
    private const double G = StandardGravity.Acceleration;

    /// <summary>A member's share of the panels is even within each of these parts of its length, which follows a triangle well enough.</summary>
    private static readonly double[] Parts = [0, 0.25, 0.75, 1];

    private readonly Draft draft;
    private readonly Freedoms held;
    private readonly Dictionary<LoadCase, (double Mass, double Load)> shares;

    /// <param name="draft">With its nodes and members numbered.</param>
    /// <param name="shares">From <see cref="SharesOf"/>.</param>
    /// <param name="held">The freedoms out of the frame's plane.</param>
    public Loading(Draft draft, Dictionary<LoadCase, (double Mass, double Load)> shares, Freedoms held)
    {
        (this.draft, this.shares, this.held) = (draft, shares, held);
        foreach (var loads in draft.Loads.GroupBy(load => load.Case))
        {
            var (mass, load) = shares[loads.Key];
            string name = Invariant($"{loads.Key.Name} ({-loads.Sum(one => one.Total.Z) / 1000 + 0.0:0.#} kN)");
            if (mass == 0 && load == 0)
            {
                draft.LeftOut.Add("load cases that are neither permanent nor mass, with their downward load; [cases] in the overrides brings them", name);
                continue;
            }

            draft.Assumed.Add(mass == 0 ? "these cases act as loads, and are not mass" : Invariant($"{100 * mass:0.#} % of the downward load of these cases is mass"), name);
            loads.ToList().ForEach(Add);
        }
    }

    public Dictionary<DraftNode, double> Masses { get; } = [];

    public Dictionary<DraftPlate, Burden> OnPlates { get; } = [];

    public List<(NodalLoad Load, string Case, Place Place)> Nodal { get; } = [];

    public List<(SupportMovement Load, string Case, Place Place)> Movements { get; } = [];

    public List<(LineLoad Load, string Case, Place Place)> Lines { get; } = [];

    public List<(PointLoad Load, string Case, Place Place)> Points { get; } = [];

    /// <summary>For each case, the share that is mass and the share that acts. The weight of the mass is a part of what acts.</summary>
    public static Dictionary<LoadCase, (double Mass, double Load)> SharesOf(Draft draft, Overrides overrides)
    {
        var shares = overrides.Shares(draft);
        shares[draft.AddedMass] = draft.CountsAddedMass ? (1, 1) : (0, 0);
        foreach (var one in draft.Cases.Values)
        {
            shares.TryAdd(one, (one.MassShare, Math.Max(one.MassShare, one.IsPermanent ? 1 : 0)));
        }

        return shares;
    }

    /// <summary>Hands the mass and the loads of panels on to what they rest on.</summary>
    /// <param name="ownMass">Of a panel, in kg/m2.</param>
    public void RestPanels(Func<DraftPlate, double> ownMass)
    {
        var tributary = new Lazy<Tributary>(() => new(draft));
        var (onMembers, onNodes) = (new Dictionary<DraftMember, Burden[]>(), new Dictionary<DraftNode, Burden>());
        foreach (var panel in draft.Plates.Where(plate => plate.Kind == PlateKind.Panel))
        {
            var burden = OnPlates.GetValueOrDefault(panel) + new Burden(ownMass(panel), default);
            var bearings = burden == default ? null : tributary.Value.Of(panel);
            if (bearings is not null)
            {
                (bearings.Count > 0 ? draft.Assumed : draft.LeftOut).Add(
                    bearings.Count > 0 ? "decks, membranes and load panels do not bend: their mass and loads go to the nearest beams" : "panels that rest on nothing, with their mass and loads", panel.Name);
            }

            foreach (var (area, member, at, node) in bearings ?? [])
            {
                if (member is null)
                {
                    onNodes[node!] = onNodes.GetValueOrDefault(node!) + area * burden;
                }
                else
                {
                    onMembers.TryAdd(member, new Burden[Parts.Length - 1]);
                    onMembers[member][at < Parts[1] ? 0 : at < Parts[2] ? 1 : 2] += area * burden;
                }
            }
        }

        foreach (var (node, burden) in onNodes)
        {
            AddAt(node, burden, default, "panels", node.Place);
        }

        foreach (var (member, totals) in onMembers)
        {
            Burden[] spread = [.. totals.Select((total, i) => 1 / ((Parts[i + 1] - Parts[i]) * member.Length) * total)];
            var mean = 1 / member.Length * totals.Aggregate((a, b) => a + b);
            bool isEven = spread.All(part => Math.Abs(part.Mass - mean.Mass) <= 0.1 * mean.Mass && (part.Force - mean.Force).Length <= 0.1 * mean.Force.Length);
            Lines.AddRange((isEven ? [(mean, 0, 1)] : spread.Select((part, i) => (Burden: part, From: Parts[i], To: Parts[i + 1]))).Where(part => part.Burden != default).Select(part =>
                (new LineLoad(member.Id) { Mass = part.Burden.Mass, Force = part.Burden.Force, From = (part.From, 1), To = (part.To, 1) }, "panels", member.Place)));
        }
    }

    private void Add(DraftLoad load)
    {
        var target = (load.Target as DraftNode)?.Survivor ?? load.Target;
        double factor = shares[load.Case].Load;
        if (!target.IsKept || target is DraftMember { Pieces: [{ Piece.IsKept: false }, ..] })
        {
            draft.LeftOut.Add("loads on what is not in the model", target.Name);
            return;
        }

        switch (load)
        {
            case NodeLoad one:
                AddAt(one.Node.Survivor, Split(one.Force, load), InPlane(factor * one.Moment, 3, load), load.Case.Name, load.Place);
                break;
            case Settlement one:
                AddSettlement(one, factor);
                break;
            case SpanForce one:
                AddWithin(one, InPlane(factor * one.Moment, 3, load));
                break;
            case SpreadLoad one:
                AddSpread(one);
                break;
            case AreaLoad one:
                OnPlates[one.Plate] = OnPlates.GetValueOrDefault(one.Plate) + Split(one.Force, load);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(load));
        }
    }

    /// <summary>Only what pushes down can be mass.</summary>
    private Burden Split(Vector3D force, DraftLoad load)
    {
        var (mass, factor) = shares[load.Case];
        double weight = mass * Math.Max(0, -force.Z);
        var rest = factor * force + weight * Vector3D.UnitZ;
        return new(weight / G, InPlane(rest.Length > 1e-9 * force.Length ? rest : default, 0, load));
    }

    private Vector3D InPlane(Vector3D vector, int first, DraftLoad load)
    {
        var kept = Vector3D.Of(axis => held.Has(first + axis) ? 0 : vector[axis]);
        if ((kept - vector).Length > 1e-9 * vector.Length)
        {
            draft.LeftOut.Add("loads out of the frame's plane", load.Target.Name);
        }

        return kept;
    }

    private void AddAt(DraftNode node, Burden burden, Vector3D moment, string source, Place place)
    {
        Masses[node] = Masses.GetValueOrDefault(node) + burden.Mass;
        if (burden.Force != default || moment != default)
        {
            Nodal.Add((new(node.Id, burden.Force, moment), source, place));
        }
    }

    private void AddSettlement(Settlement load, double factor)
    {
        var node = load.Node.Survivor;
        Vector3D OnSupport(Vector3D vector, int first) => Vector3D.Of(axis => (node.Fixed & ~held).Has(first + axis) ? factor * vector[axis] : 0);
        var movement = new SupportMovement(node.Id, OnSupport(load.Translation, 0), OnSupport(load.Rotation, 3));
        Movements.Add((movement, load.Case.Name, load.Place));
        if (movement != new SupportMovement(node.Id, factor * load.Translation, factor * load.Rotation))
        {
            draft.LeftOut.Add("ground displacements of freedoms that are not fixed", node.Name);
        }
    }

    private void AddWithin(SpanForce load, Vector3D moment)
    {
        var (from, to, piece) = load.Member.Pieces.FirstOrDefault(part => load.At <= part.To, load.Member.Pieces[^1]);
        var (at, burden) = ((load.At - from) / (to - from), Split(load.Force, load));
        if (Math.Min(at, 1 - at) * piece.Length < Joining.Touching)
        {
            AddAt(at < 0.5 ? piece.Start : piece.End, burden, moment, load.Case.Name, load.Place);
        }
        else if (burden != default || moment != default)
        {
            Points.Add((new(piece.Id, at) { Mass = burden.Mass, Force = burden.Force, Moment = moment }, load.Case.Name, load.Place));
        }
    }

    /// <summary>A line load of ours keeps its direction, so one that turns or changes its sign becomes two triangles.</summary>
    private void AddSpread(SpreadLoad load)
    {
        var (first, last) = load.From.At <= load.To.At ? (load.From, load.To) : (load.To, load.From);
        var larger = first.Force.Length >= last.Force.Length ? first.Force : last.Force;
        (Vector3D Force, double First, double Last)[] ramps = first.Force.Dot(last.Force) >= (1 - 1e-12) * first.Force.Length * last.Force.Length
            ? [(larger, first.Force.Length / larger.Length, last.Force.Length / larger.Length)]
            : [(first.Force, 1, 0), (last.Force, 0, 1)];
        foreach (var (ramp, (from, to, piece)) in ramps.Where(ramp => ramp.Force.Length > 0).SelectMany(_ => load.Member.Pieces, (ramp, part) => (ramp, part)))
        {
            double start = Math.Max(from, first.At), end = Math.Min(to, last.At);
            (double, double) At(double share) => (Math.Round((share - from) / (to - from), 6), Math.Round(double.Lerp(ramp.First, ramp.Last, (share - first.At) / (last.At - first.At)), 7));
            if (end - start > 1e-5 && Split(ramp.Force, load) is var burden && burden != default)
            {
                Lines.Add((new(piece.Id) { Mass = burden.Mass, Force = burden.Force, From = At(start), To = At(end) }, load.Case.Name, load.Place));
            }
        }
    }
}
