using System.Numerics;
using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What passes between a bar and its joints.</summary>
internal struct BarEnds<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>On the way in, B's move less A's. On the way out, the force that the bar needs at B, and against it at A.</summary>
    public Vec3<T> Linear;

    /// <summary>On the way in, the joints' turns. On the way out, the moments that the bar needs.</summary>
    public Vec3<T> AngularA, AngularB;
}

/// <summary>What one thread needs beside the state to step a <see cref="BarGroup{T}"/>.</summary>
internal struct GroupScratch<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The drive's, for the hinges and the cores.</summary>
    public T Keep, Gain, Viscosity, Overstrength;

    /// <summary>The greatest ratio of a strain to its limit. It fades with a deleted bar, which would otherwise be looked for again and again.</summary>
    public T Usage;
    public InlineArray8<BarEnds<T>> Ends;
    public InlineArray8<ChordMove<T>> Moves;
}

/// <summary>
/// One step of a few packs of bars. The hinges have equations of motion of their own, so nothing iterates.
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
    public void Step(Span<T> memory, bool keepsStrains, bool hasYieldingTrusses, bool bowsOrIsViscous, bool isViscous)
    {
        Stretch();
        Twist();
        Bend();
        int yielding = MoveHinges();
        if (hasYieldingTrusses)
        {
            YieldTrusses(memory);
        }

        StrainCores();
        if (bowsOrIsViscous)
        {
            AddBowingAndViscosity(isViscous);
        }

        Push();
        Yield(yielding, memory, keepsStrains);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem Next<TItem>(ref TItem item) => ref Unsafe.Add(ref item, 1);

    /// <summary>Adds a change to a strain, and gives the strain that the force follows: it leads by <see cref="StepPlan.RingingFilter"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Lead(ref T strain, ref T lastChange, T change)
    {
        T second = change - lastChange, next = strain + change;
        lastChange = change;
        strain = next;
        return T.Fma(StepPlan.RingingFilter, second, next);
    }

    /// <summary>Sets a force, and adds twice its work over a change to a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(ref T force, T next, T change, T twiceWork)
    {
        T both = next + force;
        force = next;
        return T.Fma(both, change, twiceWork);
    }

    [MethodImpl(Hot.Call)]
    private void Stretch()
    {
        ref var s = ref states;
        ref var move = ref scratch.Moves[0];
        ref var ends = ref scratch.Ends[0];
        foreach (var pack in packs)
        {
            Chord<T>.Stretch((s.Offset += ends.Linear) + pack.Constants.Span, ref move);
            s = ref Next(ref s);
            move = ref Next(ref move);
            ends = ref Next(ref ends);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Twist()
    {
        ref var s = ref states;
        ref var move = ref scratch.Moves[0];
        ref var ends = ref scratch.Ends[0];
        for (int left = packs.Length; left > 0; left--, s = ref Next(ref s), move = ref Next(ref move), ends = ref Next(ref ends))
        {
            s.Chord.Twist(ends.Linear, ends.AngularA, ends.AngularB, s.Integrity, ref move);
        }
    }

    /// <summary>
    /// Integrity acts like a gear, on the motion going in and the force coming out. A deleted bar therefore lets go
    /// smoothly and keeps the energy that it held, and the balance needs no term for it.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void Bend()
    {
        ref var s = ref states;
        ref var move = ref scratch.Moves[0];
        ref var ends = ref scratch.Ends[0];
        for (int left = packs.Length; left > 0; left--, s = ref Next(ref s), move = ref Next(ref move), ends = ref Next(ref ends))
        {
            s.Chord.Bend(ends.Linear, ends.AngularA, ends.AngularB, s.Integrity, ref move);
        }
    }

    /// <summary>Inertia * acceleration = core force - fibre force. What the hinges move is taken out of the bar's deformation.</summary>
    /// <returns>Two bits a pack, the first one's highest, for the hinges that may have to yield. A call in this loop would make the JIT spill its registers.</returns>
    [MethodImpl(Hot.Call)]
    private int MoveHinges()
    {
        ref var s = ref states;
        ref var move = ref scratch.Moves[0];
        T keep = scratch.Keep, gain = scratch.Gain;
        int yielding = 0;
        foreach (var pack in packs)
        {
            yielding <<= 2;
            if (pack.HasHinges)
            {
                ref readonly var law = ref pack.Law!.Scales;
                ref readonly var compliance = ref pack.Constants.HingeCompliance;
                ref var change = ref move.Deformation;
                T axial = s.Force.Axial;
                var moveA = s.MoveA = (keep * s.MoveA).Plus(gain, compliance * new SectionVector<T>(axial, s.Force.StrongA, s.Force.WeakA).Minus(law.Stiffness, s.HingeA.Elastic));
                var moveB = s.MoveB = (keep * s.MoveB).Plus(gain, compliance * new SectionVector<T>(axial, s.Force.StrongB, s.Force.WeakB).Minus(law.Stiffness, s.HingeB.Elastic));
                change.Axial -= moveA.Axial + moveB.Axial;
                change.StrongA -= moveA.Strong;
                change.StrongB -= moveB.Strong;
                change.WeakA -= moveA.Weak;
                change.WeakB -= moveB.Weak;
                yielding += Unsafe.BitCast<bool, byte>(s.HingeA.Deform(law, moveA)) + 2 * Unsafe.BitCast<bool, byte>(s.HingeB.Deform(law, moveB));
            }

            s = ref Next(ref s);
            move = ref Next(ref move);
        }

        return yielding;
    }

    [MethodImpl(Hot.Call)]
    private void Yield(int yielding, Span<T> memory, bool keepsStrains)
    {
        for (; yielding != 0; yielding &= yielding - 1)
        {
            int bit = BitOperations.TrailingZeroCount(yielding), i = packs.Length - 1 - (bit >> 1), end = bit & 1;
            var pack = packs[i];
            var law = pack.Law!;
            ref var s = ref Unsafe.Add(ref states, i);
            ref var hinge = ref Unsafe.Add(ref s.HingeA, end);
            T usage = hinge.Yield(law, memory.Slice(pack.MemoryOffset + end * law.MemorySize, law.MemorySize), Unsafe.Add(ref s.MoveA, end), scratch.Overstrength, keepsStrains | pack.CanBreak);
            if (pack.CanBreak)
            {
                scratch.Usage = T.Max(scratch.Usage, s.Integrity * usage);
            }
        }
    }

    /// <summary>The core is the whole bar, and takes what is left of the elongation after plastic flow.</summary>
    [MethodImpl(Hot.Call)]
    private void YieldTrusses(Span<T> memory)
    {
        for (int i = 0; i < packs.Length; i++)
        {
            ref var fibre = ref Unsafe.Add(ref states, i).HingeA;
            ref T elongation = ref scratch.Moves[i].Deformation.Axial;
            var move = new SectionVector<T>(elongation, default, default);
            if (packs[i] is { HasHinges: false, Law: { } law } && fibre.Deform(law.Scales, move))
            {
                T before = fibre.Elastic.Axial;
                T usage = fibre.Yield(law, memory.Slice(packs[i].MemoryOffset, law.MemorySize), move, scratch.Overstrength);
                scratch.Usage = T.Max(scratch.Usage, Unsafe.Add(ref states, i).Integrity * usage);
                elongation -= before - fibre.Elastic.Axial;
            }
        }
    }

    [MethodImpl(Hot.Call)]
    private void StrainCores()
    {
        ref var s = ref states;
        ref var move = ref scratch.Moves[0];
        foreach (var pack in packs)
        {
            // Plane by plane, so that sixteen registers are enough.
            ref readonly var core = ref pack.Constants.Core;
            ref readonly var change = ref move.Deformation;
            T a = change.Axial, b = change.Twist, work = Load(ref s.Force.Axial, core.Axial * Lead(ref s.Strain.Axial, ref s.Change.Axial, a), a, default);
            work = Load(ref s.Force.Twist, core.Twist * Lead(ref s.Strain.Twist, ref s.Change.Twist, b), b, work);
            (a, b) = (change.StrongA, change.StrongB);
            T leadA = Lead(ref s.Strain.StrongA, ref s.Change.StrongA, a), leadB = Lead(ref s.Strain.StrongB, ref s.Change.StrongB, b);
            work = Load(ref s.Force.StrongA, core.Strong.AtA(leadA, leadB), a, work);
            work = Load(ref s.Force.StrongB, core.Strong.AtB(leadA, leadB), b, work);
            (a, b) = (change.WeakA, change.WeakB);
            (leadA, leadB) = (Lead(ref s.Strain.WeakA, ref s.Change.WeakA, a), Lead(ref s.Strain.WeakB, ref s.Change.WeakB, b));
            work = Load(ref s.Force.WeakA, core.Weak.AtA(leadA, leadB), a, work);
            s.TwiceWork += Load(ref s.Force.WeakB, core.Weak.AtB(leadA, leadB), b, work);
            s = ref Next(ref s);
            move = ref Next(ref move);
        }
    }

    [MethodImpl(Hot.Call)]
    private void AddBowingAndViscosity(bool isViscous)
    {
        ref var s = ref states;
        foreach (var pack in packs)
        {
            ref readonly var constants = ref pack.Constants;
            var added = pack.Bows ? constants.Core.Bowing(constants.Bowing, s.Strain, s.Force.Axial) : default;
            if (isViscous)
            {
                added = added.Plus(scratch.Viscosity, constants.Viscosity.Times(s.Change));
            }

            s.TwiceWork += added.Dot(s.Change);
            s.Force.Set(s.Force + added);
            s = ref Next(ref s);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Push()
    {
        ref var s = ref states;
        ref var ends = ref scratch.Ends[0];
        for (int left = packs.Length; left > 0; left--, s = ref Next(ref s), ends = ref Next(ref ends))
        {
            s.Chord.EndActions(s.Integrity * s.Force, out ends.Linear, out ends.AngularA, out ends.AngularB);
        }
    }
}
