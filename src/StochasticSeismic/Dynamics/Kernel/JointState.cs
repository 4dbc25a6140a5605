using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// A joint, relative to the ground. Velocities are kept as the increments over the last step, Eq. (2.1), which is what the element takes.
/// It is made of wide numbers alone, so that one lane of it is a strided slice. Each vector is padded to four numbers, so that those of a lone trial can be loaded whole.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct JointState<T>
    where T : unmanaged, IWide<T>
{
    public Vec3<T> Displacement;
    private readonly T pad0;
    public Vec3<T> Rotation;
    private readonly T pad1;
    public Vec3<T> DisplacementIncrement;
    private readonly T pad2;
    public Vec3<T> RotationIncrement;
    private readonly T pad3;

    /// <summary>What the bars exert on it.</summary>
    public Vec3<T> Force;
    private readonly T pad4;
    public Vec3<T> Moment;
    private readonly T pad5;

    /// <summary>Where a joint lies, in bytes from the first.</summary>
    public static uint Offset(int joint) => checked((uint)(joint * Unsafe.SizeOf<JointState<T>>()));
}
