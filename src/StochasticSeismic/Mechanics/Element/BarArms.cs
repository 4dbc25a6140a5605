using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Both arms of a bar in a static analysis: between its <see cref="Bar.FreedomCount"/> freedoms and its two ends.</summary>
internal struct BarArms(Bar bar)
{
    private RigidArm<Dual> a = new(bar.EndA.Arm), b = new(bar.EndB.Arm);

    /// <summary>As they now lie.</summary>
    public readonly (Vector3D A, Vector3D B) Tips => (a.Tip.Lane(0), b.Tip.Lane(0));

    /// <summary>Follows an increment of the joints.</summary>
    /// <param name="span">Comes as the bar's chord if its arms lay as at first, and leaves as its chord.</param>
    /// <param name="turnA">Comes as the rotation of joint A, and leaves as that of the bar's end.</param>
    /// <param name="turnB">Likewise at B.</param>
    /// <param name="shears">The increments of the panel zones at A and at B.</param>
    public void Turn(ref Vec3<Dual> span, ref Vec3<Dual> turnA, ref Vec3<Dual> turnB, (PanelShear<Dual> A, PanelShear<Dual> B) shears)
    {
        PanelLink<Dual> linkA = new(bar.EndA), linkB = new(bar.EndB);
        a.Turn(linkA.OfArm(turnA, shears.A));
        b.Turn(linkB.OfArm(turnB, shears.B));
        span += b.Tip - bar.EndB.Arm - (a.Tip - bar.EndA.Arm);
        turnA = linkA.OfEnd(turnA, shears.A);
        turnB = linkB.OfEnd(turnB, shears.B);
    }

    /// <summary>Gives the actions on the bar's freedoms from a force at its end B, the opposite force at its end A, and a moment at each.</summary>
    public readonly void Carry(in Vec3<Dual> forceB, in Vec3<Dual> momentA, in Vec3<Dual> momentB, Span<Dual> actions)
    {
        Vec3<Dual> forceA = -1 * forceB, onArmA = a.MomentOf(forceA), onArmB = b.MomentOf(forceB);
        ReadOnlySpan<Vec3<Dual>> onJoints = bar.HasArms ? [forceA, momentA + onArmA, forceB, momentB + onArmB] : [forceA, momentA, forceB, momentB];
        for (int i = 0; i < onJoints.Length; i++)
        {
            (actions[3 * i], actions[3 * i + 1], actions[3 * i + 2]) = (onJoints[i].X, onJoints[i].Y, onJoints[i].Z);
        }

        if (bar.HasPanels)
        {
            PanelShear<Dual> atA = new PanelLink<Dual>(bar.EndA).Moments(onArmA, momentA), atB = new PanelLink<Dual>(bar.EndB).Moments(onArmB, momentB);
            (actions[12], actions[13], actions[14], actions[15]) = (atA.Strong, atA.Weak, atB.Strong, atB.Weak);
        }
    }
}
