using System.Globalization;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A node, a member or a plate of a <see cref="Draft"/>.</summary>
/// <param name="name">As the source's user knows it.</param>
/// <param name="place">Its line.</param>
internal abstract class DraftPart(string name, Place place)
{
    public string Name { get; set; } = name;

    public Place Place => place;

    /// <summary>The source's number, which becomes its id unless another has taken it.</summary>
    public int? Number { get; set; }

    public int Id { get; set; }

    /// <summary>Whether it is in the model. Loads on one that is not are left out too.</summary>
    public bool IsKept { get; set; } = true;

    /// <summary>The number that a name such as "12" or "N12" ends with.</summary>
    public static int? NumberIn(string name) =>
        int.TryParse(name.AsSpan(name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1), CultureInfo.InvariantCulture, out int number) && number < 1_000_000_000 ? number : null;
}

/// <summary>A node, with its support and its added mass.</summary>
internal sealed class DraftNode(string name, Vector3D at, Place place) : DraftPart(name, place)
{
    public Vector3D At { get; set; } = at;

    public Freedoms Fixed { get; set; }

    /// <summary>By freedom, x to rz.</summary>
    public double[] Springs { get; } = new double[6];

    /// <summary>Mass without weight, by freedom.</summary>
    public double[] Inertia { get; } = new double[6];

    /// <summary>Whether it stays out of the rigid floor of a plate that it lies on.</summary>
    public bool IsUntied { get; set; }

    /// <summary>The node that it has been merged into, or itself.</summary>
    public DraftNode Survivor { get => field ?? this; set; }

    public bool IsSupported => Fixed != Freedoms.None || Springs.Any(spring => spring > 0);

    public void AddInertia(double mass)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            Inertia[axis] += mass;
        }
    }
}
