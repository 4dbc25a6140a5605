using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Validation;

/// <summary>
/// A cantilever under an axial load, with the solver's own fibres in static equilibrium at its base. It is some thousand times quicker than
/// <c>cyclic</c>, which a fit needs. A test holds the two together.
/// </summary>
internal sealed class Cantilever
{
    /// <summary>The longest step, as a chord rotation.</summary>
    private const double LongestStep = 0.0021;

    private readonly (double Z, double Area, WidePlate<Number> Plate)[] rows;
    private readonly TestedFibre<Number>[] fibres;

    /// <summary>For each fibre, the share of an elongation beyond its upper and its lower limit that its hardening will carry in this step.</summary>
    private readonly (double Upper, double Lower)[] hardening;
    private readonly TestedScales<Number> scales;
    private readonly double length, load, modulus, yieldElongation, coreStiffness, squashLoad, depth, area;
    private double elongation, rotation, displacement, force;

    public Cantilever(Section section, MemberSpan span, double load, SteelConstants constants)
    {
        var (_, shape, material) = section;
        var steel = TestedSection.Of(section, span, constants);
        var all = shape.PlateFibres(1);
        var law = new HingeLaw(section, all, span.Length / 20, new(steel, new(steel.HingeLength, steel.EndFractureStrain), default));

        // In one plane, the fibres at one height act as one.
        rows = [.. all.Zip(law.Tested!.PlatesOf(all)).GroupBy(each => each.First.Z, (z, row) => (z, row.Sum(each => each.First.Area), new WidePlate<Number>(row.First().Second)))];
        fibres = [.. rows.Select(_ => new TestedFibre<Number> { Upper = 1, Lower = -1 })];
        hardening = new (double, double)[rows.Length];
        scales = new(law, law.Tested.A);
        (length, this.load, depth, area) = (span.Length, load, shape.Depth, shape.Area);
        (modulus, yieldElongation, squashLoad) = (material.ElasticModulus * law.StrainPerElongation, law.YieldElongation, shape.Area * material.YieldStress!.Value);
        Stiffness = 1 / Bending.Flexibility(length, material.ElasticModulus * shape.StrongInertia, material.ShearModulus * shape.StrongShearArea).AA;
        coreStiffness = 1 / (1 / Stiffness - 1 / law.Stiffness.Strong);
    }

    /// <summary>The elastic moment for a unit of chord rotation.</summary>
    public double Stiffness { get; }

    /// <summary>As <see cref="Dynamics.Variation.Ductility"/>.</summary>
    public double Ductility { get; init; } = 1;

    /// <summary>Whether it can no longer carry its load.</summary>
    public bool IsLost { get; private set; }

    /// <summary>Force x length + load x displacement, as laboratories report it. Zero once it is lost.</summary>
    public double Moment => IsLost ? 0 : force * length + load * displacement;

    public double Shortening => -elongation;

    /// <summary>Moves the top.</summary>
    public void MoveTo(double target)
    {
        for (int steps = (int)Math.Ceiling(Math.Abs(target - displacement) / (LongestStep * length)); steps > 0 && !IsLost; steps--)
        {
            Step(displacement + (target - displacement) / steps);
        }
    }

    /// <summary>The root of a rising function that gives its slope: Newton's method, kept within a bracket.</summary>
    private static double Root<TFunction>(ref TFunction function, double x, double reach, double tolerance)
        where TFunction : struct, IRising
    {
        double low = double.NegativeInfinity, high = double.PositiveInfinity;
        for (int iteration = 0; iteration < 40; iteration++, reach *= 2)
        {
            var (value, slope) = function.At(x);
            if (!(Math.Abs(value) > tolerance))
            {
                break;
            }

            (low, high) = value < 0 ? (x, high) : (low, x);
            double next = x - Math.Clamp(value / slope, -reach, reach);
            x = next > low && next < high ? next : (low + high) / 2;
        }

        return x;
    }

    private void Step(double target)
    {
        double expectedFlow = Math.Abs(target - displacement) / length * depth / 2, before = elongation;
        displacement = target;
        double chord = length + elongation, height = Math.Sqrt(chord * chord - displacement * displacement);
        double axialForce = (force * displacement - load * height) / chord;
        double cracked = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            cracked += rows[i].Area / area * (1 - fibres[i].Intact.Lane(0));
        }

        var rates = scales.RatesAt(axialForce / squashLoad * yieldElongation, cracked, 1 / Ductility - 1);
        for (int i = 0; i < rows.Length; i++)
        {
            var (stretched, shortened) = (fibres[i], fibres[i]);
            stretched.Flow(expectedFlow, scales, rates, rows[i].Plate);
            shortened.Flow(-expectedFlow, scales, rates, rows[i].Plate);
            double Carried(Number gain) => 1 - expectedFlow / (expectedFlow + Math.Max(0, gain.Lane(0) * yieldElongation));
            Number Stress(Number limit, in TestedFibre<Number> of) => limit * (1 - of.Softness) / (1 - fibres[i].Softness);
            hardening[i] = (Carried(Stress(stretched.Upper, stretched) - fibres[i].Upper), Carried(fibres[i].Lower - Stress(shortened.Lower, shortened)));
        }

        var balance = new MomentBalance(this, Math.Atan2(displacement, height), axialForce);
        rotation = Root(ref balance, rotation, yieldElongation / depth, 1e-8 * squashLoad * depth);
        force = (Forces(elongation).Moment - load * displacement) / height;
        IsLost = !(Math.Abs(elongation - before) < 0.1 * depth && Shortening < length / 3);
        elongation = IsLost ? before : elongation;
        for (int i = 0; i < rows.Length && !IsLost; i++)
        {
            fibres[i].FlowFar(Return(i, elongation).Increment, scales, rates, rows[i].Plate);
        }
    }

    /// <summary>A fibre's elastic elongation, its slope and its plastic increment, at a trial elongation of the hinge and the present rotation.</summary>
    private (double Elastic, double Slope, double Increment) Return(int i, double trial)
    {
        double elastic = trial + rotation * rows[i].Z - fibres[i].Plastic.Lane(0), overshoot = fibres[i].Overshoot(elastic, yieldElongation).Lane(0);
        double slope = overshoot > 0 ? hardening[i].Upper : overshoot < 0 ? hardening[i].Lower : 1;
        return (elastic - (1 - slope) * overshoot, slope, (1 - slope) * overshoot);
    }

    /// <summary>With the sums of k, k z and k z^2 over the fibres' tangents.</summary>
    private (double Axial, double Moment, double K, double Kz, double Kzz) Forces(double trial)
    {
        double axial = 0, moment = 0, k = 0, kz = 0, kzz = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var (elastic, slope, _) = Return(i, trial);
            double z = rows[i].Z, stiffness = rows[i].Area * modulus * (1 - fibres[i].Softness.Lane(0)), tangent = stiffness * slope;
            (axial, moment) = (axial + stiffness * elastic, moment + stiffness * elastic * z);
            (k, kz, kzz) = (k + tangent, kz + tangent * z, kzz + tangent * z * z);
        }

        return (axial, moment, k, kz, kzz);
    }

    private interface IRising
    {
        (double Value, double Slope) At(double x);
    }

    private readonly struct AxialBalance(Cantilever column, double axialForce) : IRising
    {
        public (double Value, double Slope) At(double x) => column.Forces(x) is var forces ? (forces.Axial - axialForce, forces.K) : default;
    }

    /// <summary>The hinge's moment less the core's, with the axial force in balance.</summary>
    private readonly struct MomentBalance(Cantilever column, double chordRotation, double axialForce) : IRising
    {
        public (double Value, double Slope) At(double x)
        {
            column.rotation = x;
            var axial = new AxialBalance(column, axialForce);
            column.elongation = Root(ref axial, column.elongation, column.yieldElongation, 1e-9 * column.squashLoad);
            var (_, moment, k, kz, kzz) = column.Forces(column.elongation);
            return (moment - column.coreStiffness * (chordRotation - x), column.coreStiffness + (k > 0 ? kzz - kz * kz / k : 0));
        }
    }
}
