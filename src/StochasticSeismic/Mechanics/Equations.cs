using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Numbers the unknowns of a mesh, and carries values between them and fields.</summary>
internal sealed class Equations
{
    private readonly Mesh mesh;
    private readonly (int Equation, double Factor)[][] terms;

    /// <summary>Each floor's equations in x, y and rz, or -1 where the frame's plane holds it.</summary>
    private readonly int[][] floors;

    /// <summary>
    /// Held freedoms get no equation, nor do the rotations of a joint that only truss bars hold, nor a joint with no standing bar.
    /// A rigid floor has three for all its joints. Free spins are held if they are given. A tied joint has those of its leaders.
    /// </summary>
    public Equations(Mesh mesh, Func<Bar, bool>? stands = null, FreeSpins? spins = null, IEnumerable<FiniteElement>? elements = null)
    {
        this.mesh = mesh;
        var active = new Freedoms[mesh.Joints.Count];
        foreach (var bar in mesh.Bars.Where(stands ?? (_ => true)))
        {
            active[bar.A] |= bar.IsTruss ? Freedoms.Translations : Freedoms.All;
            active[bar.B] |= bar.IsTruss ? Freedoms.Translations : Freedoms.All;
        }

        foreach (var element in elements ?? mesh.Elements)
        {
            for (int i = 0; i < element.Joints.Length; i++)
            {
                active[element.Joints[i]] |= element.Form.Moves(i);
            }
        }

        foreach (var (slot, _) in mesh.Ties.All.SelectMany(tie => tie.Terms.Where((_, i) => active[tie.Joint].Has(i))).SelectMany(term => term))
        {
            active[slot / 6] |= (Freedoms)(1 << slot % 6);
        }

        terms = new (int, double)[mesh.FieldSize][];
        double[] springs = mesh.Springs();
        for (int slot = 0; slot < terms.Length; slot++)
        {
            var joint = mesh.Joints[slot / 6];
            bool moves = active[slot / 6].Has(slot % 6) || springs[slot] > 0 || (stands is null && slot % 6 < 3);
            var held = joint.Held | (spins is not null && joint.Owner is Node node ? spins.HeldAt(node) : Freedoms.None);
            terms[slot] = moves && !held.Has(slot % 6) && !joint.IsTied(slot % 6) && !mesh.Ties.Has(slot / 6) ? [(Count++, 1)] : [];
        }

        floors = [.. mesh.Floors.Select(floor => ((int[])[0, 1, 5]).Select(i => mesh.Frame.HeldByPlane.Has(i) || floor.All(j => active[j] == 0) ? -1 : Count++).ToArray())];
        Reshape(new double[mesh.FieldSize]);
    }

    public int Count { get; private set; }

    /// <summary>The unknowns that move a slot of a field, and by how much each does.</summary>
    public (int Equation, double Factor)[] this[int slot] => terms[slot];

    /// <summary>Where each unknown lies: at the first joint that it moves and that is not tied.</summary>
    public Vector3D[] Places()
    {
        var places = new Vector3D[Count];
        for (int slot = terms.Length - 1; slot >= 0; slot--)
        {
            foreach (var (equation, _) in mesh.Ties.Has(slot / 6) ? [] : terms[slot])
            {
                places[equation] = mesh.Joints[slot / 6].Position;
            }
        }

        return places;
    }

    /// <summary>The forces on the unknowns from a field of forces.</summary>
    public double[] Gather(double[] field)
    {
        var forces = new double[Count];
        for (int slot = 0; slot < terms.Length; slot++)
        {
            foreach (var (equation, factor) in terms[slot])
            {
                forces[equation] += factor * field[slot];
            }
        }

        return forces;
    }

    /// <summary>The field of small displacements from the unknowns.</summary>
    public double[] Scatter(double[] unknowns)
    {
        var field = new double[terms.Length];
        for (int slot = 0; slot < terms.Length; slot++)
        {
            foreach (var (equation, factor) in terms[slot])
            {
                field[slot] += factor * unknowns[equation];
            }
        }

        return field;
    }

    /// <summary>Like <see cref="Scatter"/>, from a displaced position, with the floors turned through their full angle so that they keep their shape.</summary>
    public double[] ScatterFinite(double[] unknowns, double[] displaced)
    {
        double[] field = Scatter(unknowns);
        foreach (var (f, joint, arm) in Arms(displaced))
        {
            double Unknown(int i) => floors[f][i] < 0 ? 0 : unknowns[floors[f][i]];
            var (sin, cos) = Math.SinCos(Unknown(2));
            field[6 * joint] = Unknown(0) + (cos - 1) * arm.X - sin * arm.Y;
            field[6 * joint + 1] = Unknown(1) + sin * arm.X + (cos - 1) * arm.Y;
        }

        return field;
    }

    /// <summary>Takes the lever arms of the rigid floors from a displaced position.</summary>
    public void Reshape(double[] displaced)
    {
        foreach (var (f, joint, arm) in Arms(displaced))
        {
            static (int, double)[] Free(params (int Equation, double Factor)[] all) => Array.FindAll(all, term => term.Equation >= 0);
            terms[6 * joint] = Free((floors[f][0], 1), (floors[f][2], -arm.Y));
            terms[6 * joint + 1] = Free((floors[f][1], 1), (floors[f][2], arm.X));
            terms[6 * joint + 5] = Free((floors[f][2], 1));
        }

        foreach (var tie in mesh.Ties.All)
        {
            for (int i = 0; i < 6; i++)
            {
                terms[6 * tie.Joint + i] = [.. tie.Terms[i].SelectMany(leader => terms[leader.Slot], (leader, term) => (term.Equation, leader.Factor * term.Factor))];
            }
        }
    }

    /// <summary>A floor's unknowns are those of its first joint.</summary>
    private IEnumerable<(int Floor, int Joint, Vector3D Arm)> Arms(double[] displaced)
    {
        Vector3D At(int joint) => mesh.Joints[joint].Position + displaced.Translation(joint);
        return mesh.Floors.SelectMany((floor, f) => floor.Select(joint => (f, joint, At(joint) - At(floor[0]))));
    }
}
