using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>Large meshes, superelements, and what slabs and soil cost a campaign.</summary>
internal static class ShellBenchmark
{
    private const string Concrete = "\n[materials.concrete]\nE = \"30 GPa\"\nnu = 0.2\ndensity = 2500\n";

    /// <summary>Statics and ten modes of about 100,000 freedoms, as whole commands.</summary>
    /// <param name="openSees">That program, to run the building in too.</param>
    public static void Large(string? openSees)
    {
        using var folder = new TemporaryFolder();
        Console.WriteLine("| Model | Freedoms | Program | CPU time, s | Memory, MB | Largest sag, mm | First and tenth mode, Hz |\n|---|--:|---|--:|--:|--:|--:|");
        foreach (var (name, text) in (ReadOnlySpan<(string, string)>)[("Ten storeys of slabs, columns and a core", Tower(10, 0.5, isCondensed: false)), ("A raft on a block of solids", Raft())])
        {
            File.WriteAllText(folder["model.toml"], text);
            var frame = ModelFile.Read(folder["model.toml"]).Frame;
            Cost statics = Cost.Of(Cost.OurProgram("static", folder["model.toml"], "--json")), modal = Cost.Of(Cost.OurProgram("modal", folder["model.toml"], "--modes", "10", "--json"));
            static JsonArray Listed(Cost cost, string key) => JsonNode.Parse(cost.Output[..(cost.Output.LastIndexOf("\n}", StringComparison.Ordinal) + 2)])![key]!.AsArray();
            double[] hertz = [.. Listed(modal, "modes").Select(mode => (double)mode!["frequency_hz"]!)];
            double sag = Listed(statics, "nodes").Min(node => (double)node!["displacement"]![2]!);
            Console.WriteLine(Invariant(
                $"| {name} | {new Equations(new Mesh(frame)).Count:N0} | `static` and `modal` | {statics.Cpu:F1} + {modal.Cpu:F1} | {Math.Max(statics.Megabytes, modal.Megabytes):F0} | {-1000 * sag:F2} | {hertz[0]:F4}, {hertz[^1]:F3} |"));
            if (openSees is not null && frame.Solids.Count == 0)
            {
                File.WriteAllText(folder["model.tcl"], Script(frame));
                var theirs = Cost.Of(new ProcessStartInfo(openSees, [folder["model.tcl"]]));
                double[] found = [.. theirs.Output.Split("answer ")[1].Split('\n')[0].Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
                Console.WriteLine(Invariant($"| | | OpenSees | {theirs.Cpu:F1} | {theirs.Megabytes:F0} | {-1000 * found[0]:F2} | {Math.Sqrt(found[1]) / Math.Tau:F4}, {Math.Sqrt(found[2]) / Math.Tau:F3} |"));
            }
        }
    }

    /// <summary>Statics and ten modes, in this process, once a small model has warmed it up.</summary>
    public static void Superelements()
    {
        using var folder = new TemporaryFolder();
        Console.WriteLine("| Model | Freedoms | Full, s | With superelements, s | Times as fast | Displacements differ by | Periods by, % |\n|---|--:|--:|--:|--:|--:|--:|");
        foreach (var (storeys, size) in (ReadOnlySpan<(int, double)>)[(3, 1), (10, 0.5), (40, 0.5)])
        {
            File.WriteAllText(folder["model.toml"], Tower(storeys, size, isCondensed: true));
            var frame = ModelFile.Read(folder["model.toml"]).Frame;
            static (double Seconds, double[] Sags, double[] Periods) Analyse(Frame frame)
            {
                double start = Environment.CpuUsage.TotalTime.TotalSeconds;
                double[] sags = [.. StaticAnalysis.Linear(frame).Nodes.Values.Select(node => node.Displacement.Z)], periods = [.. ModalAnalysis.Run(frame, 10).Modes.Select(mode => mode.Period)];
                return (Environment.CpuUsage.TotalTime.TotalSeconds - start, sags, periods);
            }

            var (full, condensed) = (Analyse(frame with { Superelements = [] }), Analyse(frame with { }));
            double sagError = full.Sags.Zip(condensed.Sags, (a, b) => Math.Abs(a - b)).Max() / -full.Sags.Min(), periodError = full.Periods.Zip(condensed.Periods, (a, b) => Math.Abs(b / a - 1)).Max();
            Console.Write(storeys < 10 ? "" : Invariant(
                $"| {storeys} storeys | {new Equations(new Mesh(frame)).Count:N0} | {full.Seconds:F1} | {condensed.Seconds:F1} | {full.Seconds / condensed.Seconds:F1} | {sagError:0e0} | {100 * periodError:F4} |\n"));
        }
    }

    /// <summary>The same motions on one frame with different floors and ground, on one thread.</summary>
    public static void Campaigns()
    {
        using var folder = new TemporaryFolder();
        const string Slab = "slabs = { thickness = \"150 mm\", material = \"weightless\"", Stiff = "footings = { size = 2, soil = { vs = 5000, nu = 0.3, density = 2000 } }";
        (string Name, string Keys)[] variants =
        [
            ("", "rigid_floors = true"), ("Rigid floors, fixed base", "rigid_floors = true"), ("No floors", ""), ("Slabs of 150 mm", Slab + " }"),
            ("Slabs that are very stiff in their plane alone", Slab + ", membrane_factor = 1000, bending_factor = 1e-4 }"), ("Rigid floors, on very stiff soil", "rigid_floors = true\n" + Stiff),
            ("Rigid floors, beams in four", "rigid_floors = true\nfloor_span = \"both\""), ("Slabs of 150 mm, beams in four", Slab + " }\nbeam_divisions = 4"),
        ];
        Console.WriteLine("| Model | Step, ms | CPU time, s | Mean Kz |\n|---|--:|--:|--:|");
        foreach (var (name, keys) in variants)
        {
            File.WriteAllText(folder["frame.toml"], $$"""
                damping = { ratio = 0.03 }
                materials.weightless = { E = "30 GPa", nu = 0.2, density = 0 }
                [building]
                bays_x = [6, 6, 6]
                bays_y = [6, 6]
                storeys = [4.2, 3.6, 3.6]
                floor_load = "7 kPa"
                columns = "HEB 280"
                beams = "IPE 400"
                column_material = "C345"
                beam_material = "C255"
                {{keys}}
                """);
            File.WriteAllText(folder["campaign.toml"], Invariant($"model = \"frame.toml\"\nk1 = 0.25\nseed = 1\nsets = [{{ realisations = {(name == "" ? 4 : 24)}, intensity = 9, dominant_frequency = 1 }}]"));
            var campaign = new CampaignJob(folder["campaign.toml"]).Campaign;
            double start = Environment.CpuUsage.TotalTime.TotalSeconds, mean = campaign.Run(new RunOptions { Threads = 1 }).Sets[0].Summary.Mean ?? double.NaN, seconds = Environment.CpuUsage.TotalTime.TotalSeconds - start;
            Console.Write(name == "" ? "" : Invariant($"| {name} | {1000 * Workload.Of(campaign.Frame, new(), 1, 1).Step.Size:F2} | {seconds:F1} | {mean:F3} |\n"));
        }
    }

    /// <summary>Flat slabs of 24 by 15 m on columns and a core. Each storey's slab and walls can be one superelement.</summary>
    private static string Tower(int storeys, double size, bool isCondensed)
    {
        string shared = Invariant($"material = \"concrete\", mesh_size = {size}{(isCondensed ? ", superelement = \"storey\"" : "")}");
        string[] corners = ["10, 6", "14, 6", "14, 9", "10, 9"];
        var walls = corners.Select((from, i) => corners[(i + 1) % 4] is var to
            ? Invariant($$"""{ id = {{i + 1}}, corners = [[{{from}}, 0], [{{to}}, 0], [{{to}}, 3], [{{from}}, 3]], thickness = 0.25, {{shared}}, edges = [{ edge = 1, fix = "all" }], repeat = { times = {{storeys}}, by = [0, 0, 3] } }""")
            : "");
        return $$"""
            walls = [{{string.Join(", ", walls)}}]
            sections.column = { shape = "rectangle", h = 0.5, b = 0.5, material = "concrete" }
            [building]
            bays_x = [8, 8, 8]
            bays_y = [7.5, 7.5]
            storeys = [{{string.Join(", ", Enumerable.Repeat(3, storeys))}}]
            floor_load = "3 kPa"
            columns = "column"
            slabs = { thickness = 0.25, {{shared}}, openings = [{ x = [10, 14], y = [6, 9] }] }
            """ + Concrete;
    }

    private static string Raft() => """
        slabs = [{ id = 1, corners = [[0, 0, 0], [24, 0, 0], [24, 15, 0], [0, 15, 0]], thickness = 0.8, material = "concrete", weight = "80 kPa", mesh_size = 0.5 }]
        soil = { size = [90, 70], inertia = true, layers = [{ thickness = 6, vs = 180, nu = 0.35, density = 1800 }, { thickness = 34, vs = 350, nu = 0.3, density = 2000 }] }
        """ + Concrete;

    /// <summary>The same nodes, masses and weight, with ShellMITC4 and Timoshenko beams. With a sparse solver its modes take far longer, or come out wrong.</summary>
    private static string Script(Frame frame)
    {
        var (mesh, script) = (new Mesh(frame), new StringBuilder("model basic -ndm 3 -ndf 6\ngeomTransf Linear 1 1 0 0\n"));
        void Line(FormattableString line) => script.Append(Invariant(line)).Append('\n');
        foreach (var (j, joint) in mesh.Joints.Index())
        {
            Line($"node {j + 1} {joint.Position.X} {joint.Position.Y} {joint.Position.Z} -mass {joint.Mass} {joint.Mass} {joint.Mass} 0 0 0{(joint.Held == Freedoms.All ? Invariant($"; fix {j + 1} 1 1 1 1 1 1") : "")}");
        }

        Line($"section ElasticMembranePlateSection 1 {frame.Shells[0].Material.ElasticModulus} {frame.Shells[0].Material.PoissonRatio} {frame.Shells[0].Thickness} 0");
        foreach (var (i, element) in mesh.Elements.Index())
        {
            Line($"element ShellMITC4 {i + 1} {string.Join(' ', element.Joints.Select(joint => joint + 1))} 1");
        }

        foreach (var (i, bar) in mesh.Bars.Index())
        {
            var (_, shape, material) = bar.Member.Section;
            Line($"element ElasticTimoshenkoBeam {mesh.Elements.Count + i + 1} {bar.A + 1} {bar.B + 1} {material.ElasticModulus} {material.ShearModulus} {shape.Area} {shape.TorsionConstant} {shape.StrongInertia} {shape.WeakInertia} {shape.WeakShearArea} {shape.StrongShearArea} 1");
        }

        return script.Append("""
            timeSeries Constant 1
            pattern Plain 1 1 { foreach node [getNodeTags] { load $node 0 0 [expr {-9.80665 * [nodeMass $node 3]}] 0 0 0 } }
            constraints Plain; numberer RCM; system BandSPD; algorithm Linear; integrator LoadControl 1; analysis Static
            analyze 1
            set sag 0
            foreach node [getNodeTags] { set sag [expr {min($sag, [nodeDisp $node 3])}] }
            set values [eigen 10]
            puts "answer $sag [lindex $values 0] [lindex $values 9]"

            """).ToString();
    }
}
