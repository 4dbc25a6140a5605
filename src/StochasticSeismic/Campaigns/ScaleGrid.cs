namespace StochasticSeismic.Campaigns;

/// <summary>The multipliers that a <see cref="CollapseSearch"/> chooses from: levels 10 % apart, and an even subdivision of the gap above each.</summary>
internal sealed class ScaleGrid(SearchSettings settings)
{
    /// <summary>Of each level to the one below.</summary>
    public const double Ratio = 1.1;

    /// <summary>A multiplier of about 0.0001.</summary>
    public const int LowestLevel = -96;

    /// <summary>The lowest level whose multiplier is not under the given one.</summary>
    public static int LevelAtOrAbove(double scale) => (int)Math.Ceiling(Math.Log(scale, Ratio) - 1e-9);

    /// <summary>Eq. (11.1). By multiplication, which unlike a power rounds the same on every system.</summary>
    public double ScaleOf(int level)
    {
        double power = 1;
        for (int i = 0; i < Math.Abs(level); i++)
        {
            power *= Ratio;
        }

        return Math.Min(level < 0 ? 1 / power : power, settings.Cap);
    }

    /// <summary>Eq. (11.4): the point of the subdivision that lies inside a bracket and is nearest to a target. With none inside, the bracket's geometric mean.</summary>
    /// <param name="level">The one at or under the bracket.</param>
    /// <param name="low">The bracket's survival.</param>
    /// <param name="high">Its collapse.</param>
    /// <param name="target">The multiplier that is wanted.</param>
    public double NearestInside(int level, double low, double high, double target)
    {
        // The small offsets keep rounding from adding a point, or from leaving the first interval slightly too wide.
        double origin = ScaleOf(level);
        double intervals = Math.Ceiling((Ratio - 1) / settings.Tolerance - 1e-6);
        double spacing = (1 - 1e-9) * origin * (Ratio - 1) / intervals;
        double firstInside = Math.Round((low - origin) / spacing) + 1;
        double lastInside = Math.Ceiling((high - origin) / spacing - 0.01) - 1;
        if (firstInside > lastInside)
        {
            return Math.Sqrt(low * high);
        }

        double nearest = Math.Round((target - origin) / spacing);
        return origin + spacing * Math.Clamp(nearest, firstInside, lastInside);
    }
}
