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
/// <param name="IsTensionOnly">Whether they go slack.</param>
/// <param name="Ends">What they have at their ends.</param>
internal sealed record Group(int First, int Packs, int Bars, bool Bows, bool IsGauged, bool IsTensionOnly, EndsForm Ends)
{
    /// <summary>Whether any of its bars is in an <see cref="AxialChain"/>, so that the second half of its step must wait for the first half of the others.</summary>
    public bool SharesAxialForces { get; init; }
}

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

    /// <summary>Takes the increments at their ends from the scratch, and leaves the cores with their elastic forces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Deform(Span<T> memory, Group group, bool dampsHinges)
    {
        MeasureChords();
        UpdateAxialAndTwist();
        UpdateBending();
        if (packs[0].HasHinges)
        {
            if (dampsHinges)
            {
                DampHinges();
            }

            DeformHingesAndCores();
            if (packs[0].Law!.Concrete is { Form.Shears: true })
            {
                ConcreteStep<T>.Slide(packs, ref states, memory, scratch);
            }
        }
        else
        {
            if (group.IsTensionOnly)
            {
                TensionOnly<T>.TakeUpSlack(MemoryMarshal.CreateSpan(ref states, packs.Length), ref scratch);
            }

            DeformCores(memory);
        }
    }

    /// <summary>Ends the first half of a step: the cores then have all their own axial force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddViscosityAndStretch(Group group, bool isViscous)
    {
        if (isViscous)
        {
            AddViscosity();
        }

        if (group.Bows)
        {
            AddStretch();
        }
    }

    /// <summary>The second half, which leaves the forces at their ends in the scratch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Respond(Span<T> memory, Group group)
    {
        if (group.Bows)
        {
            AddBowingMoments();
        }

        if (group.IsTensionOnly)
        {
            TensionOnly<T>.RemoveCompression(MemoryMarshal.CreateSpan(ref states, packs.Length));
        }

        FindEndForces();
        if (packs[0].HasHinges)
        {
            Yielding<T>.OfHinges(packs, ref states, memory, ref scratch, group.IsGauged);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem Next<TItem>(ref TItem item) => ref Unsafe.Add(ref item, 1);

    [MethodImpl(Hot.Call)]
    private void MeasureChords()
    {
        ref var bar = ref states;
        ref var own = ref scratch.Packs[0];
        foreach (var pack in packs)
        {
            // Eq. (3.1)
            var relativeDisplacement = own.Ends.Linear + bar.RelativeDisplacement;
            bar.RelativeDisplacement.Set(relativeDisplacement);
            var chord = relativeDisplacement + pack.Constants.Span;
            CorotationalTransformation<T>.MeasureChord(chord, ref own.Increment);
            bar = ref Next(ref bar);
            own = ref Next(ref own);
        }
    }

    [MethodImpl(Hot.Call)]
    private void UpdateAxialAndTwist()
    {
        ref var bar = ref states;
        ref var end = ref Unsafe.Add(ref bar, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref bar, ref end); bar = ref Next(ref bar), own = ref Next(ref own))
        {
            bar.Transformation.UpdateAxialAndTwist(own.Ends.Linear, own.Ends.AngularA, own.Ends.AngularB, ref own.Increment);
        }
    }

    [MethodImpl(Hot.Call)]
    private void UpdateBending()
    {
        ref var bar = ref states;
        ref var end = ref Unsafe.Add(ref bar, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref bar, ref end); bar = ref Next(ref bar), own = ref Next(ref own))
        {
            bar.Transformation.UpdateBending(own.Ends.Linear, own.Ends.AngularA, own.Ends.AngularB, ref own.Increment);
        }
    }

    /// <summary>The factor c1 of Eq. (2.2), which for a hinge differs from 1 only while the frame settles.</summary>
    [MethodImpl(Hot.Call)]
    private void DampHinges()
    {
        foreach (ref var bar in MemoryMarshal.CreateSpan(ref states, packs.Length))
        {
            bar.A.Increment = scratch.IncrementFactor * bar.A.Increment;
            bar.B.Increment = scratch.IncrementFactor * bar.B.Increment;
        }
    }

    /// <summary>
    /// The core takes the bar's deformation less the hinges'. Integrity multiplies both the deformation going in and the force coming out.
    /// A deleted bar therefore lets go smoothly and keeps the energy that it held, and the balance needs no term for it.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void DeformHingesAndCores()
    {
        ref var bar = ref states;
        ref var own = ref scratch.Packs[0];
        T forceFactor = scratch.ForceFactor;
        foreach (var pack in packs)
        {
            ref readonly var law = ref pack.Law!.Scales;
            ref readonly var constants = ref pack.Constants;

            // Eq. (5.6) and Eq. (5.5)
            var stepSquaredOverInertia = forceFactor * constants.HingeCompliance;
            var hingeA = bar.A.Advance(law, stepSquaredOverInertia, new(bar.Core.Axial.Force, bar.Core.StrongA.Force, bar.Core.WeakA.Force));
            var hingeB = bar.B.Advance(law, stepSquaredOverInertia, new(bar.Core.Axial.Force, bar.Core.StrongB.Force, bar.Core.WeakB.Force));

            // Eq. (4.3)
            ref readonly var twice = ref own.Increment.TwiceDeformation;
            T halfIntegrity = 0.5 * bar.Integrity;
            T hingesElongation = hingeA.Axial + hingeB.Axial;
            BasicVector<T> increment = new(
                T.Fms(halfIntegrity, twice.Axial, hingesElongation),
                halfIntegrity * twice.Twist,
                T.Fms(halfIntegrity, twice.StrongA, hingeA.Strong),
                T.Fms(halfIntegrity, twice.StrongB, hingeB.Strong),
                T.Fms(halfIntegrity, twice.WeakA, hingeA.Weak),
                T.Fms(halfIntegrity, twice.WeakB, hingeB.Weak));
            bar.Core.Deform(constants.Core, increment);
            bar = ref Next(ref bar);
            own = ref Next(ref own);
        }
    }

    /// <summary>Of bars without hinges. The core of a yielding truss bar is the whole bar, and takes what is left of the elongation after plastic flow.</summary>
    [MethodImpl(Hot.Call)]
    private void DeformCores(Span<T> memory)
    {
        ref var bar = ref states;
        ref var own = ref scratch.Packs[0];
        foreach (var pack in packs)
        {
            // Eq. (4.3)
            var increment = 0.5 * bar.Integrity * own.Increment.TwiceDeformation;
            if (pack.Law is not null)
            {
                increment.Axial -= Yielding<T>.OfTruss(pack, ref bar, increment.Axial, memory, ref scratch);
            }

            bar.Core.Deform(pack.Constants.Core, increment);
            bar = ref Next(ref bar);
            own = ref Next(ref own);
        }
    }

    /// <summary>Eq. (6.2) and Eq. (6.3).</summary>
    [MethodImpl(Hot.Call)]
    private void AddViscosity()
    {
        ref var bar = ref states;
        T kept = scratch.LagKept;
        T viscosity = scratch.Viscosity;
        foreach (var pack in packs)
        {
            bar.Core.AddViscosity(pack.Constants.Viscosity, ref bar.Lagged, kept, viscosity);
            bar = ref Next(ref bar);
        }
    }

    /// <summary>Eq. (4.5): bending stretches a bar.</summary>
    [MethodImpl(Hot.Call)]
    private void AddStretch()
    {
        ref var bar = ref states;
        foreach (var pack in packs)
        {
            if (pack.Bows)
            {
                bar.Core.AddStretch(pack.Constants.Core.Axial, pack.Constants.Bowing);
            }

            bar = ref Next(ref bar);
        }
    }

    /// <summary>Eq. (4.5): the axial force bends it.</summary>
    [MethodImpl(Hot.Call)]
    private void AddBowingMoments()
    {
        ref var bar = ref states;
        foreach (var pack in packs)
        {
            if (pack.Bows)
            {
                bar.Core.AddBowingMoments(pack.Constants.Bowing);
            }

            bar = ref Next(ref bar);
        }
    }

    [MethodImpl(Hot.Call)]
    private void FindEndForces()
    {
        ref var bar = ref states;
        ref var end = ref Unsafe.Add(ref bar, packs.Length);
        for (ref var own = ref scratch.Packs[0]; Unsafe.IsAddressLessThan(ref bar, ref end); bar = ref Next(ref bar), own = ref Next(ref own))
        {
            bar.Transformation.EndActions(bar.Core.BasicForces(bar.Integrity), out own.Ends.Linear, out own.Ends.AngularA, out own.Ends.AngularB);
        }
    }
}
