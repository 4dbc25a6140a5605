using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Central differences. A step takes the displacements and forces at time n, and the increments over the step before,
/// to those at n + 1: one pass over the joints and one over the bars. It allocates nothing.
/// </summary>
internal sealed class Stepper<T>(WideState<T> state, ThreadTeam? team = null)
    where T : unmanaged, IWide<T>
{
    public Drive<T> Drive;

    private readonly JointKind[][]? kinds = Lanes.Count<T>() == 1 ? null : JointKind.Of(state.Model);
    private readonly JointRows<T>? rows = Lanes.Count<T>() == 1 ? new(JointKind.Of(state.Model)) : null;
    private readonly Dashpots<T>? dashpots = state.Model.Mesh.Frame.Nodes.Any(node => node.Dashpot is not null) ? new(state.Model) : null;
    private readonly Flywheels<T>? flywheels = state.Model.Mesh.Joints.Any(joint => joint.RotaryInertia != default) ? new(state.Model) : null;
    private Action<int>? share;

    /// <summary>Sets a lane's step, damping and strength.</summary>
    /// <param name="lane">The lane.</param>
    /// <param name="step">In s.</param>
    /// <param name="alpha">The mass damping of the real inertia, in 1/s.</param>
    /// <param name="artificialAlpha">That of the artificial inertia.</param>
    /// <param name="variation">Its mass multiplies all inertia, its damping the stiffness part, and its yield stress and ductility the hinges'.</param>
    public void SetStep(int lane, double step, double alpha, double artificialAlpha = 0, Variation? variation = null)
    {
        variation ??= Variation.None;
        Drive.Mass.SetLane(lane, variation.Mass);
        Drive.Strengths.Steel.SetLane(lane, variation.YieldStress - 1);
        Drive.Strengths.Brittleness.SetLane(lane, 1 / variation.Ductility - 1);
        Drive.Strengths.Concrete.SetLane(lane, variation.ConcreteStrength - 1);
        Drive.Strengths.InverseConcrete.SetLane(lane, 1 / variation.ConcreteStrength - 1);
        Drive.InverseStep.SetLane(lane, 1 / step);
        Drive.Alpha.SetLane(lane, alpha * variation.Mass);

        // Eq. (6.3). A step lags by half its length in any case.
        double lag = state.Model.Beta > 0 ? Math.Max(state.Model.Plan.DampingLag, step / 2) : step / 2;
        Drive.LagKept.SetLane(lane, (lag - step / 2) / (lag + step / 2));
        Drive.Viscosity.SetLane(lane, variation.Damping / (lag + step / 2));

        // Eq. (2.3), for the real inertia and for the artificial.
        double real = 1 + alpha * step / 2;
        double artificial = 1 + artificialAlpha * step / 2;
        double undampedForceFactor = step * step / variation.Mass;
        double cutoff = state.Model.Plan.CutoffFrequency;
        Drive.IncrementFactor.SetLane(lane, 2 / real - 1);
        Drive.ForceFactor.SetLane(lane, undampedForceFactor / real);
        Drive.ArtificialIncrementFactor.SetLane(lane, 2 / artificial - 1);
        Drive.ArtificialForceFactor.SetLane(lane, undampedForceFactor / artificial);
        Drive.HingeForceFactor.SetLane(lane, cutoff * cutoff * undampedForceFactor / artificial);
    }

    /// <summary>One step, under the drive as it is.</summary>
    public void Step() => Step(MemoryMarshal.Cast<Vec3<T>, T>(Drive.Ground));

    /// <summary>A few steps.</summary>
    /// <param name="grounds">Six components of <see cref="Drive{T}.Ground"/> for each.</param>
    [MethodImpl(Hot.Call)]
    public void Step(ReadOnlySpan<T> grounds)
    {
        for (int step = 0; step < grounds.Length / 6; step++)
        {
            SetGround(grounds, step);
            Drive.Count++;
            StepOnAllThreads();
        }

        for (int part = 0; part < state.Model.Partition.Parts.Length; part++)
        {
            state.Ledger.Collect(ref state.LedgerOf(part));
        }

        state.Ledger.Usage = T.Max(state.Ledger.Usage, state.Bars.TakeUsage());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetGround(ReadOnlySpan<T> grounds, int step) => grounds.Slice(6 * step, 6).CopyTo(MemoryMarshal.Cast<Vec3<T>, T>((Span<Vec3<T>>)Drive.Ground));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StepOnAllThreads()
    {
        if (team is null)
        {
            StepShare(0);
        }
        else
        {
            team.Run(share ??= StepShare);
        }
    }

    /// <summary>Of one step. Each member takes neighbouring parts, so that few joints pass between the cores' caches.</summary>
    [MethodImpl(Hot.Call)]
    private void StepShare(int member)
    {
        var model = state.Model;
        var parts = model.Partition.Parts;
        int members = team?.Size ?? 1;
        int first = parts.Length * member / members;
        int end = parts.Length * (member + 1) / members;
        bool groundRotates = Drive.GroundRotates;
        for (int part = first; part < end && groundRotates; part++)
        {
            JointStep<T>.AddGroundRotation(parts[part].Joints, model.Joints, state.Joints, Drive, ref state.LedgerOf(part), isBefore: true);
        }

        for (int part = first; part < end && flywheels is not null; part++)
        {
            flywheels.AddMoments(part, state.Joints, Drive, ref state.LedgerOf(part));
        }

        if (model.Floors.Length + state.Columns.Batches > 0)
        {
            team?.Synchronise();
            for (int floor = member; floor < model.Floors.Length; floor += members)
            {
                state.FloorMotions[floor] = state.Floors.Next(floor, state.FloorMotions[floor], state.Joints, Drive);
            }

            for (int batch = member; batch < state.Columns.Batches; batch += members)
            {
                state.Columns.AddForces(batch, state.Joints, Drive);
            }

            team?.Synchronise();
        }

        for (int part = first; part < end; part++)
        {
            StepJoints(part, groundRotates);
        }

        team?.Synchronise();
        for (int part = first; part < end; part++)
        {
            StepBars(part);
        }

        team?.Synchronise();
        for (int part = first; part < end && parts.Length > 1; part++)
        {
            AddStandIns(parts[part], state.JointsAndStandIns.Span);
        }

        // A patch may touch the joints of any part, so one thread takes them all.
        if (model.Patches.Length > 0)
        {
            team?.Synchronise();
            if (member == 0)
            {
                state.Patches.AddForces(state.Joints, Drive, ref state.LedgerOf(0));
            }
        }
    }

    [MethodImpl(Hot.Call)]
    private void StepJoints(int index, bool groundRotates)
    {
        var (model, part) = (state.Model, state.Model.Partition.Parts[index]);
        var joints = state.Joints;
        ref var ledger = ref state.LedgerOf(index);
        dashpots?.AddForces(index, joints, Drive, ref ledger);
        if (rows is not null)
        {
            rows.Step(index, state.JointsAndStandIns, state.FloorMotions, Drive, ref ledger);
        }
        else
        {
            JointStep<T>.Translate(kinds![index], joints, state.FloorMotions, Drive, ref ledger);
            JointStep<T>.Rotate(kinds[index], joints, state.FloorMotions, Drive);
        }

        if (groundRotates)
        {
            JointStep<T>.AddGroundRotation(part.Joints, model.Joints, joints, Drive, ref ledger, isBefore: false);
            flywheels?.AddHalfOfGroundWork(index, joints, Drive, ref ledger);
        }

        if (part.Springs.Length > 0)
        {
            SpringStep<T>.AddForces(part.Springs, state.Springs, model.Beta, joints, Drive, ref ledger);
        }

        if (part.Panels.Length > 0)
        {
            PanelStep<T>.AddMoments(part.Panels, state.Panels, model.Beta, joints, Drive, ref ledger);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StepBars(int part) => state.Bars.Step(part, state.JointsAndStandIns, Drive);

    /// <summary>Adds the forces on stand-ins to a part's joints.</summary>
    [MethodImpl(Hot.Call)]
    private static void AddStandIns(Part part, Span<JointState<T>> joints)
    {
        foreach (var (joint, standIn) in part.StandIns)
        {
            // Force, moment and their padding are eight numbers in a row, and so whole registers of 128 bits.
            ref var sum = ref Unsafe.As<Vec3<T>, Vector128<float>>(ref joints[joint].Force);
            ref var share = ref Unsafe.As<Vec3<T>, Vector128<float>>(ref joints[standIn].Force);
            for (int i = 0; i < 8 * Unsafe.SizeOf<T>() / Vector128<byte>.Count; i++, sum = ref Unsafe.Add(ref sum, 1), share = ref Unsafe.Add(ref share, 1))
            {
                sum = T.IsSingle ? sum + share : (sum.AsDouble() + share.AsDouble()).AsSingle();
                share = default;
            }
        }
    }
}
