using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Joints that differ only in where they stand. A step works out what they share once.</summary>
/// <param name="Like">Any one of them.</param>
/// <param name="Joints">Their numbers.</param>
/// <param name="IsStill">Whether they are footings that nothing moves.</param>
internal sealed record JointKind(DynamicJoint Like, int[] Joints, bool IsStill)
{
    // A field, because the kernel reads it by reference.
    public readonly DynamicJoint Like = Like;

    /// <summary>Those of each part.</summary>
    public static JointKind[][] Of(DynamicModel model) => Array.ConvertAll(model.Partition.Parts, part => part.Joints.GroupBy(j => new Key(model.Joints[j])).Select(kind => new JointKind(
        model.Joints[kind.First()], [.. kind], kind.Key.InverseMass == default && kind.Key.InverseInertia == default && model.Mesh.Frame.SupportMovements.Count == 0)).ToArray());

    private sealed record Key(double Mass, double Weight, Vector3D InverseMass, Vector3D InverseInertia, Vector3D Load, Vector3D Moment)
    {
        public Key(DynamicJoint joint)
            : this(joint.Mass.Value, joint.Weight.Value, joint.InverseMass.Value, joint.InverseInertia.Value, joint.Load.Value, joint.Moment.Value)
        {
        }
    }
}
