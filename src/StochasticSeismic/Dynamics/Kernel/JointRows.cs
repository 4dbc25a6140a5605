using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// <see cref="JointStep{T}"/> for a lone trial on ground that does not turn, to the same bits. A joint's six freedoms and their padding make a row of eight numbers,
/// and the lanes hold that row, or a piece of it.
/// </summary>
/// <typeparam name="T">A <see cref="Scalar{TLane}"/>.</typeparam>
internal sealed class JointRows<T>
    where T : unmanaged, IWide<T>
{
    private const int Row = 8;

    /// <summary>Like joints share their constants, which keeps those in the processor's cache.</summary>
    private readonly AlignedArray<Constants> kinds;
    private readonly int[] kindOf;

    public JointRows(DynamicJoint[] joints)
    {
        Dictionary<DynamicJoint, int> numbers = [];
        kindOf = [.. joints.Select(joint => new DynamicJoint(joint.Mass, 0, joint.Mobility, joint.TurnMobility, joint.Load, joint.Moment, default, joint.Weight)).Select(joint => numbers.TryAdd(joint, numbers.Count) ? numbers.Count - 1 : numbers[joint])];
        kinds = new(numbers.Count);
        foreach (var (joint, kind) in numbers)
        {
            kinds[kind] = new(joint);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int[] own, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Step<Wide256<float>, Wide256<double>>(own, states, drive, ref ledger);
        }
        else
        {
            Step<Wide128<float>, Wide128<double>>(own, states, drive, ref ledger);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TPiece At<TPiece, TFrom>(in TFrom from, int offset) => ref Unsafe.As<T, TPiece>(ref Unsafe.Add(ref Unsafe.As<TFrom, T>(ref Unsafe.AsRef(in from)), offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step<TSingle, TDouble>(int[] own, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
        where TSingle : unmanaged, IWide<TSingle>
        where TDouble : unmanaged, IWide<TDouble>
    {
        if (T.IsSingle)
        {
            Move<TSingle>(own, states, drive, ref ledger);
        }
        else
        {
            Move<TDouble>(own, states, drive, ref ledger);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Move<TPiece>(int[] own, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
        where TPiece : unmanaged, IWide<TPiece>
    {
        Freedoms grounds = new(drive.Ground[0], default), keeps = new(drive.Keep, drive.KeepArtificial), gains = new(drive.Gain, drive.GainArtificial), shakings = default, frictions = default;
        TPiece loadFactor = drive.LoadFactor.Lane(0), extraWeight = drive.ExtraWeight.Lane(0);
        ref var firstKind = ref kinds.First;
        var kindOf = this.kindOf.AsSpan(0, states.Length);
        for (int at = 0; at < Row; at += Lanes.Count<TPiece>())
        {
            TPiece ground = At<TPiece, Freedoms>(grounds, at), keep = At<TPiece, Freedoms>(keeps, at), gain = At<TPiece, Freedoms>(gains, at), shaking = default, friction = default;
            foreach (int j in own)
            {
                ref readonly var joint = ref Unsafe.Add(ref firstKind, kindOf[j]);
                ref var s = ref states[j];
                ref TPiece force = ref At<TPiece, Vec3<T>>(s.Force, at), last = ref At<TPiece, Vec3<T>>(s.Move, at);
                TPiece mass = At<TPiece, Freedoms>(joint.Mass, at), loaded = TPiece.Fma(loadFactor, At<TPiece, Freedoms>(joint.Load, at), force);
                TPiece push = TPiece.Fnma(mass, ground, TPiece.Fnma(extraWeight, At<TPiece, Freedoms>(joint.Weight, at), loaded));
                TPiece move = TPiece.Fma(gain, push * At<TPiece, Freedoms>(joint.Mobility, at), keep * last), twoMoves = move + last, momentum = mass * twoMoves;
                shaking = TPiece.Fma(momentum, ground, shaking);
                friction = TPiece.Fma(momentum, twoMoves, friction);
                last = move;
                At<TPiece, Vec3<T>>(s.Displacement, at) += move;
                force = default;
            }

            At<TPiece, Freedoms>(shakings, at) = shaking;
            At<TPiece, Freedoms>(frictions, at) = friction;
        }

        ledger.Add(shakings.Along, frictions.Along, drive);
    }

    /// <summary>A row, laid out as in <see cref="JointState{T}"/>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Freedoms
    {
        public readonly Vec3<T> Along;
        private readonly T pad0;
        public readonly Vec3<T> About;
        private readonly T pad1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Freedoms(in Vec3<T> along, in Vec3<T> about) => (Along, About) = (along, about);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Freedoms(T along, T about) => (Along, About) = (new(along, along, along), new(about, about, about));
    }

    private readonly struct Constants(DynamicJoint joint)
    {
        public readonly Freedoms Mass = new((T)joint.Mass, default), Mobility = new(joint.Mobility, joint.TurnMobility);
        public readonly Freedoms Load = new(joint.Load, joint.Moment), Weight = new(new Vec3<T>(default, default, joint.Weight), default);
    }
}
