using System.Runtime.CompilerServices;
using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Solves a frame through its superelements. The outer unknowns are those that lie inside none. Statics are exact, and modes are by Craig and Bampton (1968).</summary>
internal sealed class Substructures
{
    private const int FirstModes = 8;

    /// <summary>Inner modes are kept until the last has this many times the squared frequency of the last that is sought, so that none of those is missed.</summary>
    private const double Margin = 2;

    /// <summary>Inverse iteration on the whole frame then adds what the others would, until no squared period can change by more than this share.</summary>
    private const double Settled = 0.001;

    private readonly Equations equations;
    private readonly RepeatedPart[] parts;
    private readonly FiniteElement[] others;

    /// <summary>The frame's unknown for each outer one; and the other way round, with -1 for an inner one.</summary>
    private readonly int[] outer, outerOf;

    private SparseMatrix? stiffness;
    private SymmetricFactors? factors;

    /// <param name="mesh">The frame.</param>
    /// <param name="equations">Its unknowns.</param>
    /// <param name="elements">Those that stand.</param>
    public Substructures(Mesh mesh, Equations equations, IReadOnlyList<FiniteElement> elements)
    {
        this.equations = equations;
        var ofShell = mesh.Frame.Superelements.SelectMany((part, index) => part.Shells.Select(id => (id, index))).ToDictionary();
        var ofSolid = mesh.Frame.Superelements.SelectMany((part, index) => part.Solids.Select(id => (id, index))).ToDictionary();
        var groups = elements.ToLookup(element => (element.Source is ShellElement ? ofShell : ofSolid).GetValueOrDefault(element.Source.Id, -1));
        others = [.. groups[-1]];

        // Whatever is no element of a superelement counts as two users of its joints.
        int[] users = [.. mesh.Joints.Select((joint, j) => joint.Floor is not null || mesh.Ties.Has(j) || (joint.Owner is Node node && node.Supported != node.Fixed) ? 2 : 0)];
        foreach (int joint in mesh.Bars.SelectMany<Bar, int>(bar => [bar.A, bar.B]).Concat(mesh.Ties.All.SelectMany(tie => tie.Leaders)).Concat(RepeatedPart.JointsOf(others)))
        {
            users[joint] = 2;
        }

        FiniteElement[][] copies = [.. groups.Where(group => group.Key >= 0).Select(group => group.ToArray())];
        Array.ForEach(copies, copy => Array.ForEach(RepeatedPart.JointsOf(copy), joint => users[joint]++));
        parts = [.. copies.GroupBy(copy => new Pattern(copy)).Select(alike => new RepeatedPart(mesh, equations, [.. alike], joint => users[joint] > 1))];
        outerOf = new int[equations.Count];
        Array.ForEach(parts, part => Array.ForEach(part.Copies, copy => Array.ForEach(copy.Inner, unknown => outerOf[unknown] = -1)));
        outer = [.. Enumerable.Range(0, outerOf.Length).Where(unknown => outerOf[unknown] == 0)];
        for (int i = 0; i < outer.Length; i++)
        {
            outerOf[outer[i]] = i;
        }
    }

    /// <summary>How many condensations serve all the superelements.</summary>
    public int Kinds => parts.Length;

    /// <summary>The same parts among other bars; null unless the whole is positive definite.</summary>
    /// <param name="ofBars">The stiffness of all but the shells and solids, over the frame's unknowns.</param>
    public Substructures? Factorised(SparseMatrix ofBars)
    {
        var copy = (Substructures)MemberwiseClone();
        var elements = others.Concat(parts.SelectMany(part => part.Copies, (_, own) => own.Element));
        copy.stiffness = ofBars.With([.. elements.Select(element => (element, element.Form.Stiffness))], slot => equations[slot]).Part(outer, outerOf, outer.Length);
        copy.factors = SymmetricFactors.ByBlocks(copy.stiffness, () => Pick(equations.Places(), outer), terms => SizeLimit.Admit(terms));
        return copy.factors is null ? null : copy;
    }

    /// <summary>Over all the frame's unknowns.</summary>
    public double[][] SolveAll(double[][] rights)
    {
        double[][] reduced = Array.ConvertAll(rights, right => Pick(right, outer));
        foreach (var part in parts)
        {
            foreach (var batch in Batches(part, rights.Length))
            {
                double[][] carried = part.Condensate.Carried(Array.ConvertAll(batch, one => Pick(rights[one.Side], one.Copy.Inner)));
                for (int i = 0; i < batch.Length; i++)
                {
                    AddBoundary(batch[i].Copy, carried[i], reduced[batch[i].Side]);
                }
            }
        }

        return Expanded(factors!.SolveAll(reduced), rights);
    }

    /// <summary>As <see cref="EigenProblem.Largest"/> gives them for the mass against the stiffness.</summary>
    public IReadOnlyList<(double Value, double[] Vector)> Modes(SparseMatrix mass, int count)
    {
        var outerMass = mass.Part(outer, outerOf, outer.Length);
        foreach (var part in parts.Where(part => part.Mass.Length == 0))
        {
            part.KeepModes(Math.Max(FirstModes, (int)Math.Ceiling(2.0 * count / parts.Sum(each => each.Copies.Length))));
        }

        var modes = ReducedModes(outerMass, count);
        while (Array.FindAll(parts, part => !part.HasAllModes && (modes.Count < count || Margin * part.Modes[^1].Value > modes[^1].Value)) is [_, ..] wanting)
        {
            Array.ForEach(wanting, part => part.KeepModes(2 * part.Modes.Count));
            modes = ReducedModes(outerMass, count);
        }

        // Each step leaves at most this share of the error that the missing modes cause.
        double left = modes.Count == 0 ? 0 : Math.Pow(parts.Where(part => !part.HasAllModes).Select(part => part.Modes[^1].Value).DefaultIfEmpty().Max() / modes[^1].Value, 2);
        for (double change = double.PositiveInfinity; change * left > Settled * (1 - left);)
        {
            var next = Iterated(mass, [.. modes.Select(mode => mode.Vector)]);
            (change, modes) = (next.Zip(modes, (after, before) => after.Value / before.Value - 1).Max(), next);
        }

        return modes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static T[] Pick<T>(T[] values, int[] indices)
    {
        var picked = new T[indices.Length];
        for (int i = 0; i < indices.Length; i++)
        {
            picked[i] = values[indices[i]];
        }

        return picked;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddAt(double[] sum, int[] indices, double[] values)
    {
        for (int i = 0; i < indices.Length; i++)
        {
            sum[indices[i]] += values[i];
        }
    }

    private static IEnumerable<(RepeatedPart.Copy Copy, int Side)[]> Batches(RepeatedPart part, int sides) => part.Copies.SelectMany(_ => Enumerable.Range(0, sides), (copy, side) => (copy, side)).Chunk(16);

    /// <summary>The unknowns are the outer ones, and then the modes of each copy.</summary>
    private List<(double Value, double[] Vector)> ReducedModes(SparseMatrix outerMass, int count)
    {
        int size = outer.Length;
        (RepeatedPart Part, RepeatedPart.Copy Copy, Range Modes)[] copies = [.. parts.SelectMany(part => part.Copies, (part, copy) => (part, copy, size..(size += part.Modes.Count)))];
        double[] Inertia(double[] x)
        {
            double[] forces = [.. outerMass.Times(x[..outer.Length]), .. new double[size - outer.Length]];
            foreach (var (part, copy, modes) in copies)
            {
                double[] own = part.Mass.Combined([.. Boundary(copy, x), .. x.AsSpan(modes)]);
                AddBoundary(copy, own, forces);
                own.AsSpan(copy.Element.FreedomCount).CopyTo(forces.AsSpan(modes));
            }

            return forces;
        }

        double[][] Solve(double[][] rights) => [.. factors!.SolveAll(Array.ConvertAll(rights, right => right[..outer.Length])).Select((x, i) => (double[])[.. x, .. rights[i].AsSpan(outer.Length)])];
        var pairs = new EigenProblem(size, Inertia, x => [.. stiffness!.Times(x[..outer.Length]), .. x.AsSpan(outer.Length)], right => Solve([right])[0]) { SolveAll = Solve }.Largest(count, 1e-4);
        double[][] shapes = Expanded([.. pairs.Select(pair => pair.Vector)], null);
        foreach (var (part, copy, modes) in copies.Where(one => one.Part.Modes.Count > 0))
        {
            double[][] basis = [.. part.Modes.Select(mode => mode.Vector)];
            for (int i = 0; i < shapes.Length; i++)
            {
                AddAt(shapes[i], copy.Inner, basis.Combined(pairs[i].Vector[modes]));
            }
        }

        return [.. pairs.Zip(shapes, (pair, shape) => (pair.Value, shape))];
    }

    /// <summary>One step of inverse iteration, and the best modes among its shapes.</summary>
    private List<(double Value, double[] Vector)> Iterated(SparseMatrix mass, double[][] shapes)
    {
        double[][] forces = Array.ConvertAll(shapes, shape => mass.Times(shape) is var inertia ? inertia.Scaled(1 / inertia.LongDot(shape)) : []), next = SolveAll(forces);
        double[][] Projected(double[][] images) => Array.ConvertAll(images, image => Array.ConvertAll(next, image.LongDot)).Symmetrised();
        double[][] onStiffness = Projected(forces), onMass = Projected(Array.ConvertAll(next, mass.Times)), inverse = onStiffness.Solve(Dense.Identity(next.Length));
        return [.. new EigenProblem(next.Length, onMass.Combined, onStiffness.Combined, inverse.Combined).Largest(next.Length).Select(pair => (pair.Value, next.Combined(pair.Vector)))];
    }

    /// <summary>All the frame's unknowns from the outer ones, under loads if any are given.</summary>
    private double[][] Expanded(double[][] reduced, double[][]? loads)
    {
        double[][] whole = Dense.Zeros(reduced.Length, equations.Count);
        for (int side = 0; side < reduced.Length; side++)
        {
            AddAt(whole[side], outer, reduced[side]);
        }

        foreach (var part in parts)
        {
            foreach (var batch in Batches(part, reduced.Length))
            {
                double[][] inner = part.Condensate.Inside(
                    Array.ConvertAll(batch, one => Boundary(one.Copy, reduced[one.Side])), loads is null ? null : Array.ConvertAll(batch, one => Pick(loads[one.Side], one.Copy.Inner)));
                for (int i = 0; i < batch.Length; i++)
                {
                    AddAt(whole[batch[i].Side], batch[i].Copy.Inner, inner[i]);
                }
            }
        }

        return whole;
    }

    /// <summary>The movement of a copy's boundary, from the outer unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Boundary(RepeatedPart.Copy copy, double[] reduced)
    {
        var moved = new double[copy.Element.FreedomCount];
        for (int i = 0; i < moved.Length; i++)
        {
            foreach (var (equation, factor) in equations[copy.Element.Slot(i)])
            {
                moved[i] += factor * reduced[outerOf[equation]];
            }
        }

        return moved;
    }

    /// <summary>Adds forces on it to those on the outer unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBoundary(RepeatedPart.Copy copy, double[] forces, double[] reduced)
    {
        for (int i = 0; i < copy.Element.FreedomCount; i++)
        {
            foreach (var (equation, factor) in equations[copy.Element.Slot(i)])
            {
                reduced[outerOf[equation]] += factor * forces[i];
            }
        }
    }

    /// <summary>What copies have in common: the forms of their elements, and how those are joined.</summary>
    private sealed class Pattern : IEquatable<Pattern>
    {
        private readonly ElementForm[] forms;
        private readonly int[] corners;

        public Pattern(FiniteElement[] elements)
        {
            var places = RepeatedPart.JointsOf(elements).Index().ToDictionary(joint => joint.Item, joint => joint.Index);
            (forms, corners) = (Array.ConvertAll(elements, element => element.Form), [.. elements.SelectMany(element => element.Joints).Select(joint => places[joint])]);
        }

        public bool Equals(Pattern? other) => other is not null && forms.SequenceEqual(other.forms) && corners.SequenceEqual(other.corners);

        public override bool Equals(object? obj) => Equals(obj as Pattern);

        public override int GetHashCode() => HashCode.Combine(corners.Length, forms[0], forms[^1]);
    }
}
