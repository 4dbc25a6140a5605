using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// <see cref="JointStep{T}"/> for a lone trial, to the same bits. A joint's six freedoms and their padding make a row of eight numbers,
/// and the lanes hold that row, or a piece of it.
/// </summary>
/// <typeparam name="T">A <see cref="Scalar{TLane}"/>.</typeparam>
internal sealed unsafe class JointRows<T>
    where T : unmanaged, IWide<T>
{
    private const int Row = 8;

    /// <summary>For each part, the constants of its kinds of joint, and kind by kind where their states lie, in bytes.</summary>
    private readonly AlignedArray<Constants>[] kinds;
    private readonly AlignedArray<uint>[] places;

    /// <summary>Ones along x, y and z, along all three, and about all three. A row made from these needs no store, which a wide load would have to wait for.</summary>
    private readonly AlignedArray<Freedoms> units = new(5)
    {
        [0] = new(new(1, 0, 0), default),
        [1] = new(new(0, 1, 0), default),
        [2] = new(new(0, 0, 1), default),
        [3] = new(new(1, 1, 1), default),
        [4] = new(default, new(1, 1, 1)),
    };

    public JointRows(JointKind[][] parts)
    {
        (kinds, places) = (new AlignedArray<Constants>[parts.Length], new AlignedArray<uint>[parts.Length]);
        for (int part = 0, next = 0; part < kinds.Length; part++, next = 0)
        {
            (kinds[part], places[part]) = (new(parts[part].Length), new(parts[part].Sum(kind => kind.Joints.Length)));
            for (int kind = 0; kind < kinds[part].Length; kind++)
            {
                kinds[part][kind] = new(parts[part][kind]);
                foreach (int joint in parts[part][kind].Joints)
                {
                    places[part][next++] = JointState<T>.Offset(joint);
                }
            }
        }
    }

    /// <summary>In bytes from the start of a <see cref="JointState{T}"/>, where its displacement lies.</summary>
    private static int Moved { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Row * sizeof(T); }

    private static int Force { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => 2 * Row * sizeof(T); }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int part, in AlignedArray<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Step<Wide256<float>, Wide256<double>>(part, (byte*)states.Pointer, drive, ref ledger);
        }
        else
        {
            Step<Wide128<float>, Wide128<double>>(part, (byte*)states.Pointer, drive, ref ledger);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step<TSingle, TDouble>(int part, byte* states, in Drive<T> drive, ref Ledger<T> ledger)
        where TSingle : unmanaged, IWide<TSingle>
        where TDouble : unmanaged, IWide<TDouble>
    {
        if (T.IsSingle)
        {
            Move<TSingle>(part, states, drive, ref ledger);
        }
        else
        {
            Move<TDouble>(part, states, drive, ref ledger);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Move<TPiece>(int part, byte* states, in Drive<T> drive, ref Ledger<T> ledger)
        where TPiece : unmanaged, IWide<TPiece>
    {
        Freedoms momenta, frictions;
        TPiece loadFactor = drive.LoadFactor.Lane(0), extraWeight = drive.ExtraWeight.Lane(0);
        for (int piece = 0, pieces = Row / Lanes.Count<TPiece>(); piece < pieces; piece++, states += sizeof(TPiece))
        {
            var unit = (TPiece*)units.Pointer + piece;
            TPiece ground = TPiece.Fma(drive.Ground[0].X.Lane(0), unit[0], TPiece.Fma(drive.Ground[0].Y.Lane(0), unit[pieces], drive.Ground[0].Z.Lane(0) * unit[2 * pieces]));
            TPiece keep = TPiece.Fma(drive.Keep.Lane(0), unit[3 * pieces], drive.KeepArtificial.Lane(0) * unit[4 * pieces]);
            TPiece gains = TPiece.Fma(drive.Gain.Lane(0), unit[3 * pieces], drive.GainArtificial.Lane(0) * unit[4 * pieces]), momentum = default, friction = default, zero = default;
            uint* place = places[part].Pointer;
            for (Constants* kind = kinds[part].Pointer, last = kind + kinds[part].Length; kind < last; kind++)
            {
                uint* end = place + kind->Count;
                for (; kind->IsStill && place < end; place++)
                {
                    *(TPiece*)(states + *place + Force) = zero;
                }

                TPiece mass = ((TPiece*)&kind->Mass)[piece], gain = gains * ((TPiece*)&kind->Mobility)[piece], load = loadFactor * ((TPiece*)&kind->Load)[piece], sum = default, squares = default;
                load = TPiece.Fnma(mass, ground, TPiece.Fnma(extraWeight, ((TPiece*)&kind->Weight)[piece], load));
                for (; place < end; place++)
                {
                    byte* s = states + *place;
                    TPiece before = *(TPiece*)(s + Moved), push = load + *(TPiece*)(s + Force);
                    TPiece move = TPiece.Fma(push, gain, keep * before), twoMoves = move + before, reached = move + *(TPiece*)s;
                    *(TPiece*)s = reached;
                    *(TPiece*)(s + Moved) = move;
                    *(TPiece*)(s + Force) = zero;
                    sum += twoMoves;
                    squares = TPiece.Fma(twoMoves, twoMoves, squares);
                }

                momentum = TPiece.Fma(mass, sum, momentum);
                friction = TPiece.Fma(mass, squares, friction);
            }

            ((TPiece*)&momenta)[piece] = momentum;
            ((TPiece*)&frictions)[piece] = friction;
        }

        ledger.Add((&momenta)->Along, (&frictions)->Along, drive);
    }

    /// <summary>A row, laid out as in <see cref="JointState{T}"/>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Freedoms
    {
        public readonly Vec3<T> Along;
        private readonly T pad0;
        public readonly Vec3<T> About;
        private readonly T pad1;

        public Freedoms(in Vec3<T> along, in Vec3<T> about) => (Along, About) = (along, about);
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Constants(JointKind kind)
    {
        public readonly Freedoms Mass = new(new(kind.Like.Mass, kind.Like.Mass, kind.Like.Mass), default), Mobility = new(kind.Like.Mobility, kind.Like.TurnMobility);
        public readonly Freedoms Load = new(kind.Like.Load, kind.Like.Moment), Weight = new(new(default, default, kind.Like.Weight), default);
        public readonly int Count = kind.Joints.Length;
        public readonly bool IsStill = kind.IsStill;

        /// <summary>Keeps the next one's rows aligned.</summary>
        private readonly InlineArray3<long> pad;
    }
}
