using System.Numerics;
using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// One step of a few bars. The hinges have equations of motion of their own, so nothing iterates.
/// Each stage is done for all the bars before the next, which lets the processor overlap their chains of dependent operations.
/// The loops walk by reference: indexing with its checks was a third of their instructions.
/// </summary>
internal ref struct BarGroup<T>(Span<JointState<T>> joints, Span<ChordMove<T>> moves, Span<T> memory, ref Drive<T> drive, ref Ledger<T> ledger, bool keepsStrains)
    where T : unmanaged, IWide<T>
{
    private readonly ref JointState<T> joints = ref joints[0];
    private readonly ref ChordMove<T> moves = ref moves[..WideState<T>.GroupSize][0];
    private readonly Span<T> memory = memory;
    private readonly ref readonly Drive<T> drive = ref drive;
    private readonly ref Ledger<T> ledger = ref ledger;
    private ReadOnlySpan<DynamicBar> bars;
    private ref BarState<T> states;

    /// <summary>Steps any number of bars, group by group.</summary>
    /// <param name="all">The bars.</param>
    /// <param name="allStates">Theirs.</param>
    /// <param name="model">Tells which stages are needed.</param>
    /// <param name="fetches">Whether to fetch the next group between the stages, which stride through it in a way that the processor cannot foresee.</param>
    [MethodImpl(Hot.Call)]
    public void Step(ReadOnlySpan<DynamicBar> all, Span<BarState<T>> allStates, DynamicModel model, bool fetches)
    {
        const int Size = WideState<T>.GroupSize;
        allStates = allStates[..all.Length];
        int quarter = fetches ? Size / 4 * Unsafe.SizeOf<BarState<T>>() : 0;
        for (int first = 0; first < all.Length; first += Size)
        {
            bars = all.Slice(first, Math.Min(Size, all.Length - first));
            states = ref allStates[first];
            Prefetch.Bytes(in states, 4 * quarter, quarter);
            Stretch();
            Prefetch.Bytes(in states, 5 * quarter, quarter);
            Twist();
            Prefetch.Bytes(in states, 6 * quarter, quarter);
            Bend();
            Prefetch.Bytes(in states, 7 * quarter, quarter);
            int yielding = MoveHinges();
            if (fetches)
            {
                Fetch(yielding, all.Slice(first + bars.Length, Math.Min(Size, all.Length - first - bars.Length)));
            }

            if (model.HasYieldingTrusses)
            {
                YieldTrusses();
            }

            StrainCores();
            if (model.BowsOrIsViscous)
            {
                AddBowingAndViscosity();
            }

            Push();
            Yield(yielding);
        }
    }

    /// <summary>The fibres that are about to be visited, and the constants of the next group.</summary>
    [MethodImpl(Hot.Call)]
    private readonly void Fetch(int yielding, ReadOnlySpan<DynamicBar> next)
    {
        for (; yielding != 0; yielding &= yielding - 1)
        {
            int bit = BitOperations.TrailingZeroCount(yielding);
            var bar = bars[bars.Length - 1 - (bit >> 1)];
            Prefetch.Bytes(in memory[bar.MemoryOffset + (bit & 1) * bar.Law!.MemorySize], 0, (keepsStrains | bar.CanBreak ? bar.Law.MemorySize : 2 * bar.Law.Fibres.Length) * Unsafe.SizeOf<T>());
        }

        foreach (var bar in next)
        {
            Prefetch.Bytes(in bar.Span, -64, 256);
            Prefetch.Bytes(in bar.HingeCompliance, 0, 64);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem Next<TItem>(ref TItem item) => ref Unsafe.Add(ref item, 1);

    [MethodImpl(Hot.Call)]
    private readonly void Stretch()
    {
        ref var move = ref moves;
        ref var first = ref joints;
        foreach (var bar in bars)
        {
            Chord<T>.Stretch(Unsafe.Add(ref first, bar.B).Displacement - Unsafe.Add(ref first, bar.A).Displacement + bar.Span, ref move);
            move = ref Next(ref move);
        }
    }

    [MethodImpl(Hot.Call)]
    private readonly void Twist()
    {
        ref var s = ref states;
        ref var move = ref moves;
        ref var first = ref joints;
        foreach (var bar in bars)
        {
            s.Chord.Twist(Unsafe.Add(ref first, bar.A).Turn, Unsafe.Add(ref first, bar.B).Turn, ref move);
            s = ref Next(ref s);
            move = ref Next(ref move);
        }
    }

    /// <summary>
    /// Integrity acts like a gear, on the motion going in and the force coming out. A deleted bar therefore lets go
    /// smoothly and keeps the energy that it held, and the balance needs no term for it.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private readonly void Bend()
    {
        ref var s = ref states;
        ref var move = ref moves;
        ref var first = ref joints;
        foreach (var bar in bars)
        {
            ref var a = ref Unsafe.Add(ref first, bar.A);
            ref var b = ref Unsafe.Add(ref first, bar.B);
            s.Chord.Bend(b.Move - a.Move, a.Turn, b.Turn, s.Integrity, ref move);
            s = ref Next(ref s);
            move = ref Next(ref move);
        }
    }

    /// <summary>Inertia * acceleration = core force - fibre force. What the hinges move is taken out of the bar's deformation.</summary>
    /// <returns>Two bits a bar, the first bar's highest, for the hinges that may have to yield. A call in this loop would make the JIT spill its registers.</returns>
    [MethodImpl(Hot.Call)]
    private readonly int MoveHinges()
    {
        ref var s = ref states;
        ref var move = ref moves;
        T keep = drive.KeepArtificial, gain = drive.HingeGain;
        int yielding = 0;
        foreach (var bar in bars)
        {
            var law = bar.Law!;
            yielding <<= 2;
            if (bar.HasHinges)
            {
                ref var change = ref move.Deformation;
                T axial = s.Force.Axial;
                var moveA = s.MoveA = (keep * s.MoveA).Plus(gain, bar.HingeCompliance * new SectionVector<T>(axial, s.Force.StrongA, s.Force.WeakA).Minus(law.Stiffness, s.HingeA.Elastic));
                var moveB = s.MoveB = (keep * s.MoveB).Plus(gain, bar.HingeCompliance * new SectionVector<T>(axial, s.Force.StrongB, s.Force.WeakB).Minus(law.Stiffness, s.HingeB.Elastic));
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
    private readonly void Yield(int yielding)
    {
        for (; yielding != 0; yielding &= yielding - 1)
        {
            int bit = BitOperations.TrailingZeroCount(yielding), i = bars.Length - 1 - (bit >> 1), end = bit & 1;
            var bar = bars[i];
            var law = bar.Law!;
            ref var s = ref Unsafe.Add(ref states, i);
            ref var hinge = ref Unsafe.Add(ref s.HingeA, end);
            hinge.Yield(law, memory.Slice(bar.MemoryOffset + end * law.MemorySize, law.MemorySize), Unsafe.Add(ref s.MoveA, end), ref ledger.Plastic, keepsStrains | bar.CanBreak);
        }
    }

    /// <summary>The core is the whole bar, and takes what is left of the elongation after plastic flow.</summary>
    [MethodImpl(Hot.Call)]
    private readonly void YieldTrusses()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            ref var fibre = ref Unsafe.Add(ref states, i).HingeA;
            ref T elongation = ref Unsafe.Add(ref moves, i).Deformation.Axial;
            var move = new SectionVector<T>(elongation, default, default);
            if (bars[i] is { HasHinges: false, Law: { } law } && fibre.Deform(law, move))
            {
                T before = fibre.Elastic.Axial;
                fibre.Yield(law, memory.Slice(bars[i].MemoryOffset, law.MemorySize), move, ref ledger.Plastic);
                elongation -= before - fibre.Elastic.Axial;
            }
        }
    }

    [MethodImpl(Hot.Call)]
    private readonly void StrainCores()
    {
        ref var s = ref states;
        ref var move = ref moves;
        T twiceWork = default;
        foreach (var bar in bars)
        {
            ref var next = ref move.Deformation;
            var change = new BarVector<T>(next.Axial, next.Twist, next.StrongA, next.StrongB, next.WeakA, next.WeakB);
            var strain = s.Strain + change;
            var force = bar.Core.Times(strain.Plus(StepPlan.RingingFilter, change - s.Change));
            twiceWork += (force + s.Force).Dot(change);
            s.Strain.Set(strain);
            s.Change.Set(change);
            s.Force.Set(force);
            s = ref Next(ref s);
            move = ref Next(ref move);
        }

        ledger.CoreWork = T.Fma(0.5, twiceWork, ledger.CoreWork);
    }

    [MethodImpl(Hot.Call)]
    private readonly void AddBowingAndViscosity()
    {
        ref var s = ref states;
        T twiceWork = default;
        foreach (var bar in bars)
        {
            var added = bar.Bows ? bar.Core.Bowing(bar.Bowing, s.Strain, s.Force.Axial) : default;
            if (bar.IsViscous)
            {
                added = added.Plus(drive.Viscosity, bar.Viscosity.Times(s.Change));
            }

            twiceWork += added.Dot(s.Change);
            s.Force.Set(s.Force + added);
            s = ref Next(ref s);
        }

        ledger.CoreWork = T.Fma(0.5, twiceWork, ledger.CoreWork);
    }

    [MethodImpl(Hot.Call)]
    private readonly void Push()
    {
        ref var s = ref states;
        ref var first = ref joints;
        foreach (var bar in bars)
        {
            ref var a = ref Unsafe.Add(ref first, bar.SumA);
            ref var b = ref Unsafe.Add(ref first, bar.SumB);
            s.Chord.EndActions(s.Integrity * s.Force, out var forceB, out var momentA, out var momentB);
            a.Force += forceB;
            b.Force -= forceB;
            a.Moment -= momentA;
            b.Moment -= momentB;
            s = ref Next(ref s);
        }
    }
}
