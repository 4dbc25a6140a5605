using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>What a large frame will cost, told from its size alone, since even its first period may take minutes to find.</summary>
internal static class LargeFrame
{
    private const int FewestMembers = 5000, FewestBars = 30_000;

    /// <summary>Measured on a building of 18 by 18 bays and 18 storeys. A cube fills its factorised stiffness the most, so other shapes take less.</summary>
    private const double CubeMembers = 18_810, CubeSeconds = 200, CubeBytes = 1.1e9;

    private const double ProgramBytes = 1e8, BarBytes = 5e3;

    /// <summary>Null for a frame that is ready in seconds.</summary>
    public static string? Warning(Frame frame)
    {
        int members = frame.Members.Count, bars = frame.Members.Sum(member => member.Divisions);

        // The factor of a space grid grows with the 4/3 power of its size.
        double growth = Math.Pow(members / CubeMembers, 4.0 / 3), bytes = ProgramBytes + BarBytes * bars + CubeBytes * growth;
        return members < FewestMembers && bars < FewestBars ? null : Invariant(
            $"this frame is large, with {members:N0} members in {bars:N0} bars; as an estimate, preparing it takes up to {Math.Ceiling(CubeSeconds * growth / 60)} min and {bytes / 1e9:0.0} GB of memory");
    }
}
