using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What passes between a bar and its joints.</summary>
internal struct BarEnds<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>On the way in, B's displacement increment less A's. On the way out, the force that the bar needs at B, and against it at A.</summary>
    public Vec3<T> Linear;

    /// <summary>On the way in, the joints' rotation increments. On the way out, the moments that the bar needs.</summary>
    public Vec3<T> AngularA, AngularB;
}

/// <summary>What a pack's stages hand on to each other. The <see cref="Coupling{T, TPack}"/> counts on the ends coming first.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PackScratch<T>
    where T : unmanaged, IWide<T>
{
    public BarEnds<T> Ends;
    public CorotationalIncrement<T> Increment;
}

/// <summary>What one thread needs beside the state to step a <see cref="BarGroup{T}"/>.</summary>
internal struct GroupScratch<T>
    where T : unmanaged, IWide<T>
{
    public InlineArray8<PackScratch<T>> Packs;

    /// <summary>The drive's, for the hinges and the cores.</summary>
    public T IncrementFactor, ForceFactor, LagKept, Viscosity;

    /// <summary>Likewise.</summary>
    public Strengths<T> Strengths;

    /// <summary>The greatest ratio of a strain to its limit. It fades with a deleted bar, which would otherwise be looked for again and again.</summary>
    public T Usage;

    /// <summary>The drive's.</summary>
    public bool IsSlowStep;
}
