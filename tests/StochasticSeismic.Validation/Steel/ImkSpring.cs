namespace StochasticSeismic.Validation;

/// <summary>
/// A cantilever that follows an <see cref="ImkHinge"/> through cycles. Each time that the moment changes sign, the side that is loaded next
/// loses the share beta = (energy of the last excursion) / (energy that is left) of its yield moment, its hardening and its falling branch.
/// </summary>
internal sealed class ImkSpring
{
    private readonly ImkHinge hinge;
    private readonly double[] yielding = [1, 1];
    private readonly double elastic, hardening, falling, intercept;
    private double stiffness, rotation, moment, energy, spent;
    private bool hasFailed;

    public ImkSpring(ImkHinge hinge, double elasticStiffness)
    {
        this.hinge = hinge;
        elastic = stiffness = elasticStiffness;
        double cap = hinge.CappingRatio * hinge.YieldMoment;
        hardening = (cap - hinge.YieldMoment) / hinge.PlasticRotation;
        falling = cap / hinge.PostCappingRotation;
        intercept = cap + falling * (hinge.YieldMoment / elastic + hinge.PlasticRotation);
    }

    /// <summary>One short step.</summary>
    /// <returns>The moment.</returns>
    public double TurnTo(double target)
    {
        double trial = Math.Clamp(moment + stiffness * (target - rotation), -Limit(1, -target), Limit(0, target));
        energy += (moment + trial) / 2 * (target - rotation);
        if (trial * moment < 0)
        {
            double beta = Math.Max(0, energy - spent) / (hinge.Lambda * hinge.YieldMoment - energy);
            hasFailed |= beta is < 0 or > 1;
            yielding[trial > 0 ? 0 : 1] *= 1 - beta;
            (stiffness, spent) = (stiffness * (1 - beta), energy);
        }

        hasFailed |= Math.Abs(target) > hinge.UltimateRotation;
        rotation = target;
        return moment = hasFailed ? 0 : trial;
    }

    private double Limit(int side, double towards)
    {
        double left = yielding[side], yieldMoment = left * hinge.YieldMoment;
        return Math.Max(hinge.ResidualRatio * hinge.YieldMoment, Math.Min(yieldMoment + left * hardening * (towards - yieldMoment / elastic), left * intercept - falling * towards));
    }
}
