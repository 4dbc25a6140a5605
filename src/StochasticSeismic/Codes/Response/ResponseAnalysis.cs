using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The response-spectrum method: the peak response of an elastic, unloaded frame to a code's design spectrum.</summary>
public sealed class ResponseAnalysis
{
    internal ResponseAnalysis(LinearSystem system, SeismicCode code)
    {
        (System, Code, Levels) = (system, code, new Levels(system.Mesh));
        double[] masses = system.Mesh.Field((joint, i) => joint.Held.Has(i) ? 0 : joint.MassOn(i));
        int[] axes = [.. Enumerable.Range(0, code.Rules.VerticalMassShare is null ? 2 : 3).Where(axis => masses.Where((_, slot) => slot % 6 == axis).Any(mass => mass > 0))];
        Directions = axes.Length > 0
            ? [.. axes.Select(axis => new DirectionResponse(system, Levels, masses, code, axis))]
            : throw new FrameException("no mass of the frame can move sideways, so a horizontal spectrum does not load it");
        Drifts = Combining.Envelope(Cases(direction => direction.Drifts));
    }

    /// <summary>The code that was applied.</summary>
    public SeismicCode Code { get; }

    /// <summary>X and Y where mass can move that way, and Z if the rules ask for it.</summary>
    public IReadOnlyList<DirectionResponse> Directions { get; }

    /// <summary>The greatest drift of any column with the directions combined, and with the reduction K1 undone, as the codes take deformations.</summary>
    public double ElasticDrift => Drifts.DefaultIfEmpty().Max() / Code.K1;

    internal LinearSystem System { get; }

    internal Levels Levels { get; }

    /// <summary>Under the design forces, as <see cref="Levels.Drifts"/> lays them out.</summary>
    internal double[] Drifts { get; }

    /// <summary>Carries out the method.</summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism, or has no mass that can move sideways.</exception>
    public static ResponseAnalysis Run(Frame frame, SeismicCode code) => new(new LinearSystem(new Mesh(frame)), code);

    /// <summary>The number of storeys of any frame, as <see cref="StoreyLayout"/> finds them.</summary>
    /// <exception cref="FrameException">The frame is invalid.</exception>
    public static int StoreysOf(Frame frame) => new StoreyLayout(frame).Levels.Count;

    /// <summary>By node id, the peak movement along each axis under the design forces, in m, with the directions combined.</summary>
    public IReadOnlyDictionary<int, Vector3D> Displacements()
    {
        double[] field = Combining.Envelope(Cases(direction => direction.Peak(displacements => displacements)));
        return System.Mesh.Frame.Nodes.ToDictionary(node => node.Id, node => field.Translation(System.Mesh.JointOf(node.Id)));
    }

    /// <summary>By member id, the greatest of each seismic force along it, with fvk and with the directions combined. Gravity is not in them.</summary>
    public IReadOnlyDictionary<int, DesignForces> MemberForces()
    {
        var stations = new Stations(System);
        double[] peaks = Combining.Envelope(ForceCases(stations));
        return System.Mesh.Frame.Members.ToDictionary(member => member.Id, member => stations.Of(member).Select(station => DesignForces.At(peaks, station)).Aggregate(DesignForces.Larger));
    }

    /// <summary>The size of each seismic resultant and stress at the nodes of the shells and solids, with the directions combined. Gravity and fvk are not in them.</summary>
    internal ElementStresses Stresses()
    {
        var recovery = new StressRecovery(System.Elements);
        return recovery.Named(Combining.Envelope(Cases(direction => direction.Peak(field => recovery.Values(i => System.Elements[i].Gather(field))))));
    }

    /// <summary>The peak forces at the stations in each seismic load case.</summary>
    internal double[][] ForceCases(Stations stations) => Cases(direction =>
    {
        double[] forces = stations.WithSlackRods(direction.Peak(stations.Forces));
        foreach (var member in System.Mesh.Frame.Members)
        {
            if (direction.Storeys.ElementAtOrDefault(Levels.StoreyOf(member)) is { Fvk: > 1 and var fvk })
            {
                foreach (int slot in stations.Of(member).SelectMany(station => Enumerable.Range(DesignForces.Size * station, DesignForces.Size)))
                {
                    forces[slot] *= fvk;
                }
            }
        }

        return forces;
    });

    private double[][] Cases(Func<DirectionResponse, double[]> peaks) => Combining.Directions(Code.Rules.Directions, [.. Directions.Select(peaks)]);
}
