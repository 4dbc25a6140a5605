using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>How a rigid floor has moved in plan. It is all zero at rest, and made of wide numbers alone.</summary>
internal struct FloorMotion<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The last increments of its centre of mass, and of its rotation.</summary>
    public T AlongX, AlongY, Turn;

    /// <summary>The last increments of the cosine and the sine of its whole rotation.</summary>
    public T CosineIncrement, SineIncrement;

    public T CosineLessOne, Sine;

    /// <summary>Eq. (2.6): the last increment along X of the joint with this arm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T IncrementX(in T x, in T y) => T.Fma(x, CosineIncrement, T.Fnma(y, SineIncrement, AlongX));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T IncrementY(in T x, in T y) => T.Fma(x, SineIncrement, T.Fma(y, CosineIncrement, AlongY));
}

/// <summary>Steps each rigid floor as one body, under the resultant of the forces on its joints. Those joints then take their increments in plan from it.</summary>
internal sealed unsafe class RigidFloors<T>(DynamicModel model)
    where T : unmanaged, IWide<T>
{
    private readonly DynamicFloor[] floors = model.Floors;
    private readonly AlignedArray<Place>[] places = Array.ConvertAll(model.Floors, floor => PlacesOf(floor, model.Joints));

    /// <summary>The floor's motion after one more step, Eq. (2.5). It changes nothing.</summary>
    /// <param name="index">Of the floor.</param>
    /// <param name="now">Its motion so far.</param>
    /// <param name="joints">With the bars' forces on them, and those of rotating ground.</param>
    /// <param name="drive">Of that step.</param>
    [MethodImpl(Hot.Call)]
    public FloorMotion<T> Next(int index, in FloorMotion<T> now, Span<JointState<T>> joints, in Drive<T> drive)
    {
        var floor = floors[index];
        Sum(places[index], ref joints[0].Force, out var sums);
        T forceX = T.Fnma(floor.MassX, drive.Ground[0].X, T.Fma(drive.LoadFactor, floor.Load.X, sums.Plain.Force.X));
        T forceY = T.Fnma(floor.MassY, drive.Ground[0].Y, T.Fma(drive.LoadFactor, floor.Load.Y, sums.Plain.Force.Y));
        T couples = T.Fma(drive.LoadFactor, floor.Load.Z, sums.Plain.Moment.Z);

        // The arms have turned with the floor.
        T cross = T.Fma(drive.LoadFactor, floor.LoadMoment.X, sums.TimesX.Force.Y - sums.TimesY.Force.X);
        T dot = T.Fma(drive.LoadFactor, floor.LoadMoment.Y, sums.TimesX.Force.X + sums.TimesY.Force.Y);
        T cosine = now.CosineLessOne + 1;
        T torque = T.Fms(cosine, cross, now.Sine * dot);

        FloorMotion<T> next;
        next.AlongX = T.Fma(drive.ForceFactor * floor.Mobility.X, forceX, drive.IncrementFactor * now.AlongX);
        next.AlongY = T.Fma(drive.ForceFactor * floor.Mobility.Y, forceY, drive.IncrementFactor * now.AlongY);
        T kept = T.Fnma(floor.RealShare, 1 - drive.IncrementFactor, T.Fnma(floor.ArtificialShare, 1 - drive.ArtificialIncrementFactor, 1));
        next.Turn = T.Fma(floor.Mobility.Z, T.Fma(drive.ForceFactor, torque, drive.ArtificialForceFactor * couples), kept * now.Turn);

        // Eq. (2.6)
        T shortening = -0.5 * next.Turn * next.Turn;
        next.CosineIncrement = T.Fms(shortening, cosine, next.Turn * now.Sine);
        next.SineIncrement = T.Fma(shortening, now.Sine, next.Turn * cosine);
        next.CosineLessOne = now.CosineLessOne + next.CosineIncrement;
        next.Sine = now.Sine + next.SineIncrement;
        return next;
    }

    private static AlignedArray<Place> PlacesOf(DynamicFloor floor, DynamicJoint[] joints)
    {
        var places = new AlignedArray<Place>(floor.Joints.Length);
        for (int i = 0; i < places.Length; i++)
        {
            var arm = floor.ArmOf(joints[floor.Joints[i]]);
            places[i] = new(arm.X, arm.Y, JointState<T>.Offset(floor.Joints[i]));
        }

        return places;
    }

    /// <summary>A lone trial takes a joint's forces and moments as a row, as <see cref="JointRows{T}"/> does, to the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sum(in AlignedArray<Place> places, ref Vec3<T> firstForce, out Sums sums)
    {
        Unsafe.SkipInit(out sums);
        if (Lanes.Count<T>() > 1)
        {
            SumPiece<T>(places, ref firstForce, ref sums, 0);
            SumPiece<T>(places, ref firstForce, ref sums, 1);
            SumPiece<T>(places, ref firstForce, ref sums, 6);
        }
        else if (T.IsSingle && Vector256.IsHardwareAccelerated)
        {
            SumPiece<Wide256<float>>(places, ref firstForce, ref sums, 0);
        }
        else if (T.IsSingle)
        {
            SumPiece<Wide128<float>>(places, ref firstForce, ref sums, 0);
            SumPiece<Wide128<float>>(places, ref firstForce, ref sums, 1);
        }
        else
        {
            SumPiece<Wide128<double>>(places, ref firstForce, ref sums, 0);
            SumPiece<Wide128<double>>(places, ref firstForce, ref sums, 3);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void SumPiece<TPiece>(in AlignedArray<Place> places, ref Vec3<T> firstForce, ref Sums sums, int piece)
        where TPiece : unmanaged, IWide<TPiece>
    {
        ref TPiece first = ref Unsafe.Add(ref Unsafe.As<Vec3<T>, TPiece>(ref firstForce), piece);
        TPiece plain = default;
        TPiece timesX = default;
        TPiece timesY = default;
        for (Place* place = places.Pointer, end = place + places.Length; place < end; place++)
        {
            TPiece force = Unsafe.AddByteOffset(ref first, place->Offset);
            plain += force;
            timesX = TPiece.Fma(place->X, force, timesX);
            timesY = TPiece.Fma(place->Y, force, timesY);
        }

        Unsafe.Add(ref Unsafe.As<Row, TPiece>(ref sums.Plain), piece) = plain;
        Unsafe.Add(ref Unsafe.As<Row, TPiece>(ref sums.TimesX), piece) = timesX;
        Unsafe.Add(ref Unsafe.As<Row, TPiece>(ref sums.TimesY), piece) = timesY;
    }

    /// <summary>A joint's arm, and where its state lies, in bytes.</summary>
    private readonly struct Place(double x, double y, uint offset)
    {
        public readonly Coefficient X = x, Y = y;
        public readonly uint Offset = offset;
    }

    /// <summary>Laid out as in <see cref="JointState{T}"/>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Row
    {
        public Vec3<T> Force;
        private readonly T pad0;
        public Vec3<T> Moment;
        private readonly T pad1;
    }

    /// <summary>Of the joints' rows: as they are, and times each component of the arm.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Sums
    {
        public Row Plain, TimesX, TimesY;
    }
}
