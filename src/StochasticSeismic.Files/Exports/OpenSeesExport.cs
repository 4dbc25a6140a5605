using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A frame and a motion as one self-contained OpenSees script in Tcl, which prints what <c>history</c> does.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="Motion">Its three translations are exported. Without any the script prints the displacements under gravity and the loads.</param>
public sealed record OpenSeesExport(Frame Frame, GroundMotion Motion)
{
    /// <summary>Over the axial stiffness of the stiffest bar.</summary>
    private const double PenaltyRatio = 1e5;

    private const string Procedures = """
        # One step by Newton's method, or else in quarters, and for the shortest steps by slower methods too.
        proc advance {dt {depth 0}} {
          foreach method [lrange {Newton KrylovNewton {NewtonLineSearch 0.8} {ModifiedNewton -initial}} 0 $depth] {
            algorithm {*}$method
            test NormDispIncr $::tolerance [expr {$method eq "Newton" ? 15 : 200}]
            if {[analyze 1 $dt] == 0} { return 1 }
          }
          if {$depth == 3} { return 0 }
          foreach quarter {1 2 3 4} { if {![advance [expr {$dt / 4}] [expr {$depth + 1}]]} { return 0 } }
          return 1
        }

        foreach {id node} $nodes {
          foreach axis {1 2 3} { set rest($node,$axis) [nodeDisp $node $axis]; set peak($node,$axis) 0.0 }
        }
        set outcome survived
        set drift 0.0
        while {[getTime] < $duration - $dt / 2 && $outcome eq "survived"} {
          if {![advance $dt]} { set outcome failed; break }
          foreach {bottom top height} $columns {
            foreach axis {1 2} { set drift [expr {max($drift, abs([nodeDisp $top $axis] - [nodeDisp $bottom $axis]) / $height)}] }
          }
          foreach {id node} $nodes {
            foreach axis {1 2 3} { set peak($node,$axis) [expr {max($peak($node,$axis), abs([nodeDisp $node $axis] - $rest($node,$axis)))}] }
          }
          if {$drift > $driftLimit} { set outcome collapsed }
        }
        puts "outcome $outcome at [getTime]"
        puts "peak_storey_drift $drift"
        foreach {id node} $nodes { puts "node $id peak $peak($node,1) $peak($node,2) $peak($node,3)" }
        """;

    /// <summary>The multiplier on the motion. The script takes another as its first argument.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Newmark's step, in s. By default the motion's own, and at most 0.005; 0.01 in a fast script.</summary>
    public double? Step { get; init; }

    /// <summary>Whether the script is set for speed, at a few percent of accuracy: 4 integration points, 12 fibres in an I-section, a banded solver unless the floors are rigid, and no peaks of nodes.</summary>
    public bool IsFast { get; init; }

    /// <summary>What the script cannot do as this program does.</summary>
    public IEnumerable<string> Differences => ((string?[])
    [
        Frame.Members.Any(member => member.Section.Material.LimitPlasticStrain is not null) ? "the script deletes no bars at their limit strain" : null,
        Frame.Members.Any(member => member.Section.Material.Hardening is not null) ? "in the script hardening acts over the elements' integration weights, not over the hinge length" : null,
        .. TestedSteelExport.Differences(Frame),
        .. Frame.Members.Where(member => !TestedSteelExport.HasSprings(member)).Select(member => (member.IsTensionOnly ? member.Section.Material.Law.OpenSeesTensionTwin : member.Section.Material.Law.OpenSeesTwin).Difference).Distinct(),
        .. OpenSeesJoints.Differences(Frame),
        .. OpenSeesConcrete.Differences(Frame),
        Motion.Components.Skip(3).Any(component => component is not null) ? "the script leaves out the rotations of the ground" : null,
    ]).OfType<string>();

    /// <summary>The script.</summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism or has no mass.</exception>
    public string Script()
    {
        var mesh = new Mesh(Frame);
        mesh.RequireBarsAlone("the export to OpenSees");
        if (Frame.Nodes.FirstOrDefault(node => node.Dashpot is not null) is { } damped)
        {
            throw new FrameException(Invariant($"node {damped.Id} has a dashpot, which the export to OpenSees cannot take"), damped);
        }

        var system = new LinearSystem(mesh);
        var script = new TclScript();
        script.Comment(Frame.Title.Length > 0 ? Frame.Title : "A frame from StochasticSeismic");
        script.Comment("In metres, kilograms and seconds. Run it as: OpenSees script.tcl [scale]");
        Differences.ToList().ForEach(difference => script.Comment($"Note: {difference}."));
        new OpenSeesModel(mesh, new(mesh, system), script, IsFast).Write();

        script.Heading("The weight and the loads.");
        script.Block($"{Constraints(mesh)}\nnumberer RCM\nsystem UmfPack\ntest NormDispIncr 1e-8 25\nalgorithm Newton");
        script.Block("timeSeries Linear 100\npattern Plain 100 100 {");
        double[] loads = OpenSeesJoints.OnNodes(mesh, mesh.SustainedLoads()), movements = mesh.SupportMovements();
        foreach (int j in Enumerable.Range(0, mesh.Joints.Count).Where(j => loads.Translation(j) != default || loads.Rotation(j) != default))
        {
            script.Line($"  load {j + 1} {TclScript.Of(loads.Translation(j))} {TclScript.Of(loads.Rotation(j))}");
        }

        foreach (var (slot, value) in movements.Index().Where(slot => slot.Item != 0))
        {
            script.Line($"  sp {slot / 6 + 1} {slot % 6 + 1} {value}");
        }

        script.Block("}\nintegrator LoadControl 0.1\nanalysis Static");
        script.Block("if {[analyze 10] != 0} { puts \"outcome failed under gravity\"; exit 1 }\nloadConst -time 0");
        if (Motion.Duration > 0)
        {
            Shake(mesh, script, Frame.Damping.Coefficients(new FundamentalMode(system, 1).Mode.Frequency));
        }
        else
        {
            script.Block(string.Join('\n', Frame.Nodes.Select((node, j) => Invariant($"puts \"node {node.Id} displacement [nodeDisp {j + 1}]\""))));
        }

        return script.ToString();
    }

    /// <summary>With rigid floors, the transformation method of OpenSees 3.8 can give drifts that are many times too small, where penalties and Lagrange multipliers agree.</summary>
    private static string Constraints(Mesh mesh)
    {
        double penalty = PenaltyRatio * mesh.Bars.Max(bar => bar.Stiffness.Axial);
        return mesh.Floors.Count == 0 ? "constraints Transformation" : Invariant($"constraints Penalty {penalty:G2} {penalty:G2}");
    }

    private void Shake(Mesh mesh, TclScript script, (double Alpha, double Beta) damping)
    {
        script.Heading("The motion, in m/s2.");
        script.Line($"set scale [expr {{[llength $argv] > 0 && [string is double -strict [lindex $argv end]] ? [lindex $argv end] : {Scale}}}]");
        var components = Motion.Components.Take(3).Index().Where(component => component.Item is not null).ToList();
        foreach (var (axis, record) in components)
        {
            script.Line($"timeSeries Path {axis + 1} -dt {record!.Step} -factor $scale -values {{");
            script.Block(string.Join('\n', record.Samples.Chunk(8).Select(line => "  " + string.Join(' ', line.Select(sample => Invariant($"{sample:G9}"))))));
            script.Line($"}}\npattern UniformExcitation {axis + 1} {axis + 1} -accel {axis + 1}");
        }

        script.Heading("The history, by Newmark's average acceleration.");

        // Newton's method cycles on a divided member that has yielded right through, such as a brace in tension, without this trace of viscosity.
        script.Line($"rayleigh {damping.Alpha} 0 {(Frame.Members.Any(member => member.Divisions > 1) ? 2e-5 : 0)} {damping.Beta}");

        // Springs that soften make a stiffness that is not positive definite.
        string solver = !IsFast || Frame.RigidFloors.Count > 0 ? "UmfPack" : Frame.HasConcrete || Frame.Infills.Count > 0 || Frame.Members.Any(member => member.Section.Material.IsTested) ? "BandGeneral" : "BandSPD";
        script.Block($"wipeAnalysis\n{Constraints(mesh)}\nnumberer RCM\nsystem {solver}\ntest NormDispIncr 1e-8 25\nalgorithm Newton\nintegrator Newmark 0.5 0.25\nanalysis Transient");
        script.Line($"set dt {Step ?? (IsFast ? 0.01 : components.Select(component => component.Item!.Step).Append(0.005).Min())}");
        script.Line($"set tolerance {(IsFast ? 1e-5 : 1e-7)}");
        script.Line($"set duration {Numbers.Tidy(Motion.Duration)}");
        script.Line($"set driftLimit {new CollapseCriteria().StoreyDrift}");
        script.Line($"set nodes {{{string.Join(' ', Frame.Nodes.Where(_ => !IsFast).Select((node, j) => Invariant($"{node.Id} {j + 1}")))}}}");
        script.Line($"set columns {{{string.Join(' ', mesh.Storeys.Columns.Select(column => Invariant($"{column.Bottom + 1} {column.Top + 1} {column.Height}")))}}}\n");
        script.Block(Procedures);
    }
}
