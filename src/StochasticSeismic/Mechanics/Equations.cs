using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Numbers the unknowns of a mesh, and carries values between them and fields.</summary>
internal sealed class Equations
{
    private readonly int[] equationOfSlot;
    private readonly List<int> slotOfEquation = [];

    /// <summary>Held freedoms get no equation, nor do the rotations of a joint that only truss bars hold.</summary>
    public Equations(Mesh mesh)
    {
        var turns = new bool[mesh.Joints.Count];
        foreach (var bar in mesh.Bars.Where(bar => !bar.IsTruss))
        {
            turns[bar.A] = turns[bar.B] = true;
        }

        equationOfSlot = new int[mesh.FieldSize];
        for (int slot = 0; slot < equationOfSlot.Length; slot++)
        {
            bool free = !mesh.Joints[slot / 6].Held.Has(slot % 6) && (slot % 6 < 3 || turns[slot / 6]);
            equationOfSlot[slot] = free ? slotOfEquation.Count : -1;
            if (free)
            {
                slotOfEquation.Add(slot);
            }
        }
    }

    public int Count => slotOfEquation.Count;

    /// <summary>The equation of a slot in a field, or -1.</summary>
    public int this[int slot] => equationOfSlot[slot];

    public bool IsRotation(int equation) => slotOfEquation[equation] % 6 >= 3;

    /// <summary>The forces on the unknowns from a field of forces.</summary>
    public double[] Gather(double[] field) => [.. slotOfEquation.Select(slot => field[slot])];

    /// <summary>The field of displacements from the unknowns.</summary>
    public double[] Scatter(double[] unknowns) => Array.ConvertAll(equationOfSlot, equation => equation < 0 ? 0 : unknowns[equation]);
}
