using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>
/// A moment frame in the plane xz as researchers run it in OpenSees: three freedoms a node, elastic members between IMK springs, and P-delta on the columns.
/// The export's script is for any frame, so it has six freedoms and is many times slower on this one.
/// </summary>
internal static class PlaneScript
{
    public static string Of(Frame frame, Accelerogram motion)
    {
        var mesh = new Mesh(frame);
        var system = new LinearSystem(mesh);
        var script = new TclScript();
        script.Block("model basic -ndm 2 -ndf 3\ngeomTransf Linear 1\ngeomTransf PDelta 2");
        for (int j = 0; j < mesh.Joints.Count; j++)
        {
            var joint = mesh.Joints[j];
            bool turns = mesh.Bars.Any(bar => !bar.IsTruss && (bar.A == j || bar.B == j)) && !joint.Held.HasFlag(Freedoms.RY);
            script.Line($"node {j + 1} {joint.Position.X} {joint.Position.Z} -mass {joint.Mass} {joint.Mass} 0");
            script.Line($"fix {j + 1} {(joint.Held.HasFlag(Freedoms.X) ? 1 : 0)} {(joint.Held.HasFlag(Freedoms.Z) ? 1 : 0)} {(turns ? 0 : 1)}");
        }

        // A joint's master in x is the first of its floor, so that no constraint hangs on another.
        int[] master = [.. Enumerable.Range(0, mesh.Joints.Count).Select(j => mesh.Floors.FirstOrDefault(floor => floor.Contains(j))?[0] ?? j)];
        foreach (int j in Enumerable.Range(0, master.Length).Where(j => master[j] != j))
        {
            script.Line($"equalDOF {master[j] + 1} {j + 1} 1");
        }

        WriteMembers(mesh, new(mesh, system), master, script);
        double[] loads = mesh.SustainedLoads();
        script.Block("pattern Plain 1 Linear {");
        for (int j = 0; j < mesh.Joints.Count; j++)
        {
            script.Line($"load {j + 1} {loads[6 * j]} {loads[6 * j + 2]} 0");
        }

        script.Block("}\nconstraints Plain\nnumberer RCM\nsystem BandGeneral\ntest NormDispIncr 1e-8 25\nalgorithm Newton\nintegrator LoadControl 0.1\nanalysis Static\nanalyze 10\nloadConst -time 0\nwipeAnalysis");
        script.Line($"timeSeries Path 2 -dt {motion.Step} -factor [lindex $argv end] -values {{{string.Join(' ', motion.Samples.Select(sample => Invariant($"{sample:G9}")))}}}");
        script.Line($"pattern UniformExcitation 2 1 -accel 2\nrayleigh {frame.Damping.Coefficients(new FundamentalMode(system, 1).Mode.Frequency).Alpha} 0 0 0");
        script.Line($"set duration {motion.Duration}\nset columns {{{string.Join(' ', mesh.Storeys.Columns.DistinctBy(column => column.Storey).Select(column => Invariant($"{column.Bottom + 1} {column.Top + 1} {column.Height}")))}}}");
        script.Block("""
            constraints Plain
            numberer RCM
            system BandGeneral
            test NormDispIncr 1e-5 25
            algorithm Newton
            integrator Newmark 0.5 0.25
            analysis Transient
            set outcome survived
            while {[getTime] < $duration && $outcome eq "survived"} {
              if {[analyze 1 0.01] != 0 && [analyze 10 0.001] != 0} { set outcome failed }
              foreach {bottom top height} $columns { if {abs([nodeDisp $top 1] - [nodeDisp $bottom 1]) > 0.1 * $height} { set outcome collapsed } }
            }
            puts "outcome $outcome at [getTime]"
            """);
        return script.ToString();
    }

    private static void WriteMembers(Mesh mesh, TestedSteelExport steel, int[] master, TclScript script)
    {
        int tag = Math.Max(mesh.Joints.Count, mesh.Bars.Count);
        int Sprung(int j, HingeSprings? springs)
        {
            if (springs is null)
            {
                return j + 1;
            }

            var joint = mesh.Joints[j];
            script.Line($"node {++tag} {joint.Position.X} {joint.Position.Z}");
            script.Block(joint.IsFooting ? Invariant($"fix {tag} 1 1 0") : Invariant($"equalDOF {master[j] + 1} {tag} 1\nequalDOF {j + 1} {tag} 2"));
            script.Line($"uniaxialMaterial {springs.Strong.Name} {tag} {string.Join(' ', springs.Strong.Arguments.Select(argument => Invariant($"{argument}")))}");
            script.Line($"element zeroLength {tag} {j + 1} {tag} -mat {tag} -dir 3");
            return tag;
        }

        foreach (var (index, bar) in mesh.Bars.Index())
        {
            var (_, shape, material) = bar.Member.Section;
            var (a, b) = TestedSteelExport.HasSprings(bar.Member) ? steel.Springs(index) : default;
            double inertia = bar.IsTruss ? 1e-12 : shape.StrongInertia * steel.Stiffening(bar).Strong;
            script.Line($"element elasticBeamColumn {index + 1} {Sprung(bar.A, a)} {Sprung(bar.B, b)} {shape.Area} {material.ElasticModulus} {inertia} {(bar.Axis.Z == 0 ? 1 : 2)}");
        }
    }
}
