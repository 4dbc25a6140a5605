using System.Runtime.CompilerServices;

namespace StochasticSeismic.Numerics;

/// <summary>How the methods of the step loop are compiled.</summary>
internal static class Hot
{
    /// <summary>
    /// Optimised from the first call, and a method of its own. The JIT stops inlining once a method has about
    /// a thousand temporaries, and a wide operator that is called instead of inlined costs ten times as much.
    /// So the kernel is cut into calls of a hundred operations or so.
    /// </summary>
    public const MethodImplOptions Call = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
