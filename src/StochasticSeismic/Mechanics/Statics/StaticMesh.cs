using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Static analyses need no time step, so they divide the members finely without being asked.</summary>
internal static class StaticMesh
{
    /// <summary>
    /// Each member but an undivided truss bar gets at least 16 pieces in a frame of up to 40 members, 8 in one of up to 100, and 4 beyond.
    /// Four already give a clamped column's buckling load within 1 %; more follow the spread of yielding better.
    /// </summary>
    public static Mesh Of(Frame frame) => new(frame, member => Pieces(frame, member));

    /// <summary>Likewise, but concrete keeps its own divisions, or two. Its yielding does not spread, and a shear crack needs a bar that is long beside its slip.</summary>
    public static Mesh ForYielding(Frame frame) => new(frame, member => member.Section.Material.IsConcrete && !member.IsAxialBar ? Math.Max(2, member.Divisions) : Pieces(frame, member));

    /// <summary>Multiplies the number of fibres, likewise.</summary>
    public static int FibreRefinement(Frame frame) => frame.Members.Count <= 40 ? 2 : 1;

    private static int Pieces(Frame frame, Member member)
    {
        int least = frame.Members.Count <= 40 ? 16 : frame.Members.Count <= 100 ? 8 : 4;
        return member.IsAxialBar ? 1 : (least + member.Divisions - 1) / member.Divisions * member.Divisions;
    }
}
