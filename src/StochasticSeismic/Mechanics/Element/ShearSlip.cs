using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The constants of the shear crack in a bar at the end of a concrete member.</summary>
/// <param name="Strong">Along the depth.</param>
/// <param name="Weak">Along the width.</param>
/// <param name="Length">The bar's.</param>
/// <param name="Share">That over the member's.</param>
/// <param name="Margin">Multiplies the strength. A divided member has a crack at each end, and a little more at one keeps both from slipping at once.</param>
internal sealed record ShearLaw(ShearStrength Strong, ShearStrength Weak, double Length, double Share, double Margin);

/// <summary>One plane of a <see cref="ShearLaw"/> for every lane. A shear is held as the sum of the bar's end moments.</summary>
internal readonly struct ShearScales<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The tangent of the slope of the crack along which a failed column slides down: 65 degrees (Elwood and Moehle 2005).</summary>
    private const double Slope = 2.1445;

    public readonly T Share, InverseDecay, Travel;

    /// <summary>The member's length less the bar's.</summary>
    public readonly T Beyond;
    private readonly Parts fresh, loss, inSpan;
    private readonly T inverseTurn, strut, heaviest, most, sliding;

    public ShearScales(ShearLaw law, bool isStrong)
    {
        var (strength, length) = (isStrong ? law.Strong : law.Weak, law.Margin * law.Length);
        (Share, InverseDecay, Travel) = (law.Share, 1 / strength.Decay, strength.Travel);
        Beyond = law.Length / law.Share - law.Length;
        (fresh, loss, inverseTurn, inSpan) = (new(length, strength.Fresh), new(length, strength.Loss), 1 / strength.Turn, new(length, strength.InSpan));
        (strut, heaviest, most, sliding) = (length * strength.Strut, strength.HeaviestLoad, length * strength.Most, 1 / (Slope * strength.TieForce));
    }

    /// <summary>Eq. (13.5).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Strength(in T turn, in T compression, in Strengths<T> strengths)
    {
        T ofConcrete = T.Sqrt(strengths.Concrete + 1), ofTies = strengths.Steel + 1;
        T atHinge = T.Fnma(loss.Sum(ofConcrete, ofTies), T.Min(turn * T.Fma(inverseTurn, strengths.Brittleness, inverseTurn), 1), fresh.Sum(ofConcrete, ofTies));
        return T.Min(T.Fma(strut, T.Min(compression, heaviest), T.Min(atHinge, inSpan.Sum(ofConcrete, ofTies))), T.Fma(most, strengths.Concrete, most));
    }

    /// <summary>Eq. (13.8): a drift over that at which a column that has failed in shear loses its load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AxialFailure(in T drift, in T compression) => 1 / (0.04 * (1 + Slope * Slope)) * drift * T.Fma(compression, sliding, Slope);

    private readonly struct Parts(double length, ShearParts shear)
    {
        private readonly T concrete = length * shear.Concrete, ties = length * shear.Ties;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Sum(in T ofConcrete, in T ofTies) => T.Fma(concrete, ofConcrete, ties * ofTies);
    }
}

/// <summary>The history of a shear crack in one plane. It is rigid until the shear reaches its strength, and then slips and weakens, Eq. (13.6). Slips are over the member's length.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ShearSlip<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A member has failed in shear when slip has left it this share of its strength.</summary>
    public const double Failed = 0.8;

    /// <summary>The share that friction always keeps, and at which an open crack slides.</summary>
    public const double Residual = 0.1;

    /// <summary>The least slip over which a closing crack takes up its load, so that the force has no jump.</summary>
    private const double Closing = 0.004;

    public T Slip, Forward, Backward, Travel;

    /// <summary>The greatest rotation of a hinge of the bar in this plane.</summary>
    public T Turn;

    /// <summary>As of the last slow step.</summary>
    public T Strength;

    /// <summary>The share of it that the shear in the other plane has left.</summary>
    public T Biaxial;

    /// <summary>
    /// Slip tilts the chord of a short bar more than it would that of the whole member, so more of the axial force acts across that chord.
    /// This is what a unit of slip adds to the sum of the end moments in that way. The crack does not feel it.
    /// </summary>
    public T Tilt;

    /// <summary>The limits of the sum of the end moments. They follow from the rest.</summary>
    public T Upper, Lower;

    /// <summary>Since it <see cref="Failed"/>.</summary>
    public T Age;

    /// <summary>It is rigid until its first slow step.</summary>
    public static ShearSlip<T> Unloaded => new() { Strength = 1e15, Biaxial = 1, Upper = 1e15, Lower = -1e15 };

    /// <summary>The slow part of a step, for both planes of a bar.</summary>
    /// <param name="a">The marks of hinge A.</param>
    /// <param name="b">Those of B.</param>
    /// <param name="law">The constants.</param>
    /// <param name="force">The bar's.</param>
    /// <param name="hinges">Their deformations.</param>
    /// <param name="strengths">Of this frame.</param>
    /// <returns>The <see cref="ConcreteMarks{T}.Usage"/> of hinge A, which also stands for the loss of the axial load.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Follow(ref ConcreteMarks<T> a, ref ConcreteMarks<T> b, ConcreteLaw<T> law, in BasicVector<T> force, in (SectionVector<T> A, SectionVector<T> B) hinges, in Strengths<T> strengths)
    {
        // The two shears interact on an ellipse.
        T strong = T.Fnma(a.Slip.Tilt, a.Slip.Slip, force.StrongA + force.StrongB) / a.Slip.Strength;
        T weak = T.Fnma(b.Slip.Tilt, b.Slip.Slip, force.WeakA + force.WeakB) / b.Slip.Strength;
        a.Slip.Biaxial = T.Sqrt(T.Max(T.Fnma(weak, weak, 1), 0.5));
        b.Slip.Biaxial = T.Sqrt(T.Max(T.Fnma(strong, strong, 1), 0.5));
        T compression = T.Max(-force.Axial, default);
        T ofStrong = a.Slip.Follow(T.MaxAbs(hinges.A.Strong, hinges.B.Strong), compression, law.Shear.First, strengths);
        T ofWeak = b.Slip.Follow(T.MaxAbs(hinges.A.Weak, hinges.B.Weak), compression, Unsafe.Add(ref law.Shear.First, 1), strengths);
        return a.Usage = T.Max(a.Usage, ConcreteMarks<T>.Due(T.Max(ofStrong, ofWeak)));
    }

    /// <summary>What a sum of end moments has beyond the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Excess(in T shear) => shear - T.Max(T.Min(shear, Upper), Lower);

    /// <summary>The share of its strength that slip has left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Left(in ShearScales<T> law, in T brittleness) =>
        T.Max(T.Fnma(T.Fma(law.Travel, Travel, T.Max(Forward, Backward)), T.Fma(law.InverseDecay, brittleness, law.InverseDecay), 1), Residual);

    /// <summary>Adds a slip, given as the rotation that it adds to both ends of the bar, and finds the new limits. Zero changes no bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Slide(in T rotation, in ShearScales<T> law, in T brittleness)
    {
        T increment = rotation * law.Share;
        T slip = Slip += increment;
        Travel += T.Abs(increment);
        T forward = Forward = T.Max(Forward, slip), backward = Backward = T.Max(Backward, -slip);

        // An open crack slides on friction, and takes up the rest of its strength as it nears its furthest slip.
        T strength = Strength * Biaxial * Left(law, brittleness), inverseReach = 1 / T.Fma(0.5, forward + backward, Closing), locking = 1 - Residual;
        Upper = T.Fma(strength, T.Fnma(locking, T.Min((forward - slip) * inverseReach, 1), 1), Tilt * slip);
        Lower = T.Fma(strength, T.Fms(locking, T.Min((backward + slip) * inverseReach, 1), 1), Tilt * slip);
    }

    /// <summary>The slow part of a step, in this plane.</summary>
    /// <param name="turn">The greater size of the two hinges' rotations.</param>
    /// <param name="compression">The axial force, or zero in tension.</param>
    /// <param name="law">The constants.</param>
    /// <param name="strengths">Of this frame.</param>
    /// <returns>Above 1 if the member has lost its axial load.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Follow(in T turn, in T compression, in ShearScales<T> law, in Strengths<T> strengths)
    {
        Turn = T.Max(Turn, turn);
        Strength = law.Strength(Turn, compression, strengths);
        Tilt = compression * law.Beyond;
        Slide(default, law, strengths.Brittleness);
        T left = Left(law, strengths.Brittleness);
        Age = ConcreteMarks<T>.Older(Age, Failed - left);
        return ConcreteMarks<T>.Holds(2 * Residual - left) * law.AxialFailure(T.Abs(Slip) + turn, compression);
    }
}
