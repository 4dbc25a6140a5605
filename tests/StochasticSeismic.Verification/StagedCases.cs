using static StochasticSeismic.Verification.Case;

namespace StochasticSeismic.Verification;

/// <summary>The LIRA report's tests of prescribed displacements and stages, whose geometry is lost, on frames of our own.</summary>
internal static class StagedCases
{
    private static readonly Section Steel = new("bar", new WideFlange(0.3, 0.3, 0.01, 0.015), new Material { ElasticModulus = 206e9 });

    public static Case[] All =>
    [
        new("Part of a frame, driven by its displacements", "LIRA 1.3; the whole frame", 0.01, Driven) { IsSelfComparison = true },
        new("Two storeys built in turn", "LIRA 2.1; separate runs", 0.01, Built) { IsSelfComparison = true },
        new("Three storeys lose their middle ground column", "LIRA 2.2; separate runs", 0.01, Demolished) { IsSelfComparison = true },
        new("Truss erected in six stages", "LIRA 4.2; superposition", 0.01, Truss),
    ];

    /// <summary>Two bays; nodes 1 to 3 are on the ground, and each storey has three columns and then two beams.</summary>
    private static Frame Plane(int storeys) =>
        new RegularBuilding([6, 4], [], [.. Enumerable.Repeat(new Storey(3.5, Steel, Steel, Steel, 600), storeys)]) { Width = 6, FloorSpan = FloorSpan.Both }.ToFrame();

    private static Frame Keep(Frame frame, Func<int, bool> member) => frame with
    {
        Members = [.. frame.Members.Where(m => member(m.Id))],
        LineLoads = [.. frame.LineLoads.Where(load => member(load.Member))],
        Nodes = [.. frame.Nodes.Where(node => frame.Members.Any(m => member(m.Id) && (m.Start == node.Id || m.End == node.Id)))],
    };

    private static Figure[] Driven()
    {
        var frame = Plane(3) with { Loads = [new(10, new(50e3, 0, 0))] };
        var whole = StaticAnalysis.Linear(frame);
        var part = Keep(frame, id => id is >= 6 and <= 10);
        int[] cuts = [4, 5, 6, 7, 9];
        part = part with
        {
            Loads = [],
            Nodes = [.. part.Nodes.Select(node => cuts.Contains(node.Id) || node.Id == 8 ? node with { Fixed = Freedoms.All } : node)],
            SupportMovements = [.. cuts.Append(8).Select(id => new SupportMovement(id, whole.Nodes[id].Displacement, whole.Nodes[id].Rotation))],
        };
        var driven = StaticAnalysis.Linear(part);
        return
        [
            new("column force, kN", whole.Members[7].Axial / 1000, driven.Members[7].Axial / 1000, 0),
            new("beam end moment, kN m", whole.Members[9].Sections[0].StrongMoment / 1000, driven.Members[9].Sections[0].StrongMoment / 1000, 0),
        ];
    }

    /// <summary>The first storey alone under its weight, plus the whole frame under the second storey's.</summary>
    private static Figure[] Built()
    {
        var frame = Plane(2);
        var staged = StaticAnalysis.Linear(new Erection(frame, [new("first"), new("second") { Added = [6, 7, 8, 9, 10] }]))[^1].State;
        var first = StaticAnalysis.Linear(Keep(frame, id => id <= 5));
        var second = StaticAnalysis.Linear(frame with
        {
            Members = [.. frame.Members.Select(m => m.Id > 5 ? m : m with { Section = Steel with { Material = Steel.Material with { Density = 0 } } })],
            LineLoads = [.. frame.LineLoads.Where(load => load.Member > 5)],
        });
        return
        [
            new("middle node sinks, mm", -1000 * (first.Nodes[5].Displacement.Z + second.Nodes[5].Displacement.Z), -1000 * staged.Nodes[5].Displacement.Z, 0.00321),
            new("column force, kN", (first.Members[1].Axial + second.Members[1].Axial) / 1000, staged.Members[1].Axial / 1000, 0.00036),
            new("upper beam's end moment, kN m", second.Members[9].Sections[0].StrongMoment / 1000, staged.Members[9].Sections[0].StrongMoment / 1000),
        ];
    }

    /// <summary>An elastic frame forgets its past, so it must end as one that never had the column.</summary>
    private static Figure[] Demolished()
    {
        var erection = new Erection(Plane(3), [new("whole"), new("without") { Removed = [2] }]);
        var without = Keep(Plane(3), id => id != 2);
        static double Sag(StaticState state) => -1000 * state.Nodes[5].Displacement.Z;
        return
        [
            new("linear sag, mm", Sag(StaticAnalysis.Linear(without)), Sag(StaticAnalysis.Linear(erection)[^1].State), 0),
            new("nonlinear sag, mm", Sag(Nonlinear(without)), Sag(StaticAnalysis.Nonlinear(erection)[^1].State), 0),
        ];
    }

    /// <summary>In tf and m, the vertical stiffness is 250 from bar 1, 256 from bars 2 and 3, and 144 from bars 4 and 5.</summary>
    private static Figure[] Truss()
    {
        var stages = StaticAnalysis.Linear(Model("staged-truss").Erection);
        double first = (10 - 0.25) / 506, third = first + 10.0 / 650, fourth = third + 256 * third / 394, last = fourth - 18.0 / 394;
        double Sag(int stage) => -1000 * stages[stage - 1].State.Nodes[1].Displacement.Z;
        return
        [
            new("stage 1: sag, mm", 1000 * first, Sag(1), 0.0021),
            new("stage 4: sag, mm", 1000 * fourth, Sag(4), 0.0012),
            new("stage 6: sag, mm", 1000 * last, Sag(6), 0.0021),
            new("stage 6: force in bar 4, tf", 200 * 0.6 * (last - first), stages[5].State.Members[4].Axial / Tf, 0.0089),
        ];
    }
}
