using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The return mapping of a hinge whose fibres are elastic-perfectly-plastic, or harden only kinematically. The loops walk by reference, with no checks on an index.</summary>
internal static class IdealFibres<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>
    /// Most of a campaign's return mappings are here, so these replace <see cref="Hinge{T}.RoundingAllowance"/> by something closer:
    /// a share of the yield elongation, and a share of the whole elongation that is many roundings of a float.
    /// </summary>
    private const double YieldAllowance = 0.001, ElongationAllowance = 1e-6;

    /// <summary><see cref="Hinge{T}.ReturnMap"/> with no strain wanted and no check on the length of the memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ReturnMapIfNeeded(ref Hinge<T> hinge, WideLaw<T> law, ref T memory, in SectionVector<T> increment, in T overstrength)
    {
        // A hinge that was elastic mostly still is, and measuring its margin is cheaper than a return mapping.
        ref var plastic = ref Unsafe.As<T, PlasticPair>(ref memory);
        if (T.AnyAbove(0.5 * Hinge<T>.Flowing, hinge.YieldMargin) || !MeasureYieldMargin(ref hinge, law, ref plastic, overstrength))
        {
            ReturnMap(ref hinge, law, ref plastic, increment, overstrength);
        }
    }

    /// <summary>Eq. (5.2): the nearest plastic elongation that keeps the stress within the yield stress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ReturnFibre(in T plastic, in T lowerBound, in T upperBound) => T.Max(T.Min(upperBound, plastic), lowerBound);

    /// <summary>Eq. (5.2) for every fibre, and the sums of Eq. (5.3).</summary>
    [MethodImpl(Hot.Call)]
    private static void ReturnMap(ref Hinge<T> hinge, WideLaw<T> law, ref PlasticPair first, in SectionVector<T> increment, in T overstrength)
    {
        // The bounds on the plastic elongation of a fibre at the centroid. Bending shifts them for every other.
        var deformation = law.Scales.FlowShare * hinge.Deformation;
        T yieldElongation = law.Scales.FlowShare * law.YieldElongation(overstrength);
        T lowerBound = deformation.Axial - yieldElongation;
        T upperBound = deformation.Axial + yieldElongation;
        SectionVector<T> plasticMoments = default;

        // The web, and all else that is not in a flange.
        ref var web = ref Unsafe.Add(ref first, law.FlangePairs);
        ref var end = ref Unsafe.Add(ref first, law.Fibres.Length);
        ref var pair = ref Unsafe.Add(ref law.Fibres.First, law.FlangePairs);
        for (ref var plastic = ref web; Unsafe.IsAddressLessThan(ref plastic, ref end); plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 1))
        {
            T bending = deformation.BendingElongation(pair);
            T ofFirst = ReturnFibre(plastic.First, lowerBound + bending, upperBound + bending);
            T ofOpposite = ReturnFibre(plastic.Opposite, lowerBound - bending, upperBound - bending);
            plastic.First = ofFirst;
            plastic.Opposite = ofOpposite;
            plasticMoments = pair.AddMoments(plasticMoments, ofFirst, ofOpposite);
        }

        // The flanges come last, when there are registers to spare for them. All fibres of a flange share their strong bending.
        pair = ref law.Fibres.First;
        T strongBending = deformation.Strong * pair.Z;
        T topLowerBound = lowerBound + strongBending;
        T topUpperBound = upperBound + strongBending;
        T bottomLowerBound = lowerBound - strongBending;
        T bottomUpperBound = upperBound - strongBending;
        T topSum = default;
        T bottomSum = default;
        for (ref var plastic = ref Unsafe.As<PlasticPair, PlasticFlanges>(ref first);
            Unsafe.IsAddressLessThan(ref Unsafe.As<PlasticFlanges, PlasticPair>(ref plastic), ref web);
            plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 2))
        {
            T weakBending = deformation.Weak * pair.Y;
            T right = ReturnFibre(plastic.TopRight, topLowerBound + weakBending, topUpperBound + weakBending);
            T left = ReturnFibre(plastic.TopLeft, topLowerBound - weakBending, topUpperBound - weakBending);
            T rightLessLeft = right - left;
            plastic.TopRight = right;
            plastic.TopLeft = left;
            topSum += right + left;

            right = ReturnFibre(plastic.BottomRight, bottomLowerBound + weakBending, bottomUpperBound + weakBending);
            left = ReturnFibre(plastic.BottomLeft, bottomLowerBound - weakBending, bottomUpperBound - weakBending);
            plastic.BottomRight = right;
            plastic.BottomLeft = left;
            bottomSum += right + left;
            rightLessLeft += right - left;
            plasticMoments.Weak = T.Fma(rightLessLeft, pair.AreaY, plasticMoments.Weak);
        }

        plasticMoments.Axial = T.Fma(topSum + bottomSum, law.Fibres.First.Area, plasticMoments.Axial);
        plasticMoments.Strong = T.Fma(topSum - bottomSum, law.Fibres.First.AreaZ, plasticMoments.Strong);

        // If a lane has flowed, the next step will most likely flow too, and a margin would be of no use.
        if (!hinge.UpdatePlasticDeformation(law, plasticMoments, increment))
        {
            MeasureYieldMargin(ref hinge, law, ref first, overstrength);
        }
    }

    /// <summary>Eq. (5.11), from the trial elastic elongation of every fibre.</summary>
    /// <returns>Whether every lane has a margin. If not, the hinge is marked as flowing.</returns>
    [MethodImpl(Hot.Call)]
    private static bool MeasureYieldMargin(ref Hinge<T> hinge, WideLaw<T> law, ref PlasticPair plastic, in T overstrength)
    {
        // A pair's trial elongations are (axial + excess) and (axial - deficit). The axial part is added after the loop.
        var deformation = law.Scales.FlowShare * hinge.Deformation;
        T maxExcess = -deformation.Axial;
        T minExcess = maxExcess;
        T maxDeficit = deformation.Axial;
        T minDeficit = maxDeficit;
        ref var end = ref Unsafe.Add(ref plastic, law.Fibres.Length);
        for (ref var pair = ref law.Fibres.First; Unsafe.IsAddressLessThan(ref plastic, ref end); plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 1))
        {
            T bending = deformation.BendingElongation(pair);
            T excess = bending - plastic.First;
            T deficit = bending + plastic.Opposite;
            maxExcess = T.Max(maxExcess, excess);
            minExcess = T.Min(minExcess, excess);
            maxDeficit = T.Max(maxDeficit, deficit);
            minDeficit = T.Min(minDeficit, deficit);
        }

        T maxTension = T.Max(maxExcess, -minDeficit) + deformation.Axial;
        T maxCompression = T.Max(maxDeficit, -minExcess) - deformation.Axial;
        T maxTrial = T.Max(maxTension, maxCompression);
        T yieldElongation = law.Scales.FlowShare * law.YieldElongation(overstrength);
        T maxTrialWithRounding = T.Fma(ElongationAllowance, law.Scales.ElongationBound(deformation), maxTrial);
        T margin = T.Fms(1 - YieldAllowance, yieldElongation, maxTrialWithRounding);
        if (T.AnyNegative(margin))
        {
            hinge.YieldMargin = Hinge<T>.Flowing;
            return false;
        }

        hinge.YieldMargin = margin;
        return true;
    }

    /// <summary>The plastic elongations of a <see cref="FibrePair{T}"/>, as they lie in the memory.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PlasticPair
    {
        public T First, Opposite;
    }

    /// <summary>Those of two pairs in the flanges, which make the corners of a rectangle. Top is +z, and right is +y.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PlasticFlanges
    {
        public T TopRight, BottomLeft, BottomRight, TopLeft;
    }
}
