using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The forces of slabs, walls and ground on their joints. Each patch is linear in axes that turn with it. Its turn over a step is the one that best fits its joints' increments
/// at the middle of the step, so a rigid motion of any size strains it by nothing. Its forces are balanced in its deformed shape, which gives a wall its P-delta.
/// </summary>
internal sealed unsafe class ElasticPatches<T>
    where T : unmanaged, IWide<T>
{
    private readonly DynamicPatch[] patches;
    private readonly double beta;

    /// <summary>For each patch its <see cref="Axes"/>, and then a <see cref="Freedom"/> for each of its freedoms.</summary>
    private readonly AlignedArray<T> numbers;

    /// <summary>Of the patch at hand: the increments of its deformations, the deformations that its forces follow, and those forces.</summary>
    private readonly AlignedArray<T> increments, strains, forces;

    public ElasticPatches(DynamicModel model)
    {
        (patches, beta) = (model.Patches, model.Beta);
        numbers = new(patches.Sum(SizeOf));
        int longest = patches.Select(patch => patch.Stride).DefaultIfEmpty().Max();
        (increments, strains, forces) = (new(longest), new(longest), new(longest));
        for (int patch = 0, first = 0; patch < patches.Length; first += SizeOf(patches[patch++]))
        {
            *(Axes*)(numbers.Pointer + first) = new() { X = Vector3D.UnitX, Y = Vector3D.UnitY, Z = Vector3D.UnitZ };
        }
    }

    /// <summary>All its state.</summary>
    public Span<T> Numbers => numbers.Span;

    /// <summary>After the joints have been stepped.</summary>
    [MethodImpl(Hot.Call)]
    public void AddForces(Span<JointState<T>> joints, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T* state = numbers.Pointer;
        T twiceWork = default;
        foreach (var patch in patches)
        {
            var axes = (Axes*)state;
            var freedoms = (Freedom*)(axes + 1);
            Gather(patch, axes, joints);
            if (!patch.IsGround)
            {
                RemoveRigidMotion(patch, freedoms, out var turn);
                Turn(axes, turn);
            }

            Deform(patch.Size, freedoms, drive);
            Multiply(patch);
            twiceWork = SetForces(patch.Size, freedoms, twiceWork);
            if (!patch.IsGround)
            {
                Balance(patch, freedoms);
            }

            Scatter(patch, axes, joints);
            state += SizeOf(patch);
        }

        ledger.SpringWork += 0.5 * twiceWork;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SizeOf(DynamicPatch patch) => (sizeof(Axes) + patch.Size * sizeof(Freedom)) / sizeof(T);

    /// <summary>From the patch's centre to one of its joints, as it is deformed, in its own axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3<T> ArmOf(DynamicPatch patch, Freedom* freedoms, int joint)
    {
        Freedom* own = freedoms + 3 * patch.Vectors * joint;
        return (Vec3<T>)patch.Arms[joint] + new Vec3<T>(own[0].Deformation, own[1].Deformation, own[2].Deformation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3<T> OverSpread(DynamicPatch patch, in Vec3<T> moment) => new(moment.Dot(patch.InverseSpread[0]), moment.Dot(patch.InverseSpread[1]), moment.Dot(patch.InverseSpread[2]));

    /// <summary>Cayley's rotation, which is exactly the one that a turn at the middle of the step stands for.</summary>
    [MethodImpl(Hot.Call)]
    private static void Turn(Axes* axes, in Vec3<T> local)
    {
        Vec3<T> turn = axes->ToGlobal(local);
        T scale = 1 / T.Fma(0.25, turn.Dot(turn), 1);
        for (var axis = (Vec3<T>*)axes; axis < (Vec3<T>*)(axes + 1); axis++)
        {
            Vec3<T> swing = turn.Cross(*axis);
            axis->Set(axis->Plus(scale, swing.Plus(0.5, turn.Cross(swing))));
        }
    }

    [MethodImpl(Hot.Call)]
    private void Gather(DynamicPatch patch, Axes* axes, Span<JointState<T>> joints)
    {
        var increment = (Vec3<T>*)increments.Pointer;
        foreach (int joint in patch.Joints)
        {
            increment++->Set(axes->ToLocal(joints[joint].DisplacementIncrement));
            if (patch.Vectors == 2)
            {
                increment++->Set(axes->ToLocal(joints[joint].RotationIncrement));
            }
        }
    }

    [MethodImpl(Hot.Call)]
    private void RemoveRigidMotion(DynamicPatch patch, Freedom* freedoms, out Vec3<T> turn)
    {
        var increment = (Vec3<T>*)increments.Pointer;
        var (count, vectors) = (patch.Joints.Length, patch.Vectors);
        Vec3<T> shift = default, moment = default;
        for (int joint = 0; joint < count; joint++)
        {
            shift = shift.Plus(patch.Share, increment[vectors * joint]);
        }

        for (int joint = 0; joint < count; joint++)
        {
            increment[vectors * joint].Set(increment[vectors * joint] - shift);
            moment += ArmOf(patch, freedoms, joint).Cross(increment[vectors * joint]);
        }

        // The spread of the arms at the middle of the step is that at its start, but for a term in the square of the turn.
        turn = OverSpread(patch, moment);
        Subtract(patch, freedoms, turn);
    }

    [MethodImpl(Hot.Call)]
    private void Subtract(DynamicPatch patch, Freedom* freedoms, in Vec3<T> turn)
    {
        var increment = (Vec3<T>*)increments.Pointer;
        for (int joint = 0; joint < patch.Joints.Length; joint++, increment += patch.Vectors)
        {
            increment->Set(*increment - turn.Cross(ArmOf(patch, freedoms, joint).Plus(0.5, *increment)));
            if (patch.Vectors == 2)
            {
                increment[1].Set(increment[1] - turn);
            }
        }
    }

    /// <summary>With the filter and the lagged damper that a bar's core has.</summary>
    [MethodImpl(Hot.Call)]
    private void Deform(int size, Freedom* freedoms, in Drive<T> drive)
    {
        T viscosity = beta * drive.Viscosity, kept = drive.LagKept, filter = StepPlan.RingingFilter;
        T* increment = increments.Pointer, strain = strains.Pointer;
        for (Freedom* freedom = freedoms; freedom < freedoms + size; freedom++, increment++, strain++)
        {
            T deformation = freedom->Deformation + *increment, lagged = T.Fma(kept, freedom->Lagged, *increment);
            *strain = T.Fma(viscosity, lagged, T.Fma(filter, *increment - freedom->Increment, deformation));
            freedom->Deformation = deformation;
            freedom->Lagged = lagged;
            freedom->Increment = *increment;
        }
    }

    /// <summary>Every force is summed over the strains in order, so its bits do not depend on the layout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Multiply(DynamicPatch patch)
    {
        if (Lanes.Count<T>() > 1)
        {
            MultiplyAcrossTrials(patch);
        }
        else if (T.IsSingle)
        {
            MultiplyAcrossRows<Wide256<float>>(patch, (Wide256<float>*)patch.Matrix.Singles.Pointer);
        }
        else
        {
            MultiplyAcrossRows<Wide256<double>>(patch, (Wide256<double>*)patch.Matrix.Doubles.Pointer);
        }
    }

    /// <summary>Six rows at a time, so that the sums do not wait for each other.</summary>
    [MethodImpl(Hot.Call)]
    private void MultiplyAcrossTrials(DynamicPatch patch)
    {
        var (size, stride) = (patch.Size, patch.Stride);
        T* strain = strains.Pointer, force = forces.Pointer;
        for (int row = 0; row < size; row += 6, force += 6)
        {
            T a = default, b = default, c = default, d = default, e = default, f = default;
            Coefficient* terms = patch.Matrix.Both.Pointer + row;
            for (int column = 0; column < size; column++, terms += stride)
            {
                T moved = strain[column];
                a = T.Fma(terms[0], moved, a);
                b = T.Fma(terms[1], moved, b);
                c = T.Fma(terms[2], moved, c);
                d = T.Fma(terms[3], moved, d);
                e = T.Fma(terms[4], moved, e);
                f = T.Fma(terms[5], moved, f);
            }

            (force[0], force[1], force[2], force[3], force[4], force[5]) = (a, b, c, d, e, f);
        }
    }

    /// <summary>For a lone trial the lanes hold rows, three registers at a time.</summary>
    [MethodImpl(Hot.Call)]
    private void MultiplyAcrossRows<TRows>(DynamicPatch patch, TRows* matrix)
        where TRows : unmanaged, IWide<TRows>
    {
        var (size, stride) = (patch.Size, patch.Stride / Lanes.Count<TRows>());
        var force = (TRows*)forces.Pointer;
        T* strain = strains.Pointer;
        for (int row = 0; row < stride; row += 3, force += 3)
        {
            TRows a = default, b = default, c = default;
            TRows* terms = matrix + row;
            for (int column = 0; column < size; column++, terms += stride)
            {
                TRows moved = strain[column].Lane(0);
                a = TRows.Fma(terms[0], moved, a);
                b = TRows.Fma(terms[1], moved, b);
                c = TRows.Fma(terms[2], moved, c);
            }

            (force[0], force[1], force[2]) = (a, b, c);
        }
    }

    /// <returns>The given sum, plus twice the work over the increments.</returns>
    [MethodImpl(Hot.Call)]
    private T SetForces(int size, Freedom* freedoms, T twiceWork)
    {
        T* force = forces.Pointer;
        T own = default;
        for (Freedom* freedom = freedoms; freedom < freedoms + size; freedom++, force++)
        {
            own = T.Fma(*force + freedom->Force, freedom->Increment, own);
            freedom->Force = *force;
        }

        return twiceWork + own;
    }

    /// <summary>The stiffness balances its forces in the shape that it was made in. This takes away the moment that they have in the deformed shape.</summary>
    [MethodImpl(Hot.Call)]
    private void Balance(DynamicPatch patch, Freedom* freedoms)
    {
        var force = (Vec3<T>*)forces.Pointer;
        var (count, vectors) = (patch.Joints.Length, patch.Vectors);
        Vec3<T> moment = default;
        for (int joint = 0; joint < count; joint++)
        {
            moment += ArmOf(patch, freedoms, joint).Cross(force[vectors * joint]) + (vectors == 2 ? force[2 * joint + 1] : default);
        }

        Vec3<T> turn = OverSpread(patch, moment);
        for (int joint = 0; joint < count; joint++)
        {
            force[vectors * joint].Set(force[vectors * joint] - turn.Cross(ArmOf(patch, freedoms, joint)));
        }
    }

    [MethodImpl(Hot.Call)]
    private void Scatter(DynamicPatch patch, Axes* axes, Span<JointState<T>> joints)
    {
        var force = (Vec3<T>*)forces.Pointer;
        foreach (int joint in patch.Joints)
        {
            joints[joint].Force.Set(joints[joint].Force - axes->ToGlobal(*force++));
            if (patch.Vectors == 2)
            {
                joints[joint].Moment.Set(joints[joint].Moment - axes->ToGlobal(*force++));
            }
        }
    }

    /// <summary>Where a patch has turned the global axes to.</summary>
    private struct Axes
    {
        public Vec3<T> X, Y, Z;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vec3<T> ToLocal(in Vec3<T> vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vec3<T> ToGlobal(in Vec3<T> vector) => (vector.X * X).Plus(vector.Y, Y).Plus(vector.Z, Z);
    }

    /// <summary>One freedom of a patch, in its own axes: its deformation, the last increment of that, the lagged sum of increments that its damper feels, and its force.</summary>
    private struct Freedom
    {
        public T Deformation, Increment, Lagged, Force;
    }
}
