using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// One step of a few bars. The hinges have equations of motion of their own, so nothing iterates.
/// Each stage is done for all the bars before the next, which lets the processor overlap their chains of dependent operations.
/// </summary>
internal readonly ref struct BarGroup<T>
    where T : unmanaged, IWide<T>
{
    private readonly Span<DynamicBar> bars;
    private readonly Span<BarState<T>> states;
    private readonly Span<ChordMove<T>> moves;
    private readonly Span<JointState<T>> joints;
    private readonly Span<T> memory;
    private readonly ref readonly Drive<T> drive;
    private readonly ref Ledger<T> ledger;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarGroup(Span<DynamicBar> bars, Span<BarState<T>> states, Span<ChordMove<T>> moves, Span<JointState<T>> joints, Span<T> memory, ref Drive<T> drive, ref Ledger<T> ledger)
    {
        this.bars = bars;
        this.states = states;
        this.moves = moves;
        this.joints = joints;
        this.memory = memory;
        this.drive = ref drive;
        this.ledger = ref ledger;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        Stretch();
        Twist();
        Bend();
        MoveHinges();
        StrainCores();
        Push();
    }

    [MethodImpl(Hot.Call)]
    private void Stretch()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            states[i].Chord.Stretch(joints[bar.B].Displacement - joints[bar.A].Displacement + bar.Span, ref moves[i]);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Twist()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            states[i].Chord.Twist(joints[bars[i].A].Turn, joints[bars[i].B].Turn, ref moves[i]);
        }
    }

    [MethodImpl(Hot.Call)]
    private void Bend()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            ref var s = ref states[i];
            s.Chord.Bend(joints[bars[i].A].Turn, joints[bars[i].B].Turn, ref moves[i]);

            // Integrity acts like a gear, on the motion going in and the force coming out. A deleted bar therefore lets go
            // smoothly and keeps the energy that it held, and the balance needs no term for it.
            if (T.AnyAbove(1, s.Integrity))
            {
                Scale(s.Integrity, moves[i].Deformation, ref moves[i].Deformation);
            }
        }
    }

    /// <summary>Inertia * acceleration = core force - fibre force. What the hinges move is taken out of the bar's deformation.</summary>
    [MethodImpl(Hot.Call)]
    private void MoveHinges()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            ref var s = ref states[i];
            ref var change = ref moves[i].Deformation;
            if (bar.Law is not { } law)
            {
                continue;
            }

            if (!bar.HasHinges)
            {
                YieldTruss(bar, ref s.HingeA, ref change.Axial);
                continue;
            }

            var netA = new SectionVector<T>(s.Force.Axial, s.Force.StrongA, s.Force.WeakA) - s.HingeA.Force(law);
            var netB = new SectionVector<T>(s.Force.Axial, s.Force.StrongB, s.Force.WeakB) - s.HingeB.Force(law);
            var moveA = s.MoveA = (drive.KeepArtificial * s.MoveA).Plus(drive.HingeGain, bar.HingeCompliance * netA);
            var moveB = s.MoveB = (drive.KeepArtificial * s.MoveB).Plus(drive.HingeGain, bar.HingeCompliance * netB);
            s.HingeA.Deformation += moveA;
            s.HingeB.Deformation += moveB;
            change.Axial -= moveA.Axial + moveB.Axial;
            change.StrongA -= moveA.Strong;
            change.StrongB -= moveB.Strong;
            change.WeakA -= moveA.Weak;
            change.WeakB -= moveB.Weak;

            if (s.HingeA.MayYield(law))
            {
                s.HingeA.Yield(law, memory.Slice(bar.MemoryOffset, law.MemorySize), ref ledger.Plastic);
            }

            if (s.HingeB.MayYield(law))
            {
                s.HingeB.Yield(law, memory.Slice(bar.MemoryOffset + law.MemorySize, law.MemorySize), ref ledger.Plastic);
            }
        }
    }

    /// <summary>The core is the whole bar, and takes what is left of the elongation after plastic flow.</summary>
    [MethodImpl(Hot.Call)]
    private void YieldTruss(DynamicBar bar, ref Hinge<T> fibre, ref T elongation)
    {
        var law = bar.Law!;
        fibre.Deformation.Axial += elongation;
        if (fibre.MayYield(law))
        {
            T before = fibre.Plastic.Axial;
            fibre.Yield(law, memory.Slice(bar.MemoryOffset, law.MemorySize), ref ledger.Plastic);
            elongation -= fibre.Plastic.Axial - before;
        }
    }

    [MethodImpl(Hot.Call)]
    private void StrainCores()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            ref var s = ref states[i];
            ref var change = ref moves[i].Deformation;
            s.Strain += change;
            var strain = s.Strain.Plus(StepPlan.RingingFilter, change - s.Change);
            s.Change.Set(change);
            T workBefore = s.Force.Dot(change);
            s.Force = bar.Core.Times(strain);
            if (bar.Bows || bar.IsViscous)
            {
                AddBowingAndViscosity(bar, ref s);
            }

            ledger.CoreWork = T.Fma(0.5, workBefore + s.Force.Dot(change), ledger.CoreWork);
        }
    }

    [MethodImpl(Hot.Call)]
    private void AddBowingAndViscosity(DynamicBar bar, ref BarState<T> s)
    {
        if (bar.Bows)
        {
            bar.Core.AddBowing(bar.Bowing, s.Strain, ref s.Force);
        }

        if (bar.IsViscous)
        {
            s.Force = s.Force.Plus(drive.Viscosity, bar.Viscosity.Times(s.Change));
        }
    }

    [MethodImpl(Hot.Call)]
    private void Push()
    {
        for (int i = 0; i < bars.Length; i++)
        {
            ref var s = ref states[i];
            ref var force = ref s.Force;
            if (T.AnyAbove(1, s.Integrity))
            {
                force = ref moves[i].Deformation;
                Scale(s.Integrity, s.Force, ref force);
            }

            ref var a = ref joints[bars[i].A];
            ref var b = ref joints[bars[i].B];
            s.Chord.EndActions(force, out var forceB, out var momentA, out var momentB);
            a.Force += forceB;
            b.Force -= forceB;
            a.Moment -= momentA;
            b.Moment -= momentB;
        }
    }

    [MethodImpl(Hot.Call)]
    private static void Scale(in T factor, in BarVector<T> vector, ref BarVector<T> scaled) => scaled = factor * vector;
}
