using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Validation;

/// <summary>A cantilever of reinforced concrete.</summary>
internal sealed class ConcreteCantilever : Cantilever
{
    private readonly ConcreteLaw law;
    private readonly TestedRows bars;
    private readonly WideCrushingPair<Dual>[] pairs;
    private readonly Crushing<Dual>[] crushing;
    private readonly CrushingFibre<Dual>[] fibres;
    private readonly ShearScales<Number> shear;
    private Grinding<Dual> grinding;
    private ShearSlip<Number> crack = ShearSlip<Number>.Unloaded;

    /// <param name="mesh">Of one bar, clamped at its start.</param>
    /// <param name="load">Its compression, in N.</param>
    /// <param name="constants">Of its laws.</param>
    public ConcreteCantilever(Mesh mesh, double load, ConcreteConstants constants)
        : base(mesh.Bars[0].Length, load, mesh.Bars[0].Member.Section.Shape.Depth)
    {
        law = new ConcreteLaws(mesh, new(mesh), 1, constants).For(mesh.Bars[0]);
        var hinge = law.A!;
        var scales = new ConcreteScales<Number>(law, hinge);
        bars = new([.. hinge.Cage.Bars.GroupBy(bar => -bar.Z, (z, row) => (z, 2 * hinge.BarModulus * row.Sum(bar => bar.Area), scales.Buckling))], scales.Bars);
        pairs = Array.ConvertAll(hinge.Concrete, pair => new WideCrushingPair<Dual>(pair with { Z = -pair.Z }));
        crushing = Array.ConvertAll(hinge.Concrete, pair => new Crushing<Dual>(pair));
        fibres = Array.ConvertAll(pairs, _ => new CrushingFibre<Dual> { Slope = 1 });
        shear = new(law.Shear!, isStrong: true);
        Scale = (hinge.Concrete[0].Peak, 2 * hinge.Concrete.Sum(pair => pair.Strength));
        CoreStiffness = 1 / (law.Flexibility.Strong.AA - 1 / law.Stiffness.Strong);
    }

    /// <summary>Null until it fails.</summary>
    public FailureMode? Failure { get; private set; }

    /// <summary>How near it came to a failure in shear before any other: below 1 if its crack never slipped, 1 if it just failed, and up to 1.35 as the crack weakened further.</summary>
    public double ShearDemand { get; private set; }

    protected override double CoreStiffness { get; }

    protected override (double Elongation, double Force) Scale { get; }

    protected override (double Lower, double Upper, double Slip) Crack => (crack.Lower.Lane(0), crack.Upper.Lane(0), crack.Slip.Lane(0));

    protected override void Prepare(double axialForce, double expectedFlow) => bars.Prepare(0, 0, Ductility, expectedFlow);

    protected override HingeForces Forces(double elongation, double rotation)
    {
        var sum = bars.Forces(Bearing(elongation) * elongation, rotation);
        sum.K *= Bearing(elongation);
        for (int i = 0; i < pairs.Length; i++)
        {
            double z = pairs[i].Z.Value, scale = pairs[i].InversePeak.Value, strength = 2 * pairs[i].TwiceStrength.Value;
            Dual shortening = new(-(elongation + rotation * z) * scale, scale);
            if (shortening.Value >= fibres[i].Closed.Value)
            {
                Dual stress = shortening.Value > fibres[i].Furthest.Value ? Crushed(i, shortening).Stress(shortening) : fibres[i].Stress(shortening);
                sum.Add(z, -strength * stress.Value, strength * stress.Slope);
            }
        }

        var ground = grinding;
        var (friction, slope) = ground.Moment(new(rotation, 1));
        return sum with { Moment = sum.Moment + friction, Kzz = sum.Kzz + slope };
    }

    protected override void Commit(double axialForce, double moment, double slip)
    {
        grinding.Moment(Rotation);
        grinding.Follow(Rotation, Math.Max(0, -axialForce) * law.A!.Grinding * law.A.Cage.Shape.Depth, law.A.GrindingOnset);
        bars.Commit(Bearing(Elongation) * Elongation, Rotation);
        for (int i = 0; i < pairs.Length; i++)
        {
            double shortening = -(Elongation + Rotation * pairs[i].Z.Value) * pairs[i].InversePeak.Value;
            fibres[i] = shortening > fibres[i].Furthest.Value ? Crushed(i, shortening) : fibres[i];
        }

        var strengths = new Strengths<Number> { Brittleness = 1 / Ductility - 1 };
        crack.Slide(slip, shear, strengths.Brittleness);
        double sliding = crack.Follow(Math.Abs(Rotation), Math.Max(0, -axialForce), shear, strengths).Lane(0), left = crack.Left(shear, strengths.Brittleness).Lane(0);
        IsLost = sliding > 1 || Shortening > law.Shortening || (law.NeedsBars && bars.Cracked > ConcreteFibres<Number>.BrokenThrough);
        if (Failure is null or FailureMode.Shear)
        {
            ShearDemand = Math.Max(ShearDemand, 0.9 * Math.Min(1, Math.Abs(moment) / (left * crack.Strength.Lane(0))) + 0.1 * (1 - left) / (1 - ShearSlip<Number>.Failed));
        }

        double crushed = Ductility * law.A!.Crushing;
        Failure ??= left < ShearSlip<Number>.Failed ? FailureMode.Shear
            : Shortening > ConcreteFibres<Number>.Middle * crushed ? FailureMode.Axial
            : Shortening + Math.Abs(Rotation) * law.A.Cage.Core.Depth / 2 > crushed || bars.Damage > 1 ? FailureMode.Flexure
            : null;
    }

    private double Bearing(double elongation) => elongation < 0 ? law.A!.Bearing : 1;

    private CrushingFibre<Dual> Crushed(int i, Dual shortening)
    {
        var fibre = fibres[i];
        fibre.Crush(shortening, crushing[i], 1 / Ductility);
        return fibre;
    }
}
