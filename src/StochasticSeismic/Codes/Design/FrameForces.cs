using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>One analysis of a frame under gravity and the earthquake, as the combinations that each member meets.</summary>
internal sealed class FrameForces
{
    private readonly Dictionary<int, (MemberLoads[] Gravity, MemberLoads[] Seismic)> loads;

    /// <param name="frame">With the sections to be analysed.</param>
    /// <param name="basis">The code and its rules.</param>
    /// <param name="isShaken">False for gravity alone.</param>
    public FrameForces(Frame frame, DesignBasis basis, bool isShaken)
    {
        Analysed = basis.Rules.Analysed(frame);
        var system = basis.SystemOf(Analysed);
        var stations = new Stations(system);
        double[] sustained = stations.Sustained();
        (Stations Stations, double[] Forces) Loaded(Frame other)
        {
            var own = new Stations(basis.SystemOf(Analysed with { Nodes = other.Nodes, LineLoads = other.LineLoads, PointLoads = other.PointLoads, Loads = other.Loads, Shells = other.Shells }));
            return (own, own.Sustained());
        }

        (Stations Stations, double[] Forces)[] gravity = basis.GravityCases.Count == 0 ? [(stations, sustained)] : [.. basis.GravityCases.Select(Loaded)];
        Response = isShaken ? new(system, basis.Code) : null;
        Sway = Response is null ? null : new(Response, basis.Rules, basis.Brief);
        double[][] earthquakes = Response?.ForceCases(stations) ?? [];
        loads = Analysed.Members.ToDictionary(member => member.Id, member =>
        {
            MemberLoads Along(Stations at, double[] forces, double factor, double[]? peaks)
            {
                SectionLoads[] sections =
                [
                    .. from station in at.Of(member)
                       orderby at.PositionOf(station)
                       select new SectionLoads(at.PositionOf(station), Times(factor, forces, station), peaks is null ? default : Times(Sway!.Factor, peaks, station), at.CutAt(station)),
                ];
                return new(sections, basis.Framing.Restraints.LengthOf(member) * (sections[^1].Position - sections[0].Position), peaks is not null);
            }

            return (Array.ConvertAll(gravity, one => Along(one.Stations, one.Forces, basis.GravityFactor, null)), Array.ConvertAll(earthquakes, peaks => Along(stations, sustained, 1, peaks)));
        });
    }

    /// <summary>The frame as the code has it analysed.</summary>
    public Frame Analysed { get; }

    public ResponseAnalysis? Response { get; }

    public Sway? Sway { get; }

    public MemberLoads[] Gravity(Member member) => loads[member.Id].Gravity;

    /// <summary>With the second-order effects, where the code has a factor for them.</summary>
    public MemberLoads[] Seismic(Member member) => loads[member.Id].Seismic;

    private static DesignForces Times(double factor, double[] forces, int station)
    {
        var at = DesignForces.At(forces, station);
        return new(factor * at.Axial, factor * at.StrongShear, factor * at.WeakShear, factor * at.StrongMoment, factor * at.WeakMoment);
    }
}
