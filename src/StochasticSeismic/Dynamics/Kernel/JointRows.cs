using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// <see cref="JointStep{T}"/> for a lone trial, to the same bits. A joint's six degrees of freedom and their padding make a row of eight numbers,
/// and the lanes hold that row, or a piece of it.
/// </summary>
/// <typeparam name="T">A <see cref="Scalar{TLane}"/>.</typeparam>
internal sealed unsafe class JointRows<T>
    where T : unmanaged, IWide<T>
{
    private const int Row = 8;

    /// <summary>For each part, the constants of its kinds of joint, and kind by kind their places.</summary>
    private readonly AlignedArray<Constants>[] kinds;
    private readonly AlignedArray<Place>[] places;

    /// <summary>Ones along x, y and z, along all three, about all three, and about z. A row made from these needs no store, which a wide load would have to wait for.</summary>
    private readonly AlignedArray<JointRow> units = new(6)
    {
        [0] = new(new(1, 0, 0), default),
        [1] = new(new(0, 1, 0), default),
        [2] = new(new(0, 0, 1), default),
        [3] = new(new(1, 1, 1), default),
        [4] = new(default, new(1, 1, 1)),
        [5] = new(default, new(0, 0, 1)),
    };

    public JointRows(JointKind[][] parts)
    {
        (kinds, places) = (new AlignedArray<Constants>[parts.Length], new AlignedArray<Place>[parts.Length]);
        for (int part = 0, next = 0; part < kinds.Length; part++, next = 0)
        {
            (kinds[part], places[part]) = (new(parts[part].Length), new(parts[part].Sum(kind => kind.Joints.Length)));
            for (int kind = 0; kind < kinds[part].Length; kind++)
            {
                var own = parts[part][kind];
                kinds[part][kind] = new(own);
                for (int i = 0; i < own.Joints.Length; i++)
                {
                    places[part][next++] = new(JointState<T>.Offset(own.Joints[i]), own.Floor is null ? default : own.Arms[i]);
                }
            }
        }
    }

    /// <summary>In bytes from the start of a <see cref="JointState{T}"/>, where its increments and its forces lie.</summary>
    private static int Increment { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Row * sizeof(T); }

    private static int Force { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => 2 * Row * sizeof(T); }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int part, in AlignedArray<JointState<T>> states, Span<FloorMotion<T>> floors, in Drive<T> drive, ref Ledger<T> ledger)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Step<Wide256<float>, Wide256<double>>(part, (byte*)states.Pointer, floors, drive, ref ledger);
        }
        else
        {
            Step<Wide128<float>, Wide128<double>>(part, (byte*)states.Pointer, floors, drive, ref ledger);
        }
    }

    /// <summary>Eq. (2.2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TPiece FreeIncrement<TPiece>(byte* state, TPiece effectiveLoad, TPiece forceFactorOverMass, TPiece incrementFactor)
        where TPiece : unmanaged, IWide<TPiece> => TPiece.Fma(effectiveLoad + *(TPiece*)(state + Force), forceFactorOverMass, incrementFactor * *(TPiece*)(state + Increment));

    /// <summary>Gives a joint its new increment, clears its force, and adds to the sums for Eq. (8.2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Move<TPiece>(byte* state, TPiece increment, ref TPiece sum, ref TPiece sumOfSquares)
        where TPiece : unmanaged, IWide<TPiece>
    {
        TPiece centralDifference = increment + *(TPiece*)(state + Increment);
        TPiece displacement = increment + *(TPiece*)state;
        *(TPiece*)state = displacement;
        *(TPiece*)(state + Increment) = increment;
        *(TPiece*)(state + Force) = default;
        sum += centralDifference;
        sumOfSquares = TPiece.Fma(centralDifference, centralDifference, sumOfSquares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step<TSingle, TDouble>(int part, byte* states, Span<FloorMotion<T>> floors, in Drive<T> drive, ref Ledger<T> ledger)
        where TSingle : unmanaged, IWide<TSingle>
        where TDouble : unmanaged, IWide<TDouble>
    {
        if (T.IsSingle)
        {
            StepRows<TSingle>(part, states, floors, drive, ref ledger);
        }
        else
        {
            StepRows<TDouble>(part, states, floors, drive, ref ledger);
        }
    }

    [MethodImpl(Hot.Call)]
    private void StepRows<TPiece>(int part, byte* states, Span<FloorMotion<T>> floors, in Drive<T> drive, ref Ledger<T> ledger)
        where TPiece : unmanaged, IWide<TPiece>
    {
        JointRow firstMoments, secondMoments;
        TPiece loadFactor = drive.LoadFactor.Lane(0);
        TPiece extraWeight = drive.ExtraWeight.Lane(0);
        for (int piece = 0, pieces = Row / Lanes.Count<TPiece>(); piece < pieces; piece++, states += sizeof(TPiece))
        {
            // The ground's acceleration and the factors of Eq. (2.3), each under the degrees of freedom that it acts on.
            var unit = (TPiece*)units.Pointer + piece;
            TPiece ground = TPiece.Fma(drive.Ground[0].X.Lane(0), unit[0], TPiece.Fma(drive.Ground[0].Y.Lane(0), unit[pieces], drive.Ground[0].Z.Lane(0) * unit[2 * pieces]));
            TPiece incrementFactor = TPiece.Fma(drive.IncrementFactor.Lane(0), unit[3 * pieces], drive.ArtificialIncrementFactor.Lane(0) * unit[4 * pieces]);
            TPiece forceFactor = TPiece.Fma(drive.ForceFactor.Lane(0), unit[3 * pieces], drive.ArtificialForceFactor.Lane(0) * unit[4 * pieces]);
            TPiece firstMoment = default;
            TPiece secondMoment = default;
            TPiece zero = default;
            Place* place = places[part].Pointer;
            for (Constants* kind = kinds[part].Pointer, last = kind + kinds[part].Length; kind < last; kind++)
            {
                Place* end = place + kind->Count;
                for (; kind->IsStill && place < end; place++)
                {
                    *(TPiece*)(states + place->Offset + Force) = zero;
                }

                // The right sides of Eq. (1.1) and Eq. (1.3), but for the bars' forces.
                TPiece mass = ((TPiece*)&kind->Mass)[piece];
                TPiece forceFactorOverMass = forceFactor * ((TPiece*)&kind->InverseMass)[piece];
                TPiece effectiveLoad = loadFactor * ((TPiece*)&kind->Load)[piece];
                TPiece sum = default;
                TPiece sumOfSquares = default;
                effectiveLoad = TPiece.Fnma(extraWeight, ((TPiece*)&kind->Weight)[piece], effectiveLoad);
                effectiveLoad = TPiece.Fnma(mass, ground, effectiveLoad);
                if (kind->Floor >= 0)
                {
                    // Eq. (2.6), as three rows: for the floor's centre, and for a unit arm along each axis.
                    ref var floor = ref floors[kind->Floor];
                    TPiece x = unit[0], y = unit[pieces], z = unit[5 * pieces];
                    TPiece ofCentre = TPiece.Fma(floor.AlongX.Lane(0), x, TPiece.Fma(floor.AlongY.Lane(0), y, floor.Turn.Lane(0) * z));
                    TPiece ofArmX = TPiece.Fma(floor.CosineIncrement.Lane(0), x, floor.SineIncrement.Lane(0) * y);
                    TPiece ofArmY = TPiece.Fms(floor.CosineIncrement.Lane(0), y, floor.SineIncrement.Lane(0) * x);
                    TPiece untied = 1 - (x + y + z);
                    for (; place < end; place++)
                    {
                        byte* state = states + place->Offset;
                        TPiece rigid = TPiece.Fma(place->X, ofArmX, TPiece.Fma(place->Y, ofArmY, ofCentre));
                        Move(state, TPiece.Fma(untied, FreeIncrement(state, effectiveLoad, forceFactorOverMass, incrementFactor), rigid), ref sum, ref sumOfSquares);
                    }
                }

                for (; place < end; place++)
                {
                    byte* state = states + place->Offset;
                    Move(state, FreeIncrement(state, effectiveLoad, forceFactorOverMass, incrementFactor), ref sum, ref sumOfSquares);
                }

                firstMoment = TPiece.Fma(mass, sum, firstMoment);
                secondMoment = TPiece.Fma(mass, sumOfSquares, secondMoment);
            }

            ((TPiece*)&firstMoments)[piece] = firstMoment;
            ((TPiece*)&secondMoments)[piece] = secondMoment;
        }

        ledger.Add((&firstMoments)->Along, (&secondMoments)->Along, drive);
    }

    /// <summary>A row, laid out as in <see cref="JointState{T}"/>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct JointRow
    {
        public readonly Vec3<T> Along;
        private readonly T pad0;
        public readonly Vec3<T> About;
        private readonly T pad1;

        public JointRow(in Vec3<T> along, in Vec3<T> about) => (Along, About) = (along, about);
    }

    /// <summary>Where a joint's state lies, in bytes, and its arm in its rigid floor.</summary>
    private readonly struct Place(uint offset, CoefficientVector arm)
    {
        public readonly Coefficient X = arm.X, Y = arm.Y;
        public readonly uint Offset = offset;
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Constants(JointKind kind)
    {
        public readonly JointRow Mass = new(kind.Like.Masses, default), InverseMass = new(kind.Like.InverseMass, kind.Like.InverseInertia);
        public readonly JointRow Load = new(kind.Like.Load, kind.Like.Moment), Weight = new(new(default, default, kind.Like.Weight), default);
        public readonly int Count = kind.Joints.Length, Floor = kind.Floor ?? -1;
        public readonly bool IsStill = kind.IsStill;

        /// <summary>Keeps the next one's rows aligned.</summary>
        private readonly InlineArray2<long> pad;
    }
}
