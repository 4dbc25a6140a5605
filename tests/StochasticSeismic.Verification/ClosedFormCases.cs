using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;
using static StochasticSeismic.Verification.Case;

namespace StochasticSeismic.Verification;

/// <summary>Textbook answers, on one member 4 m long.</summary>
internal static class ClosedFormCases
{
    private const double L = 4, E = 200e9, Fy = 300e6;
    private static readonly WideFlange Shape = new(0.2, 0.2, 0.008, 0.012);
    private static readonly double Rigidity = E * Shape.StrongInertia, Euler = Math.PI * Math.PI * Rigidity / (L * L);
    private static readonly Material Elastic = new() { ElasticModulus = E, Density = 0 };

    public static Case[] All =>
    [
        new("Column buckling", "Euler; Greenhill", 0.01, Buckling),
        new("Cantilever under a large tip load", "the elastica", 0.02, Elastica),
        new("Beam under a uniform load", "beam theory; plastic theory", 0.01, Beam),
        new("Cantilever with only a tip mass", "closed form", 0.01, Vibration),
        new("Mass that suddenly loses one of two hangers", "closed form", 0.01, Loss),
    ];

    private static Frame One(Vector3D end, Freedoms foot, Freedoms tip, Material? material = null, double mass = 0) => new()
    {
        Nodes = [new(1, default) { Fixed = foot }, new(2, end) { Fixed = tip, Mass = mass }],
        Members = [new(1, 1, 2, new("bar", Shape, material ?? Elastic))],
        Gravity = false,
        ShearDeformation = false,
        Plane = FramePlane.XZ,
    };

    private static Figure[] Buckling()
    {
        static double Factor(Freedoms foot, Freedoms top) => BucklingAnalysis.Run(One(new(0, 0, L), foot, top) with { Loads = [new(2, new(0, 0, -Euler))] })[0].Factor;
        var heavy = One(new(0, 0, L), Freedoms.All, Freedoms.None) with { LineLoads = [new(1) { Force = new(0, 0, -Rigidity / (L * L * L)) }] };
        return
        [
            new("pinned, P / Pe", 1, Factor(Freedoms.Translations, Freedoms.X)),
            new("clamped, P / Pe", 4, Factor(Freedoms.All, Freedoms.X | Freedoms.RY)),
            new("cantilever, P / Pe", 0.25, Factor(Freedoms.All, Freedoms.None)),
            new("under its own weight, q L^3 / E I", 7.837, BucklingAnalysis.Run(heavy)[0].Factor),
        ];
    }

    /// <summary>From the elliptic integrals, at P L^2 / E I = 10. The strip is thin, so that it hardly stretches.</summary>
    private static Figure[] Elastica()
    {
        var strip = new SolidRectangle(0.01, 0.1);
        var frame = One(new(L, 0, 0), Freedoms.All, Freedoms.None) with
        {
            Members = [new(1, 1, 2, new("strip", strip, Elastic))],
            Loads = [new(2, new(0, 0, 10 * E * strip.StrongInertia / (L * L)))],
        };
        var tip = Nonlinear(frame).Nodes[2].Displacement;
        return [new("deflection / L", 0.81061, tip.Z / L), new("shortening / L", 0.55500, -tip.X / L)];
    }

    /// <summary>Clamped at one end and propped at the other.</summary>
    private static Figure[] Beam()
    {
        var frame = One(new(L, 0, 0), Freedoms.All, Freedoms.Z, Elastic with { YieldStress = Fy }) with { LineLoads = [new(1) { Force = new(0, 0, -1000) }] };
        var state = StaticAnalysis.Linear(frame);
        return
        [
            new("clamped end's moment, q L^2", 1.0 / 8, state.Members[1].Sections[0].StrongMoment / (1000 * L * L)),
            new("prop's force, q L", 3.0 / 8, state.Nodes[2].Reaction.Z / (1000 * L)),
            new("limit load, Mp / L^2", 6 + 4 * Math.Sqrt(2), 1000 * Limit(frame) * L * L / (Fy * Shape.StrongPlasticModulus)),
        ];
    }

    /// <summary>Under a sudden steady acceleration the first crest is at half a damped period, and overshoots by exp(-pi z / sqrt(1 - z^2)).</summary>
    private static Figure[] Vibration()
    {
        double omega = Math.Sqrt(3 * Rigidity / (L * L * L) / 2000);
        var frame = One(new(0, 0, L), Freedoms.All, Freedoms.None, Elastic with { YieldStress = Fy }, 2000) with { Damping = Damping.Mass(0.03) };
        var history = new ExplicitSolver(frame).Run(new GroundMotion(new Accelerogram(3, [-1, -1])), options: new() { SampleInterval = 0 });
        double[] excess = [.. history.Samples.Select(sample => sample.Movement.X * omega * omega - 1)];
        int[] rises = [.. Enumerable.Range(0, excess.Length - 1).Where(i => excess[i] < 0 && excess[i + 1] >= 0)];
        double Crossing(int i) => double.Lerp(history.Samples[i].Time, history.Samples[i + 1].Time, excess[i] / (excess[i] - excess[i + 1]));
        double decrement = -Math.Log(excess.Max());
        return
        [
            new("period, s", Math.Tau / omega / Math.Sqrt(1 - 0.03 * 0.03), (Crossing(rises[^1]) - Crossing(rises[0])) / (rises.Length - 1)),
            new("damping ratio", 0.03, decrement / double.Hypot(Math.PI, decrement)),
        ];
    }

    /// <summary>It drops twice as far as it will come to rest: by twice the stretch that it had.</summary>
    private static Figure[] Loss()
    {
        var frame = One(new(0, 0, -L), Freedoms.All, Freedoms.X, mass: 100_000);
        var hanger = frame.Members[0] with { Kind = MemberKind.Truss };
        var history = new ExplicitSolver(frame with { Gravity = true, Members = [hanger, hanger with { Id = 2 }] }).Run(new GroundMotion(null), options: new() { Losses = [new(2, 0)] });
        return [new("drop, mm", 1000 * 100 * Tf * L / (E * Shape.Area), 1000 * history.PeakMovements[2].Z)];
    }
}
