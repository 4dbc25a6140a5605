namespace StochasticSeismic.Validation;

/// <summary>A hinge's axial force and moment, with the sums of k, k z and k z^2 over its fibres' tangents.</summary>
internal record struct HingeForces(double Axial, double Moment, double K, double Kz, double Kzz)
{
    public void Add(double z, double force, double tangent) => this = new(Axial + force, Moment + force * z, K + tangent, Kz + tangent * z, Kzz + tangent * z * z);
}

/// <summary>
/// A cantilever under an axial load, with the solver's own fibres in static equilibrium at its base. It is some hundred times quicker than
/// <c>cyclic</c>, which a fit needs. Tests hold the two together.
/// </summary>
/// <param name="length">In m.</param>
/// <param name="load">Its compression, in N.</param>
/// <param name="depth">Of its section.</param>
internal abstract class Cantilever(double length, double load, double depth)
{
    /// <summary>The longest step, as a chord rotation.</summary>
    private const double LongestStep = 0.0021;

    private double displacement, force;

    /// <summary>As <see cref="Dynamics.Variation.Ductility"/>.</summary>
    public double Ductility { get; init; } = 1;

    /// <summary>Whether it can no longer carry its load.</summary>
    public bool IsLost { get; protected set; }

    /// <summary>Force x length + load x displacement, as laboratories report it. Zero once it is lost.</summary>
    public double Moment => IsLost ? 0 : force * length + load * displacement;

    public double Shortening => -Elongation;

    /// <summary>Of the hinge.</summary>
    protected double Elongation { get; private set; }

    /// <summary>Likewise.</summary>
    protected double Rotation { get; private set; }

    /// <summary>The moment for a unit rotation of the core.</summary>
    protected abstract double CoreStiffness { get; }

    /// <summary>An elongation at about which the hinge yields, and the force that it then has.</summary>
    protected abstract (double Elongation, double Force) Scale { get; }

    /// <summary>The limits of the core's moment, and the rotation that has slipped so far.</summary>
    protected virtual (double Lower, double Upper, double Slip) Crack => (double.NegativeInfinity, double.PositiveInfinity, 0);

    /// <summary>The moments along a path of its top.</summary>
    public double[] Along(double[] path) => Array.ConvertAll(path, target =>
    {
        MoveTo(target);
        return Moment;
    });

    /// <summary>Moves the top.</summary>
    public void MoveTo(double target)
    {
        for (int steps = (int)Math.Ceiling(Math.Abs(target - displacement) / (LongestStep * length)); steps > 0 && !IsLost; steps--)
        {
            Step(displacement + (target - displacement) / steps);
        }
    }

    /// <summary>Before a step, in which a fibre is expected to flow so far.</summary>
    protected abstract void Prepare(double axialForce, double expectedFlow);

    protected abstract HingeForces Forces(double elongation, double rotation);

    /// <summary>Makes the step permanent, with the rotation that has slipped in it.</summary>
    protected abstract void Commit(double axialForce, double moment, double slip);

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
            double next = x - Math.Clamp(value / Math.Max(slope, 0), -reach, reach);
            x = next > low && next < high ? next : (low + high) / 2;
        }

        return x;
    }

    private void Step(double target)
    {
        double expectedFlow = Math.Abs(target - displacement) / length * depth / 2, before = Elongation;
        displacement = target;
        double chord = length + Elongation, height = Math.Sqrt(chord * chord - displacement * displacement);
        double axialForce = (force * displacement - load * height) / chord;
        Prepare(axialForce, expectedFlow);
        var balance = new MomentBalance(this, Math.Atan2(displacement, height) - Crack.Slip, axialForce);
        Rotation = Root(ref balance, Rotation, 2 * Scale.Elongation / depth, 1e-6 * Scale.Force * depth);
        force = (balance.Moment - load * displacement) / height;
        IsLost = !(Math.Abs(Elongation - before) < 0.1 * depth && Shortening < length / 3);
        Elongation = IsLost ? before : Elongation;
        if (!IsLost)
        {
            Commit(axialForce, balance.Moment, balance.Slip);
        }
    }

    private interface IRising
    {
        (double Value, double Slope) At(double x);
    }

    private struct AxialBalance(Cantilever column, double rotation, double axialForce) : IRising
    {
        public HingeForces Last { get; private set; }

        public (double Value, double Slope) At(double x) => ((Last = column.Forces(x, rotation)).Axial - axialForce, Last.K);
    }

    /// <summary>The hinge's moment less the core's, with the axial force in balance.</summary>
    private struct MomentBalance(Cantilever column, double chordRotation, double axialForce) : IRising
    {
        private double lastRotation = column.Rotation, drift;

        public double Moment { get; private set; }

        public double Slip { get; private set; }

        public (double Value, double Slope) At(double x)
        {
            var axial = new AxialBalance(column, x, axialForce);
            column.Elongation = Root(ref axial, column.Elongation + drift * (x - lastRotation), column.Scale.Elongation, 1e-7 * column.Scale.Force);
            var (_, moment, k, kz, kzz) = axial.Last;
            double trial = column.CoreStiffness * (chordRotation - x), ofCore = Math.Clamp(trial, column.Crack.Lower, column.Crack.Upper);
            (Moment, Slip, lastRotation, drift) = (moment, (trial - ofCore) / column.CoreStiffness, x, k > 0 && Math.Abs(kz / k) < 2 * Math.Sqrt(Math.Abs(kzz / k)) ? -kz / k : 0);
            return (moment - ofCore, (trial == ofCore ? column.CoreStiffness : 0) + (k > 0 ? kzz - kz * kz / k : 0));
        }
    }
}
