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

    /// <summary>The index of the rigid floor that they lie in, if any.</summary>
    public int? Floor { get; private init; }

    /// <summary>Only in a floor: each one's arm there.</summary>
    public CoefficientVector[] Arms { get; private init; } = [];

    /// <summary>Those of each part.</summary>
    public static JointKind[][] Of(DynamicModel model)
    {
        var floorOf = new int?[model.Joints.Length];
        for (int floor = 0; floor < model.Floors.Length; floor++)
        {
            Array.ForEach(model.Floors[floor].Joints, joint => floorOf[joint] = floor);
        }

        JointKind Make(Key key, IEnumerable<int> joints) =>
            new(model.Joints[joints.First()], [.. joints], key.InverseMass == default && key.InverseInertia == default && model.Mesh.Frame.SupportMovements.Count == 0)
            {
                Floor = key.Floor,
                Arms = key.Floor is { } floor ? [.. joints.Select(j => (CoefficientVector)model.Floors[floor].ArmOf(model.Joints[j]))] : [],
            };
        return Array.ConvertAll(model.Partition.Parts, part => part.Joints.GroupBy(j => new Key(model.Joints[j], floorOf[j]), Make).ToArray());
    }

    private sealed record Key(Vector3D Masses, double Weight, Vector3D InverseMass, Vector3D InverseInertia, Vector3D Load, Vector3D Moment, int? Floor)
    {
        public Key(DynamicJoint joint, int? floor)
            : this(joint.Masses.Value, joint.Weight.Value, joint.InverseMass.Value, joint.InverseInertia.Value, joint.Load.Value, joint.Moment.Value, floor)
        {
        }
    }
}
