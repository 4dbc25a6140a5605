namespace StochasticSeismic.Codes;

/// <summary>Phi e of SP 16.13330.2017, table Д.3: the stability of a solid-web member in the plane of its moment.</summary>
internal static class EccentricCompression
{
    /// <summary>Past this reduced eccentricity a member is checked as a beam.</summary>
    public const double Largest = 20;

    private static readonly double[] Slendernesses = [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9];

    private static readonly double[] Eccentricities = [0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 12, 14, 17, 20];

    private static readonly int[][] Thousandths =
    [
        [967, 922, 850, 782, 722, 669, 620, 577, 538, 469, 417, 370, 337, 307, 280, 260, 237, 222, 210, 183, 164, 150, 125, 106, 90, 77],
        [925, 854, 778, 711, 653, 600, 563, 520, 484, 427, 382, 341, 307, 283, 259, 240, 225, 209, 196, 175, 157, 142, 121, 103, 86, 74],
        [875, 804, 716, 647, 593, 548, 507, 470, 439, 388, 347, 312, 283, 262, 240, 223, 207, 195, 182, 163, 148, 134, 114, 99, 82, 70],
        [813, 742, 653, 587, 536, 496, 457, 425, 397, 352, 315, 286, 260, 240, 222, 206, 193, 182, 170, 153, 138, 125, 107, 94, 79, 67],
        [742, 672, 587, 526, 480, 442, 410, 383, 357, 317, 287, 262, 238, 220, 204, 190, 178, 168, 158, 144, 130, 118, 101, 90, 76, 65],
        [667, 597, 520, 465, 425, 395, 365, 342, 320, 287, 260, 238, 217, 202, 187, 175, 166, 156, 147, 135, 123, 112, 97, 86, 73, 63],
        [587, 522, 455, 408, 375, 350, 325, 303, 287, 258, 233, 216, 198, 183, 172, 162, 153, 145, 137, 125, 115, 106, 92, 82, 69, 60],
        [505, 447, 394, 356, 330, 309, 289, 270, 256, 232, 212, 197, 181, 168, 158, 149, 140, 135, 127, 118, 108, 98, 88, 78, 66, 57],
        [418, 382, 342, 310, 288, 272, 257, 242, 229, 208, 192, 178, 165, 155, 146, 137, 130, 125, 118, 110, 101, 93, 83, 75, 64, 55],
        [354, 326, 295, 273, 253, 239, 225, 215, 205, 188, 175, 162, 150, 143, 135, 126, 120, 117, 111, 103, 95, 88, 79, 72, 62, 53],
        [302, 280, 256, 240, 224, 212, 200, 192, 184, 170, 158, 148, 138, 132, 124, 117, 112, 108, 104, 95, 89, 84, 75, 69, 60, 51],
        [258, 244, 223, 210, 198, 190, 178, 172, 166, 153, 145, 137, 128, 120, 115, 109, 104, 100],
        [223, 213, 196, 185, 176, 170, 160, 155, 149, 140, 132, 125, 117, 112, 106, 101, 97, 94],
        [194, 186, 173, 163, 157, 152, 145, 141, 136, 127, 121, 115, 108, 102, 98, 94, 91, 87],
        [152, 146, 138, 133, 128, 121, 117, 115, 113, 106, 100, 95, 91, 87, 83, 81, 78, 76],
        [122, 117, 112, 107, 103, 100, 98, 96, 93],
    ];

    /// <summary>Bilinear in the table, and never above phi, which it reaches at no eccentricity.</summary>
    /// <param name="reduced">The reduced slenderness. Past the last row the coefficient falls as Euler's load does.</param>
    /// <param name="eccentricity">m ef.</param>
    /// <param name="phi">The coefficient for axial compression in the same plane.</param>
    public static double Phi(double reduced, double eccentricity, double phi)
    {
        var (row, down) = Locate(Slendernesses, reduced);
        double tabulated = double.Lerp(InRow(Thousandths[row], eccentricity), InRow(Thousandths[row + 1], eccentricity), down) * Math.Min(1, Math.Pow(Slendernesses[^1] / reduced, 2));
        return Math.Min(phi, double.Lerp(phi, tabulated, Math.Min(1, eccentricity / Eccentricities[0])));
    }

    /// <summary>Past the end of a short row, 1 / phi grows by the eccentricity: faster than along any full row, so on the safe side.</summary>
    private static double InRow(int[] row, double eccentricity)
    {
        var (column, across) = Locate(Eccentricities.AsSpan(0, row.Length), eccentricity);
        return 1 / (1000 / double.Lerp(row[column], row[column + 1], across) + Math.Max(0, eccentricity - Eccentricities[row.Length - 1]));
    }

    private static (int Index, double Share) Locate(ReadOnlySpan<double> knots, double value)
    {
        int found = knots.BinarySearch(value), index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, knots.Length - 2);
        return (index, Math.Clamp((value - knots[index]) / (knots[index + 1] - knots[index]), 0, 1));
    }
}
