using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A bar of a nonlinear static analysis: the dynamic solver's chord around a <see cref="PlasticBar"/>.</summary>
/// <param name="bar">Its shape when it is free of stress.</param>
/// <param name="law">Null for an elastic bar.</param>
/// <param name="offset">How far its end B had moved from its end A when it was put in.</param>
internal sealed class StaticBar(Bar bar, HingeLaw? law, Vector3D offset)
{
    private CorotationalTransformation<Dual> chord = new(bar), movedChord;
    private readonly double[] deformation = new double[6], movedDeformation = new double[6];
    private double[] basicForces = new double[6];

    public Bar Bar => bar;

    public PlasticBar Material { get; } = new(bar, law);

    /// <summary>The committed elongation over the length.</summary>
    public double Strain => deformation[0] / bar.Length;

    /// <summary>At the last <see cref="Move"/>.</summary>
    public BarForces Forces { get; private set; } = new(bar, bar.Axis, bar.Web, default, default, default);

    /// <summary>Twice its elastic energy at the last <see cref="Move"/>, in J.</summary>
    public double TwiceEnergy => basicForces.Dot(bar.Flexibility.Times(basicForces));

    /// <summary>The 12 x 12 stiffness that it would have if it lay as at the last <see cref="Move"/>, elastic and free of stress.</summary>
    public double[,] MaterialStiffness() =>
        new LinearBar(new Bar(bar.Member, (bar.A, bar.B), bar.Length * Forces.Axis, Forces.Web, bar.Pins, bar.TorsionConstant, shearDeformation: false)).Matrix(bar.Stiffness);

    /// <summary>Finds the forces after an increment from the committed state.</summary>
    /// <param name="displacements">The field at the committed state.</param>
    /// <param name="increment">A field.</param>
    /// <param name="shortening">How much shorter the bar has been made.</param>
    /// <param name="tangent">Receives the 12 x 12 stiffness, if given.</param>
    /// <param name="elastic">Whether that is the stiffness if the hinges flowed no further.</param>
    /// <returns>False if the hinges found no equilibrium.</returns>
    public bool Move(double[] displacements, double[] increment, double shortening, double[,]? tangent, bool elastic)
    {
        Vector3D span = bar.Span + (displacements.Translation(bar.B) - displacements.Translation(bar.A) - offset + (increment.Translation(bar.B) - increment.Translation(bar.A)));
        Vector3D turnA = increment.Rotation(bar.A), turnB = increment.Rotation(bar.B);

        // Directions 0 to 8 are the components of the turn at A, the span, and the turn at B.
        (CorotationalTransformation<Dual> Chord, BasicVector<Dual> Change) Advance(int direction)
        {
            Vec3<Dual> Seeded(Vector3D v, int first) => new(Dual.Seed(v.X, first, direction), Dual.Seed(v.Y, first + 1, direction), Dual.Seed(v.Z, first + 2, direction));
            var moved = chord;
            var change = moved.Advance(Seeded(span, 3), Seeded(turnA, 0), Seeded(turnB, 6));
            return (moved, change);
        }

        (movedChord, var change) = Advance(-1);
        for (int i = 0; i < 6; i++)
        {
            movedDeformation[i] = deformation[i] + change[i].Value;
        }

        if (Material.Respond([movedDeformation[0] + shortening, .. movedDeformation[1..]], elastic) is not var (force, stiffness))
        {
            return false;
        }

        basicForces = force;
        movedChord.EndActions(BasicVector<Dual>.Of(i => force[i]), out var forceB, out var momentA, out var momentB);
        Forces = new(bar, movedChord.X.Lane(0), movedChord.Z.Lane(0), forceB.Lane(0), momentA.Lane(0), momentB.Lane(0));
        for (int direction = 0; tangent is not null && direction < 9; direction++)
        {
            var (moved, rate) = Advance(direction);
            moved.EndActions(BasicVector<Dual>.Of(i => new(force[i], Rate(stiffness, i, rate))), out forceB, out momentA, out momentB);
            ReadOnlySpan<Vector3D> column = [-1 * forceB.Lane(1), momentA.Lane(1), forceB.Lane(1), momentB.Lane(1)];
            for (int row = 0; row < 12; row++)
            {
                tangent[row, direction + 3] = column[row / 3][row % 3];
                if (direction is >= 3 and < 6)
                {
                    tangent[row, direction - 3] = -tangent[row, direction + 3];
                }
            }
        }

        return true;
    }

    /// <summary>Makes the last move permanent.</summary>
    public void Commit()
    {
        chord = movedChord;
        movedDeformation.CopyTo(deformation, 0);
        Material.Commit();
    }

    private static double Rate(double[,] stiffness, int row, in BasicVector<Dual> deformation)
    {
        double rate = 0;
        for (int j = 0; j < 6; j++)
        {
            rate += stiffness[row, j] * deformation[j].Slope;
        }

        return rate;
    }
}
