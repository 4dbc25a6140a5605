using static StochasticSeismic.Structures.Freedoms;
using static StochasticSeismic.Verification.MeshSketch;

namespace StochasticSeismic.Verification;

/// <summary>The tests of the LIRA-SAPR verification report for plates and thin-walled members, on its meshes.</summary>
internal static class PlateCases
{
    public static Case[] All =>
    [
        new("Orthotropic plate", "LIRA 4.3; Volmir", 0.01, () => [.. Buckled(1, false, [283_093, 642_810, 1_132_373], [0.47, 0.64, 1.8]), .. Buckled(4, false, [264_196, 283_093, 334_385], [0.34, 0.47, 0.17])]),
        new("Plate with three ribs", "LIRA 4.4; Timoshenko", 0.01, () => [.. Buckled(1, true, [235_900, 533_934, 942_681], [0.32, 0.36, 1.25]), .. Buckled(4, true, [220_165, 235_900, 278_652], [0.28, 0.33, 0.2])]),
        new("Channel cantilever", "LIRA 4.5, with our section; Vlasov", 0.01, Channel),
        new("Two ribs under a flange", "LIRA 4.9; Aleksandrov", 0.01, TwoRibs),
        new("Curved box girder", "LIRA 4.10; measured by Fam and Turkstra", 0.06, BoxGirder) { IsMeasured = true },
    ];

    /// <summary>A simply supported plate, 0.6 m wide, under 1 MPa along its length. The references are those of thin plates, so it does not deform in shear.</summary>
    private static IEnumerable<Figure> Buckled(int aspect, bool hasRibs, double[] references, double[] lira)
    {
        double length = 0.6 * aspect;
        var material = hasRibs ? Elastic(200e9, 0.3) : Elastic(560e9, 0.3) with { Orthotropy = new() { CrossModulus = 212.3e9, ShearModulus = 76.9e9 } };
        var plate = new MeshSketch().Sheet(16 * aspect, 16, (s, t) => new(length * s, 0.6 * t, 0), 0.01, material).Spread(16, t => new(length, 0.6 * t, 0), new(-6000, 0, 0))
            .Fix(at => Is(at.X * (length - at.X), 0), Z).Fix(at => Is(at.Y * (0.6 - at.Y), 0), Z).Fix(at => Is(at.X, 0), X).Fix(at => Is(at.Length, 0), Y);
        var rib = new Section("rib", new GeneralShape(3e-4, 2.25e-8, 2.5e-9, 1e-16), material);
        foreach (double y in hasRibs ? [0.15, 0.3, 0.45] : (double[])[])
        {
            plate.Load(new(length, y, 0), new(-300, 0, 0));
            for (int i = 0; i < 16 * aspect; i++)
            {
                plate.Members.Add(new(plate.Members.Count + 1, plate.At(0.0375 * i, y, 0), plate.At(0.0375 * (i + 1), y, 0), rib));
            }
        }

        return BucklingAnalysis.Run(plate.Frame with { ShearDeformation = false }, 3)
            .Select((mode, i) => new Figure(Invariant($"a / b = {aspect}: mode {i + 1}, MPa"), references[i] / 1000, mode.Factor, lira[i] / 100) { IsAdmittedWorse = (aspect, i) == (4, 2) });
    }

    /// <summary>A web of 100 mm and flanges of 40, all 4 mm thick and 4.5 m long, with as many shells as LIRA has. In a shorter one the plates shear and the section distorts, which Vlasov leaves out. It bends about its weak axis, or twists as it bends about the strong one.</summary>
    private static IEnumerable<Figure> Channel()
    {
        const double H = 0.1, B = 0.04, T = 0.004, L = 4.5, E = 210e9, G = E / 2.6, Area = (H + 2 * B) * T, Centroid = B * B * T / Area;
        var channel = new MeshSketch();
        foreach (var (count, from, to) in (ReadOnlySpan<(int, Vector3D, Vector3D)>)[(3, new(0, B, 0), default), (7, default, new(0, 0, H)), (3, new(0, 0, H), new(0, B, H))])
        {
            Vector3D Map(double s, double t) => new Vector3D(L * s, 0, 0) + from + t * (to - from);
            channel.Sheet(65, count, Map, T, Elastic(E, 0.3)).Spread(count, t => Map(1, t), new(-1000 * (to - from).Length * T / Area, 0, 0));
        }

        double weak = 2 * T * B * B * B / 3 - Area * Centroid * Centroid + H * T * T * T / 12, strong = T * H * H * (H + 6 * B) / 12 + B * T * T * T / 6;
        double offset = Centroid + 3 * B * B / (H + 6 * B), warping = T * B * B * B * H * H * (3 * B + 2 * H) / (12 * (6 * B + H)), polar = (weak + strong) / Area + offset * offset;
        double euler = Math.PI * Math.PI * E / (4 * L * L), flexural = euler * strong, torsional = (G * Area * T * T / 3 + euler * warping) / polar, share = 1 - offset * offset / polar;
        double coupled = (flexural + torsional - Math.Sqrt(Math.Pow(flexural + torsional, 2) - 4 * share * flexural * torsional)) / (2 * share);
        var modes = BucklingAnalysis.Run(channel.Fix(at => Is(at.X, 0), Freedoms.All).Frame with { ShearDeformation = false }, 3);
        (string Name, double Load, double Lira)[] loads = [("flexural", euler * weak, 0.0025), ("flexural-torsional", coupled, 0.048), ("second flexural", 9 * euler * weak, 0.0054)];
        return loads.OrderBy(load => load.Load).Zip(modes, (load, mode) => new Figure($"{load.Name}, kN", load.Load / 1000, mode.Factor, load.Lira));
    }

    /// <summary>As the reference assumes, the plates do not bend, and the ribs' heads do not move across. The report has lost the places in the flange; they are taken for its edge and its middle.</summary>
    private static Figure[] TwoRibs()
    {
        const double Span = 7.85;
        var like = new ShellElement(0, [], 0.1, Elastic(30e9, 0.15)) { BendingFactor = 1e-6, Axis = Vector3D.UnitX };
        var beam = new MeshSketch().Sheet(64, 32, (s, t) => new(Span * s, 4 * t - 2, 0), like);
        foreach (double y in (double[])[-1, 1])
        {
            beam.Sheet(64, 8, (s, t) => new(Span * s, y, t - 1), like).Spread(64, s => new(Span * s, y, 0), new(0, 0, -1e4 * Span));
        }

        beam.Fix(at => Is(at.X * (Span - at.X), 0), Y | Z).Fix(at => Is(Math.Abs(at.Y), 1) && Is(at.Z, 0), Y).Fix(at => Is(at.X, Span / 2), X);
        var results = StaticAnalysis.Linear(beam.Frame).Stresses.Shells;
        double Stress(double y, double z, bool isRib) => results.Single(at => at.Node == beam.At(Span / 2, y, z) && Math.Abs(at.Normal.Y) > 0.5 == isRib).Force.X / 0.1 / 1000;
        return
        [
            new("foot of a rib, kPa", 2631, Stress(1, -1, true), 0.084) { Rounding = 0.5 }, new("head of a rib, kPa", -564, Stress(1, 0, true), 0.138) { Rounding = 0.5 },
            new("edge of the flange, kPa", -472, Stress(2, 0, false), 0.0021) { Rounding = 0.5 }, new("middle of the flange, kPa", -488, Stress(0, 0, false), 0.002) { Rounding = 0.5 },
        ];
    }

    /// <summary>On the middle surfaces of its plates. Stiff bars hold its four bottom corners along the radius, as in the report.</summary>
    private static Figure[] BoxGirder()
    {
        const double Depth = 2.5 + (0.246 + 0.195) / 2;
        static Vector3D At(double degrees, double across, double z) => new((51 + across) * double.CosPi((degrees - 45) / 180), (51 + across) * double.SinPi((degrees - 45) / 180), z);
        var material = Elastic(4e8, 0.36);
        var girder = new MeshSketch()
            .Sheet(90, 24, (s, t) => At(90 * s, 18 * t - 9, Depth), 0.246, material).Sheet(90, 16, (s, t) => At(90 * s, 12 * t - 6, 0), 0.195, material)
            .Sheet(90, 4, (s, t) => At(90 * s, 6, Depth * t), 0.246, material).Sheet(90, 4, (s, t) => At(90 * s, -6, Depth * t), 0.239, material)
            .Load(At(45, 6, Depth), new(0, 0, -20_000)).Fix(at => Is(at.Y, 0), Y);
        foreach (double end in (double[])[0, 90])
        {
            girder.Sheet(16, 4, (s, t) => At(end, 12 * s - 6, Depth * t), 0.239, material);
            foreach (double side in (double[])[-6, 6])
            {
                girder.Members.Add(new(girder.Members.Count + 1, girder.At(At(end, side, 0)), girder.At(At(end, side * 7 / 6, 0)), new("link", new GeneralShape(1, 1, 1, 1), Elastic(4e10, 0.3))) { Kind = MemberKind.Truss });
                girder.Fix(at => Is((at - At(end, side, 0)).Length, 0), Z).Fix(at => Is((at - At(end, side * 7 / 6, 0)).Length, 0), Translations);
            }
        }

        var state = StaticAnalysis.Linear(girder.Frame);
        double Sag(double degrees, double across) => -state.Nodes[girder.At(At(degrees, across, 0))].Displacement.Z;
        return [new("outer web at 42.5 degrees, m", 0.1734, (Sag(42, 6) + Sag(43, 6)) / 2, 0.0012), new("inner web at midspan, m", 0.1308, Sag(45, -6), 0.032)];
    }
}
