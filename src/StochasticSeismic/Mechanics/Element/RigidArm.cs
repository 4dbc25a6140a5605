using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The rigid link from a joint to the end of a bar. It turns with the joint, through any angle, and has no stiffness or mass of its own.</summary>
internal struct RigidArm<T>(Vector3D arm)
    where T : unmanaged, IWide<T>
{
    /// <summary>From the joint to the bar's end, as it now lies.</summary>
    public Vec3<T> Tip = arm;

    /// <summary>Turns it by a small rotation, with Cayley's formula, which keeps its length.</summary>
    /// <returns>The movement of its tip.</returns>
    [MethodImpl(Hot.Call)]
    public Vec3<T> Turn(in Vec3<T> rotation)
    {
        Vec3<T> firstOrder = rotation.Cross(Tip);
        T scale = 1.0 / T.Fma(0.25, rotation.Dot(rotation), 1);
        Vec3<T> movement = scale * firstOrder.Plus(0.5, rotation.Cross(firstOrder));
        Tip.Set(Tip + movement);
        return movement;
    }

    /// <summary>The moment about the joint of a force at its tip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vec3<T> MomentOf(in Vec3<T> force) => Tip.Cross(force);
}

/// <summary>How the shear strains of a panel zone, strong and weak, move one <see cref="BarEnd"/>. The panel's planes keep their first directions.</summary>
internal readonly struct PanelLink<T>(BarEnd end)
    where T : unmanaged, IWide<T>
{
    private readonly Vec3<T> armStrong = end.ArmShear.Strong, armWeak = end.ArmShear.Weak, endStrong = end.EndShear.Strong, endWeak = end.EndShear.Weak;

    /// <summary>The rotation of the arm, from that of the joint.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3<T> OfArm(in Vec3<T> rotation, in PanelShear<T> shear) => rotation.Plus(shear.Strong, armStrong).Plus(shear.Weak, armWeak);

    /// <summary>The rotation of the bar's end, likewise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3<T> OfEnd(in Vec3<T> rotation, in PanelShear<T> shear) => rotation.Plus(shear.Strong, endStrong).Plus(shear.Weak, endWeak);

    /// <summary>The moments that do work on the shear strains, from the moment of the force on the arm and the moment at the bar's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PanelShear<T> Moments(in Vec3<T> onArm, in Vec3<T> atEnd) =>
        new() { Strong = armStrong.Dot(onArm, endStrong.Dot(atEnd)), Weak = armWeak.Dot(onArm, endWeak.Dot(atEnd)) };
}

/// <summary>A panel zone's shear strains in its two planes, or the moments that do work on them.</summary>
internal struct PanelShear<T>
    where T : unmanaged, IWide<T>
{
    public T Strong, Weak;
}
