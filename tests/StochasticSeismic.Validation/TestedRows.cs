using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Validation;

/// <summary>The fibres of tested steel in a <see cref="Cantilever"/>'s hinge. In one plane, those at one height act as one.</summary>
/// <param name="rows">Each with its stiffness.</param>
/// <param name="scales">Their law.</param>
internal sealed class TestedRows((double Z, double Stiffness, WidePlate<Number> Plate)[] rows, TestedScales<Number> scales)
{
    private readonly double yieldElongation = scales.YieldElongation.Lane(0);
    private readonly TestedFibre<Number>[] fibres = [.. rows.Select(_ => new TestedFibre<Number> { Upper = 1, Lower = -1 })];

    /// <summary>For each fibre, the share of an elongation beyond its upper and its lower limit that its hardening will carry in this step.</summary>
    private readonly (double Upper, double Lower)[] hardening = new (double, double)[rows.Length];
    private FlowRates<Number> rates;

    /// <summary>The share of their area.</summary>
    public double Cracked { get; private set; }

    public double Damage { get; private set; }

    public bool HasYielded { get; private set; }

    public void Prepare(double loadRatio, double cracked, double ductility, double expectedFlow)
    {
        rates = scales.RatesAt(loadRatio * yieldElongation, cracked, 1 / ductility - 1);
        for (int i = 0; i < rows.Length; i++)
        {
            var (stretched, shortened) = (fibres[i], fibres[i]);
            stretched.Flow(expectedFlow, scales, rates, rows[i].Plate);
            shortened.Flow(-expectedFlow, scales, rates, rows[i].Plate);
            double Carried(Number gain) => 1 - expectedFlow / (expectedFlow + Math.Max(0, gain.Lane(0) * yieldElongation));
            Number Stress(Number limit, in TestedFibre<Number> of) => limit * (1 - of.Softness) / (1 - fibres[i].Softness);
            hardening[i] = (Carried(Stress(stretched.Upper, stretched) - fibres[i].Upper), Carried(fibres[i].Lower - Stress(shortened.Lower, shortened)));
        }
    }

    public HingeForces Forces(double elongation, double rotation)
    {
        HingeForces sum = default;
        for (int i = 0; i < rows.Length; i++)
        {
            var (elastic, slope, _) = Return(i, elongation, rotation);
            double stiffness = rows[i].Stiffness * (1 - fibres[i].Softness.Lane(0));
            sum.Add(rows[i].Z, stiffness * elastic, stiffness * slope);
        }

        return sum;
    }

    public void Commit(double elongation, double rotation)
    {
        double cracked = 0, all = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            fibres[i].FlowFar(Return(i, elongation, rotation).Increment, scales, rates, rows[i].Plate);
            (cracked, all) = (cracked + rows[i].Stiffness * (1 - fibres[i].Intact.Lane(0)), all + rows[i].Stiffness);
            (Damage, HasYielded) = (Math.Max(Damage, fibres[i].Damage.Lane(0)), HasYielded || fibres[i].Excursion.Lane(0) > 0);
        }

        Cracked = cracked / all;
    }

    /// <summary>A fibre's elastic elongation, its slope and its plastic increment, at a trial deformation of the hinge.</summary>
    private (double Elastic, double Slope, double Increment) Return(int i, double elongation, double rotation)
    {
        double elastic = elongation + rotation * rows[i].Z - fibres[i].Plastic.Lane(0), overshoot = fibres[i].Overshoot(elastic, yieldElongation).Lane(0);
        double slope = overshoot > 0 ? hardening[i].Upper : overshoot < 0 ? hardening[i].Lower : 1;
        return (elastic - (1 - slope) * overshoot, slope, (1 - slope) * overshoot);
    }
}
