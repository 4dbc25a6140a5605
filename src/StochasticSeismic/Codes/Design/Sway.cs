using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The drift and the stability index of an analysed frame, against their limits.</summary>
internal sealed class Sway
{
    /// <summary>Below this the second-order effects may be ignored. A theta past the second is refused, and so is not amplified further.</summary>
    private const double Negligible = 0.1, Greatest = 0.3;

    public Sway(ResponseAnalysis response, SeismicRules rules, DesignBrief brief)
    {
        var (levels, drifts) = (response.Levels, response.Drifts);
        double[] weights = levels.Shears(response.System.Mesh.SustainedLoads(), 2);
        (int Storey, int Axis) worst = default;

        // Theta = P dr / (V h), where dr is the mean drift with the reduction K1 undone: EN 1998-1, formula 4.28.
        // Without rigid floors each line of columns sways by itself, so the worst one counts.
        foreach (var direction in response.Directions.Where(direction => direction.Storeys.Count > 0))
        {
            double[] mean = SlabsAsFloors.Of(response.System.Mesh.Frame).RigidFloors.Count >= levels.Storeys
                ? direction.Peak(field => levels.MeanDrifts(field, direction.Axis))
                : [.. direction.Storeys.Select(storey => storey.Drift)];
            foreach (var (index, storey) in direction.Storeys.Index())
            {
                if (storey.Shear > 0 && -weights[index] * mean[index] / (response.Code.K1 * storey.Shear) is var theta && theta > Theta)
                {
                    (Theta, worst) = (theta, (index, direction.Axis));
                }
            }
        }

        DriftLimit = brief.DriftLimit is { } stated && !(rules.DriftLimit?.Value < stated) ? new(stated, "the study's drift_limit") : rules.DriftLimit;
        ThetaLimit = rules.ThetaLimit ?? (brief.ThetaLimit is { } limit ? new(limit, "the study's theta_limit") : null);
        Factor = rules.ThetaLimit is not null && Theta > Negligible ? 1 / (1 - Math.Min(Theta, Greatest)) : 1;
        if (DriftLimit is not null && drifts.Length > 0)
        {
            Offer(Array.IndexOf(drifts, drifts.Max()), new(response.ElasticDrift / DriftLimit.Value, Check.Drift, true, DriftLimit.Clause));
        }

        if (ThetaLimit is not null && Theta > 0)
        {
            int slot = Enumerable.Range(0, drifts.Length).Where(i => i % 2 == worst.Axis && levels.Posts[i / 2].Storey == worst.Storey).MaxBy(i => drifts[i]);
            Offer(slot, new(Theta / ThetaLimit.Value, Check.SecondOrder, true, ThetaLimit.Clause));
        }

        void Offer(int slot, Utilisation use) => Governing = Governing?.Use.Ratio >= use.Ratio ? Governing : (levels.Posts[slot / 2].Member, use, slot);
    }

    /// <summary>The greatest of any storey.</summary>
    public double Theta { get; }

    public SwayLimit? DriftLimit { get; }

    public SwayLimit? ThetaLimit { get; }

    /// <summary>On all seismic forces, for the second-order effects.</summary>
    public double Factor { get; }

    /// <summary>The column that comes nearest to a limit, if there is one, with its place in <see cref="ResponseAnalysis.Drifts"/>.</summary>
    public (Member Member, Utilisation Use, int Slot)? Governing { get; private set; }
}
