using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A bar of a nonlinear static analysis: the dynamic solver's chord around a <see cref="PlasticBar"/>.</summary>
/// <param name="bar">Its shape when it is free of stress.</param>
/// <param name="law">Null for an elastic bar.</param>
/// <param name="offset">How far its end B had moved from its end A when it was put in.</param>
internal sealed class StaticBar(Bar bar, HingeLaw? law, Vector3D offset)
{
    private BarArms arms = new(bar), movedArms = new(bar);
    private CorotationalTransformation<Dual> chord = new(bar), movedChord;
    private readonly double[] deformation = new double[6], movedDeformation = new double[6];
    private double[] basicForces = new double[6];

    public Bar Bar => bar;

    public PlasticBar Material { get; } = new(bar, law);

    /// <summary>Whether a hinge or a connection yielded in the last <see cref="Move"/>.</summary>
    public bool IsFlowing => Material.IsFlowing || Connected.IsFlowing;

    /// <summary>The committed elongation over the length.</summary>
    public double Strain => deformation[0] / bar.Length;

    /// <summary>At the last <see cref="Move"/>.</summary>
    public BarForces Forces { get; private set; } = new(bar, bar.Axis, bar.Web, default, default, default);

    /// <summary>Twice its elastic energy at the last <see cref="Move"/>, in J.</summary>
    public double TwiceEnergy => basicForces.Dot(bar.Flexibility.Times(basicForces));

    private ConnectedBar Connected => field ??= new(bar, Material);

    /// <summary>The stiffness that it would have if it lay as at the last <see cref="Move"/>, elastic and free of stress.</summary>
    public double[,] MaterialStiffness() => new LinearBar(bar.Refitted(bar.Length * Forces.Axis, Forces.Web, Forces.Arms)).Matrix(bar.Stiffness);

    /// <summary>Of the connection at end 0 (A) or 1 (B), at the last <see cref="Move"/>.</summary>
    public double ConnectionRotation(int side) => Connected.Rotation(side, basicForces);

    /// <summary>The plastic rotation of the hinge there, in strong bending, likewise.</summary>
    public double HingeRotation(int side) => Connected.OfMaterial(movedDeformation)[2 + side] - bar.Flexibility.Times(basicForces)[2 + side];

    /// <summary>Finds the forces after an increment from the committed state.</summary>
    /// <param name="displacements">The field at the committed state.</param>
    /// <param name="increment">A field.</param>
    /// <param name="shortening">How much shorter the bar has been made.</param>
    /// <param name="tangent">Receives the stiffness over the bar's freedoms, if given.</param>
    /// <param name="elastic">Whether that is the stiffness if the hinges flowed no further.</param>
    /// <returns>False if the hinges found no equilibrium.</returns>
    public bool Move(double[] displacements, double[] increment, double shortening, double[,]? tangent, bool elastic)
    {
        Vector3D span = bar.Span + (displacements.Translation(bar.B) - displacements.Translation(bar.A) - offset + (increment.Translation(bar.B) - increment.Translation(bar.A)));
        Vector3D turnA = increment.Rotation(bar.A), turnB = increment.Rotation(bar.B);

        // Directions 0 to 8 are the components of the turn at A, the span, and the turn at B; 9 to 12 are the shear strains of the panel zones.
        (CorotationalTransformation<Dual> Chord, BarArms Arms, BasicVector<Dual> Change) Advance(int direction)
        {
            Vec3<Dual> Seeded(Vector3D v, int first) => new(Dual.Seed(v.X, first, direction), Dual.Seed(v.Y, first + 1, direction), Dual.Seed(v.Z, first + 2, direction));
            Dual Shear(int index) => bar.HasPanels ? Dual.Seed(increment[bar.Slot(index + 3)], index, direction) : default;
            var (moved, turned) = (chord, arms);
            Vec3<Dual> between = Seeded(span, 3), atA = Seeded(turnA, 0), atB = Seeded(turnB, 6);
            if (bar.HasArms)
            {
                turned.Turn(ref between, ref atA, ref atB, (new() { Strong = Shear(9), Weak = Shear(10) }, new() { Strong = Shear(11), Weak = Shear(12) }));
            }

            var change = moved.Advance(between, atA, atB);
            return (moved, turned, change);
        }

        (movedChord, movedArms, var change) = Advance(-1);
        for (int i = 0; i < 6; i++)
        {
            movedDeformation[i] = deformation[i] + change[i].Value;
        }

        if (Connected.Respond([movedDeformation[0] + shortening, .. movedDeformation[1..]], elastic) is not var (force, stiffness))
        {
            return false;
        }

        basicForces = force;
        movedChord.EndActions(BasicVector<Dual>.Of(i => force[i]), out var forceB, out var momentA, out var momentB);
        Forces = new(bar, movedChord.X.Lane(0), movedChord.Z.Lane(0), forceB.Lane(0), momentA.Lane(0), momentB.Lane(0)) { Arms = movedArms.Tips };
        Span<Dual> column = stackalloc Dual[bar.FreedomCount];
        for (int direction = 0; tangent is not null && direction < column.Length - 3; direction++)
        {
            var (moved, turned, rate) = Advance(direction);
            moved.EndActions(BasicVector<Dual>.Of(i => new(force[i], Rate(stiffness, i, rate))), out forceB, out momentA, out momentB);
            turned.Carry(forceB, momentA, momentB, column);
            for (int row = 0; row < column.Length; row++)
            {
                tangent[row, direction + 3] = column[row].Slope;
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
        (chord, arms) = (movedChord, movedArms);
        movedDeformation.CopyTo(deformation, 0);
        Material.Commit();
        Connected.Commit();
        Material.FollowShear(basicForces);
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
