using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A run of packs of one form that are stepped together. Only the last may have places to spare.</summary>
/// <param name="First">The index of its first pack.</param>
/// <param name="Packs">How many it has.</param>
/// <param name="Bars">How many they hold.</param>
/// <param name="Bows">Whether any of those bows.</param>
/// <param name="IsGauged">Whether their strain is followed.</param>
internal sealed record Group(int First, int Packs, int Bars, bool Bows, bool IsGauged);

/// <summary>
/// One step of a few packs of bars of one form. The hinges have equations of motion of their own, so nothing iterates.
/// Each stage is done for all the packs before the next, which lets the processor overlap their chains of dependent operations.
/// The loops walk by reference: indexing with its checks was a third of their instructions.
/// </summary>
internal readonly ref struct BarGroup<T>(ReadOnlySpan<Pack<T>> packs, ref BarState<T> states, ref GroupScratch<T> scratch)
    where T : unmanaged, IWide<T>
{
    /// <summary>The most packs. Their state must fit the first-level cache.</summary>
    public const int Size = 8;

    private readonly ReadOnlySpan<Pack<T>> packs = packs;
    private readonly ref BarState<T> states = ref states;
    private readonly ref GroupScratch<T> scratch = ref scratch;

    /// <summary>Turns the motion of their ends, in the scratch, into the forces there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(Span<T> memory, Group group, bool isViscous, bool dampsHinges)
    {
        Stretch();
        Twist();
        Bend();
        if (packs[0].HasHinges)
        {
            if (dampsHinges)
            {
                DampHinges();
            }

            StrainHingesAndCores();
        }
        else
        {
            StrainCores(memory);
        }

        if (group.Bows || isViscous)
        {
            AddBowingAndViscosity(isViscous);
        }

        Push();
        if (packs[0].HasHinges)
        {
            Yielding<T>.OfHinges(packs, ref states, memory, ref scratch, group.IsGauged);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem Next<TItem>(ref TItem item) => ref Unsafe.Add(ref item, 1);

    [MethodImpl(Hot.Call)]
    private void Stretch()
    {
        ref var s = ref states;
        ref var own = ref scratch.Packs[0];
        foreach (var pack in packs)
        {
            var offset = own.Ends.Linear + s.Offset;
            s.Offset.Set(offset);
            Chord<T>.Stretch(offset + pack.Constants.Span, ref own.Move);
            s = ref Next(ref s);
            own = ref Next(ref own);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Twist()
    {
        ref var s = ref states;
        ref var end = ref Unsafe.Add(ref s, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref s, ref end); s = ref Next(ref s), own = ref Next(ref own))
        {
            s.Chord.Twist(own.Ends.Linear, own.Ends.AngularA, own.Ends.AngularB, ref own.Move);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Bend()
    {
        ref var s = ref states;
        ref var end = ref Unsafe.Add(ref s, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref s, ref end); s = ref Next(ref s), own = ref Next(ref own))
        {
            s.Chord.Bend(own.Ends.Linear, own.Ends.AngularA, own.Ends.AngularB, ref own.Move);
        }
    }

    /// <summary>Only while a frame settles.</summary>
    [MethodImpl(Hot.Call)]
    private void DampHinges()
    {
        foreach (ref var s in MemoryMarshal.CreateSpan(ref states, packs.Length))
        {
            s.A.Move = scratch.Keep * s.A.Move;
            s.B.Move = scratch.Keep * s.B.Move;
        }
    }

    /// <summary>
    /// The core takes the bar's deformation less what the hinges move. Integrity acts like a gear, on the motion going in and the force coming out.
    /// A deleted bar therefore lets go smoothly and keeps the energy that it held, and the balance needs no term for it.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void StrainHingesAndCores()
    {
        ref var s = ref states;
        ref var own = ref scratch.Packs[0];
        T hingeGain = scratch.Gain;
        foreach (var pack in packs)
        {
            ref readonly var law = ref pack.Law!.Scales;
            ref readonly var constants = ref pack.Constants;
            var gain = hingeGain * constants.HingeCompliance;
            var a = s.A.Swing(law, gain, new(s.Core.Axial.Force, s.Core.StrongA.Force, s.Core.WeakA.Force));
            var b = s.B.Swing(law, gain, new(s.Core.Axial.Force, s.Core.StrongB.Force, s.Core.WeakB.Force));
            ref readonly var twice = ref own.Move.Twice;
            T gear = 0.5 * s.Integrity, both = a.Axial + b.Axial;
            BarVector<T> change = new(
                T.Fms(gear, twice.Axial, both), gear * twice.Twist, T.Fms(gear, twice.StrongA, a.Strong), T.Fms(gear, twice.StrongB, b.Strong), T.Fms(gear, twice.WeakA, a.Weak), T.Fms(gear, twice.WeakB, b.Weak));
            s.Core.Deform(constants.Core, change);
            s = ref Next(ref s);
            own = ref Next(ref own);
        }
    }

    /// <summary>Of bars without hinges. The core of a yielding truss bar is the whole bar, and takes what is left of the elongation after plastic flow.</summary>
    [MethodImpl(Hot.Call)]
    private void StrainCores(Span<T> memory)
    {
        ref var s = ref states;
        ref var own = ref scratch.Packs[0];
        foreach (var pack in packs)
        {
            var change = 0.5 * s.Integrity * own.Move.Twice;
            if (pack.Law is not null)
            {
                change.Axial -= Yielding<T>.OfTruss(pack, ref s, change.Axial, memory, ref scratch);
            }

            s.Core.Deform(pack.Constants.Core, change);
            s = ref Next(ref s);
            own = ref Next(ref own);
        }
    }

    [MethodImpl(Hot.Call)]
    private void AddBowingAndViscosity(bool isViscous)
    {
        ref var s = ref states;
        foreach (var pack in packs)
        {
            ref readonly var constants = ref pack.Constants;
            var added = pack.Bows ? constants.Core.Bowing(constants.Bowing, s.Core.Strain, s.Core.Axial.Force) : default;
            if (isViscous)
            {
                added = added.Plus(scratch.Viscosity, constants.Viscosity.Times(s.Core.Change));
            }

            s.Core.Add(added);
            s = ref Next(ref s);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Push()
    {
        ref var s = ref states;
        ref var end = ref Unsafe.Add(ref s, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref s, ref end); s = ref Next(ref s), own = ref Next(ref own))
        {
            s.Chord.EndActions(s.Core.Force(s.Integrity), out own.Ends.Linear, out own.Ends.AngularA, out own.Ends.AngularB);
        }
    }
}
