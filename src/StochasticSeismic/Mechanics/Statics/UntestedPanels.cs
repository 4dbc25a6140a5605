using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Finds the panel zones that were sheared further than their law is known to hold. It hardens for ever, so a frame that leans on them does too well.</summary>
public static class UntestedPanels
{
    /// <summary>In yield strains: the furthest of the tests that the law agrees with. In two that went to 60 it gives 1.6 and 2.1 times the measured shear.</summary>
    internal const double FurthestTested = 22;

    /// <summary>What to tell the user of such panels, given by the ids of their nodes; null if there are none.</summary>
    public static string? Warning(IReadOnlyCollection<int> nodes) => nodes.Count == 0 ? null
        : Invariant($"the panel {(nodes.Count == 1 ? "zone of node" : "zones of nodes")} {StraightMembers.Named(nodes)} went past {FurthestTested} times the yield strain, further than in the tests that confirm the law; ")
            + "a panel never buckles or breaks, so the result may be too favourable: add a doubler, or compare with hardening = 0 and with no panel zones";

    /// <summary>The ids of their nodes, rising.</summary>
    /// <param name="mesh">The frame.</param>
    /// <param name="strains">The greatest shear strain of each of its panels, in their order.</param>
    internal static int[] Of(Mesh mesh, IEnumerable<double> strains) =>
    [
        .. from each in mesh.Panels.Zip(strains)
           let panel = (Panel)mesh.Joints[each.First.Joint].Owner
           where each.Second > FurthestTested * (panel.Strong ?? panel.Weak)!.Law.YieldStrain
           orderby each.First.Node
           select each.First.Node,
    ];
}
