namespace StochasticSeismic.Numerics;

/// <summary>Keeps a Newton step from overshooting a kink, such as a fibre that unloads.</summary>
internal static class LineSearch
{
    /// <summary>The share of a step to take: all of it, unless the work of the residual along it changes sign, and then about where it does.</summary>
    /// <param name="work">At a share of the step; NaN where it cannot be found.</param>
    /// <param name="initial">At the start.</param>
    public static double Along(Func<double, double> work, double initial)
    {
        // The root may lie anywhere from the whole step to a millionth of it, so the bracket closes geometrically.
        double low = 0, high = 1, share = 1;
        for (int i = 0; i < 24; i++)
        {
            double ratio = work(share) / initial;
            if (Math.Abs(ratio) <= 0.5 || (share == 1 && ratio > 0) || initial == 0)
            {
                return share;
            }

            (low, high) = ratio > 0 ? (share, high) : (low, share);
            share = low == 0 ? high / 4 : Math.Sqrt(low * high);
        }

        return share;
    }
}
