using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Verification;

/// <summary>How far Kz moves when each numerical choice is refined: the three-storey frame, with deletion on, under the same 32 motions.</summary>
internal static class Convergence
{
    public static void Print()
    {
        var frame = Case.Model("three-storey").Frame;
        Frame Divided(int divisions) => frame with
        {
            Members = [.. frame.Members.Select(member => member with
            {
                Divisions = divisions,
                Section = member.Section with { Material = member.Section.Material with { LimitPlasticStrain = member.Section.Material.YieldStress > 300e6 ? 0.139 : 0.168 } },
            })],
        };
        var campaign = new Campaign
        {
            Frame = Divided(1),
            K1 = 0.25,
            Search = new() { Tolerance = 0.005 },
            Sets = [new SyntheticSet("main y", 32, new BolotinProcess { DominantFrequency = ModalAnalysis.MainFrequency(frame, Freedoms.Y), Peak = 4 })],
        };

        double[] usual = Kz(campaign), halves = Kz(campaign with { Frame = Divided(2) });
        Console.WriteLine("| Change | Mean Kz moves by, % | Each Kz, on average, % | The worst, % |\n|---|--:|--:|--:|");
        Row("Step halved", usual, Kz(campaign with { Solver = new() { LargestStep = new ExplicitSolver(campaign.Frame).Step.Size / 2 } }));
        Row("Fibres doubled", usual, Kz(campaign with { Solver = new() { FibreRefinement = 2 } }));
        Row("Divisions from 1 to 2", usual, halves);
        Row("Divisions from 2 to 4", halves, Kz(campaign with { Frame = Divided(4) }));
    }

    private static double[] Kz(Campaign campaign) => [.. campaign.Run().Sets[0].Realisations.Select(realisation => realisation.Kz!.Value)];

    private static void Row(string change, double[] before, double[] after)
    {
        double[] moves = [.. before.Zip(after, (a, b) => 100 * Math.Abs(b / a - 1))];
        Console.WriteLine(Invariant($"| {change} | {100 * (after.Average() / before.Average() - 1):+0.0;-0.0} | {moves.Average():F1} | {moves.Max():F1} |"));
    }
}
