using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Tells when a trial is safe to end. By the static theorem of plasticity, a storey that has carried a shear can carry it again.
/// To drift to the limit it must therefore be worked against that shear, less what its weight gives back as it leans and what the ground's slow push does.
/// Once that takes more energy than the frame's motion has and the ground can still bring, no storey will fall.
/// </summary>
internal sealed class SwayReserve<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The energy left must also be under this share of what has been put in, so that the peak drift is most likely past.</summary>
    private const double MostLeft = 0.1;

    /// <summary>
    /// Whole storeys do not show torsion, one frame line swaying alone, or a strain limit. So drift, sag and strain must also stay under a share of their limits
    /// if they go on growing so many times as fast with energy as they have. Without that share, eccentric frames that had passed 0.8 of the drift limit sometimes fell.
    /// </summary>
    private const double Acceleration = 5, ShareOfLimit = 0.75;

    private readonly CollapseRules rules;
    private readonly WideState<T> state;
    private readonly CollapseWatch<T> watch;

    /// <summary>From the top down.</summary>
    private readonly Storey[] storeys;

    /// <summary>For each storey, along X and then Y: the most shear that it has been seen to carry, less any help from its lean.</summary>
    private readonly T[] strengths;
    private readonly double mass;

    public SwayReserve(CollapseRules rules, WideState<T> state, CollapseWatch<T> watch)
    {
        (this.rules, this.state, this.watch) = (rules, state, watch);
        var joints = state.Model.Mesh.Joints;
        double Level(int joint) => Math.Round(joints[joint].Position.Z, 6);
        int[] free = [.. Enumerable.Range(0, joints.Count).Where(j => !joints[j].IsFooting && !joints[j].IsDormant).OrderByDescending(Level)];
        int taken = 0;
        double weight = 0;
        storeys = [.. Enumerable.Range(0, rules.Columns.Length).GroupBy(column => Level(rules.Columns[column].Top)).OrderByDescending(level => level.Key).Select(level =>
        {
            int[] own = [.. free[taken..].TakeWhile(j => Level(j) >= level.Key)];
            taken += own.Length;
            weight -= own.Sum(j => state.Model.Joints[j].Load.Z);
            return new Storey(own, [.. level], level.Min(column => rules.Columns[column].Height), Math.Max(0, weight), free[..taken].Sum(j => state.Model.Joints[j].Mass));
        })];
        strengths = new T[2 * storeys.Length];
        mass = free.Sum(j => state.Model.Joints[j].Mass);
    }

    /// <summary>The theorem needs storeys that sway as a whole, and members that keep their strength: none that can buckle or go slack, no steel that softens, and no connection that can break. A steady side load would pass for spare strength, and so would a wall or the inertia of soil. Its sums take every mass to act in all directions.</summary>
    public static bool Holds(DynamicModel model, CollapseRules rules) =>
        rules.Columns.Length > 0
        && !model.Mesh.Frame.Nodes.Any(node => node.HasInertia)
        && rules.Columns.All(column => column.IsOneTier)
        && model.Condensation.Patches.All(patch => patch.IsSlab || patch.Element.Form.IsGrounded)
        && model.Bars.All(bar => (!bar.Bows || IsFloorBeam(bar.Bar)) && !bar.CanFracture && !bar.Bar.Member.IsOneWay && !bar.Bar.Member.Section.Material.Law.MaySoften)
        && model.Joints.All(joint => double.Hypot(joint.Load.X, joint.Load.Y) <= 1e-9 * Math.Abs(joint.Load.Z));

    /// <summary>It is divided for the load along it, and carries too little axial force to buckle.</summary>
    private static bool IsFloorBeam(Bar bar) => bar.Axis.Z == 0 && bar.Member.Bow == default && !bar.Member.IsPinEnded;

    public void Reset(int lane)
    {
        foreach (ref T strength in strengths.AsSpan())
        {
            strength.SetLane(lane, 0);
        }
    }

    /// <summary>After <see cref="CollapseWatch{T}.Measure"/>.</summary>
    [MethodImpl(Hot.Call)]
    public void Measure(in T massFactor)
    {
        var joints = state.Joints;
        T x = default, y = default, lean = massFactor * watch.Drift;
        for (int i = 0; i < storeys.Length; i++)
        {
            foreach (int joint in storeys[i].Joints)
            {
                x += joints[joint].Force.X;
                y += joints[joint].Force.Y;
            }

            strengths[2 * i] = T.Max(strengths[2 * i], T.Fnma(storeys[i].Weight, lean, T.Abs(x)));
            strengths[2 * i + 1] = T.Max(strengths[2 * i + 1], T.Fnma(storeys[i].Weight, lean, T.Abs(y)));
        }
    }

    [MethodImpl(Hot.Call)]
    public bool IsSafe(int lane, TrialRun run, MotionOutline outline)
    {
        var variation = run.Trial.Variation;
        double toJoules = variation.Mass * mass * run.Trial.Scale * run.Trial.Scale;
        double? leftX = toJoules * outline.EnergyLeft(0, run.Time), leftY = toJoules * outline.EnergyLeft(1, run.Time);
        double share = ((leftX ?? 0) + (leftY ?? 0)) / run.PeakGroundWork, growth = (1 + Acceleration * share) / ShareOfLimit;
        return share <= MostLeft
            && run.DeletedBars.Count == 0
            && growth * run.PeakDrift < rules.DriftLimit
            && growth * watch.Drop.Lane(lane) < rules.FallLimit
            && growth * state.Ledger.Usage.Lane(lane) < variation.LimitStrain
            && !(leftX + Kinetic(lane, 0, run) >= Barrier(lane, 0, run, outline))
            && !(leftY + Kinetic(lane, 1, run) >= Barrier(lane, 1, run, outline));
    }

    [MethodImpl(Hot.Call)]
    private double Kinetic(int lane, int axis, TrialRun run)
    {
        var joints = state.Joints;
        T sum = default;
        for (int j = 0; j < joints.Length; j++)
        {
            T move = axis == 0 ? joints[j].DisplacementIncrement.X : joints[j].DisplacementIncrement.Y;
            sum = T.Fma(state.Model.Joints[j].Mass * move, move, sum);
        }

        return 0.5 * run.Trial.Variation.Mass * sum.Lane(lane) / (run.Step * run.Step);
    }

    /// <summary>The least work, in J, that takes any storey to the limit, or to the drift at which its weight alone topples it.</summary>
    [MethodImpl(Hot.Call)]
    private double Barrier(int lane, int axis, TrialRun run, MotionOutline outline)
    {
        double least = double.PositiveInfinity, massFactor = run.Trial.Variation.Mass, push = Math.Abs(run.Trial.Scale) * outline.PushLeft(axis, run.Time);
        for (int i = 0; i < storeys.Length; i++)
        {
            T drifts = default;
            foreach (int column in storeys[i].Columns)
            {
                drifts = T.Max(drifts, watch.DriftOf(column));
            }

            double drift = drifts.Lane(lane), weight = massFactor * storeys[i].Weight;
            double spare = strengths[2 * i + axis].Lane(lane) - weight * drift - massFactor * storeys[i].Mass * push;
            double further = spare > 0 ? Math.Min(rules.DriftLimit - drift, spare / weight) : 0;
            least = Math.Min(least, storeys[i].Height * further * (spare - weight * further / 2));
        }

        return least;
    }

    /// <summary>The columns that end at one level, and the joints from there up to the next. The weight, in N, and the mass, in kg, are all that they carry.</summary>
    private sealed record Storey(int[] Joints, int[] Columns, double Height, Coefficient Weight, double Mass);
}
