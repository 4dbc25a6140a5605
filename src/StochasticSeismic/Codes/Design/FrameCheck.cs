using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>One analysis of a frame under gravity and the earthquake, and the checks of its members under those forces.</summary>
internal sealed class FrameCheck
{
    private readonly DesignBrief brief;
    private readonly Restraints restraints;
    private readonly Stations stations;
    private readonly Dictionary<int, Section> sections;
    private readonly double[] gravity;
    private readonly double[][] earthquakes;

    /// <param name="frame">With the sections to be analysed.</param>
    /// <param name="code">Null for gravity alone.</param>
    /// <param name="brief">The rules.</param>
    /// <param name="restraints">Of this frame's geometry.</param>
    public FrameCheck(Frame frame, SeismicCode? code, DesignBrief brief, Restraints restraints)
    {
        (Frame, this.brief, this.restraints) = (frame, brief, restraints);
        var system = new LinearSystem(new Mesh(frame));
        sections = frame.Members.ToDictionary(member => member.Id, member => member.Section);
        stations = new Stations(system);
        gravity = stations.Sustained();
        Response = code is null ? null : new ResponseAnalysis(system, code);
        earthquakes = Response?.ForceCases(stations) ?? [];
        Members = [.. frame.Members.Where(member => member.Section.Material.Law.IsCheckedAsSteel).Select(member => (member, Of(member, member.Section)))];
        if (brief.DriftLimit is { } limit && Response is { Drifts: [_, ..] drifts })
        {
            Drift = (Response.Levels.Posts[Array.IndexOf(drifts, drifts.Max()) / 2].Member, new(Response.ElasticDrift / limit, Check.Drift, true));
        }
    }

    public Frame Frame { get; }

    public ResponseAnalysis? Response { get; }

    /// <summary>All but those whose law says that they are not checked, such as elastic links.</summary>
    public IReadOnlyList<(Member Member, Utilisation Use)> Members { get; }

    /// <summary>The column that drifts most, if there is a limit.</summary>
    public (Member Member, Utilisation Use)? Drift { get; }

    public bool MembersPass => Members.All(member => member.Use.Ratio <= 1);

    public bool Passes => MembersPass && !(Drift?.Use.Ratio > 1);

    /// <summary>In kg.</summary>
    public double SteelMass => Frame.Members.Where(member => !member.Section.Material.IsConcrete).Sum(MassOf);

    public double MassOf(Member member) => member.Section.Material.Density * member.Section.Shape.Area * restraints.LengthOf(member);

    /// <summary>The worst check of a member under the present forces, were its whole group given another section.</summary>
    public Utilisation Of(Member member, Section section)
    {
        var rules = brief.Groups.FirstOrDefault(group => group.Name == section.Name)?.Rules ?? brief.Rules;
        var lengths = restraints.Of(member, rules, id => sections[id].Name == section.Name && section != sections[member.Id] ? section.Shape : sections[id].Shape);
        var check = new MemberCheck(section, lengths, rules);
        MemberCheck At(int station) => stations.CutAt(station) is { } cut ? new(cut.In(section.Shape).Of(section), lengths, rules) : check;
        return earthquakes.Aggregate(Under(check, At, member, brief.GravityFactor, null), (worst, earthquake) => Utilisation.Worse(worst, Under(check, At, member, 1, earthquake)));
    }

    /// <summary>A spectrum gives sizes without signs, so each seismic force is added to gravity's in its worse sense.</summary>
    private Utilisation Under(MemberCheck check, Func<int, MemberCheck> checkAt, Member member, double gravityFactor, double[]? earthquake)
    {
        bool seismic = earthquake is not null;
        var (worst, greatest, compression) = (default(Utilisation), default(DesignForces), 0.0);
        foreach (int station in stations.Of(member))
        {
            DesignForces g = DesignForces.At(gravity, station), e = earthquake is null ? default : DesignForces.At(earthquake, station);
            double Sum(double sustained, double peak) => gravityFactor * Math.Abs(sustained) + peak;
            var forces = new DesignForces(Sum(g.Axial, e.Axial), Sum(g.StrongShear, e.StrongShear), Sum(g.WeakShear, e.WeakShear), Sum(g.StrongMoment, e.StrongMoment), Sum(g.WeakMoment, e.WeakMoment));
            worst = Utilisation.Worse(worst, checkAt(station).AtSection(forces, seismic));
            greatest = DesignForces.Larger(greatest, forces);
            compression = Math.Max(compression, e.Axial - gravityFactor * g.Axial);
        }

        return member.IsTensionOnly ? worst : check.Stability(compression, greatest.StrongMoment, greatest.WeakMoment, seismic).Aggregate(worst, Utilisation.Worse);
    }
}
