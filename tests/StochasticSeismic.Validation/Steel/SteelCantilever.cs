using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Validation;

/// <summary>A cantilever of tested steel.</summary>
internal sealed class SteelCantilever : Cantilever
{
    private readonly TestedRows rows;

    public SteelCantilever(Section section, MemberSpan span, double load, SteelConstants constants)
        : base(span.Length, load, section.Shape.Depth)
    {
        var (_, shape, material) = section;
        var steel = TestedSection.Of(section, span, constants);
        var all = shape.PlateFibres(1);
        var law = new HingeLaw(section, all, span.Length / 20, new(steel, new(steel.HingeLength, steel.EndFractureStrain), default));
        double modulus = material.ElasticModulus * law.StrainPerElongation;
        rows = new(
            [.. all.Zip(law.Tested!.PlatesOf(all)).GroupBy(each => each.First.Z, (z, row) => (z, modulus * row.Sum(each => each.First.Area), new WidePlate<Number>(row.First().Second)))],
            new(law, law.Tested.A));
        Scale = (law.YieldElongation, shape.Area * material.YieldStress!.Value);
        Stiffness = 1 / Bending.Flexibility(span.Length, material.ElasticModulus * shape.StrongInertia, material.ShearModulus * shape.StrongShearArea).AA;
        CoreStiffness = 1 / (1 / Stiffness - 1 / law.Stiffness.Strong);
    }

    /// <summary>The elastic moment for a unit of chord rotation.</summary>
    public double Stiffness { get; }

    protected override double CoreStiffness { get; }

    protected override (double Elongation, double Force) Scale { get; }

    protected override void Prepare(double axialForce, double expectedFlow) => rows.Prepare(axialForce / Scale.Force, rows.Cracked, Ductility, expectedFlow);

    protected override HingeForces Forces(double elongation, double rotation) => rows.Forces(elongation, rotation);

    protected override void Commit(double axialForce, double moment, double slip) => rows.Commit(Elongation, Rotation);
}
