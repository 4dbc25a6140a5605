using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Finds the frames whose members lose their strength suddenly. The step that suits a ductile frame overstates their mean Kz by 3 to 4 %,
/// and half of it by 1 to 2 %: see docs/performance.md.
/// </summary>
internal static class Brittleness
{
    /// <summary>A step of this length, in s, is not shortened further.</summary>
    private const double ShortEnough = 0.0004;

    /// <summary>The stress of hardened bars over their yield stress.</summary>
    private const double Hardened = 1.25;

    /// <summary>The step that a frame needs, given the one that would do if it were ductile.</summary>
    public static double Step(Mesh mesh, DynamicBar[] bars, double usual) =>
        usual > ShortEnough && Array.Exists(bars, bar => IsCrackingBrace(bar.Bar.Member) || FailsInShear(mesh, bar)) ? Math.Max(usual / 2, ShortEnough) : usual;

    private static bool IsCrackingBrace(Member member) => member is { Section.Material.IsTested: true, Divisions: > 1 } && (member.Releases == (Release.Both, Release.Both) || member.Bow != default);

    /// <summary>Whether the shear that its hinges can bring exceeds what is left of its strength once they have turned, in a plane that it can bend in.</summary>
    private static bool FailsInShear(Mesh mesh, DynamicBar bar)
    {
        if (bar.Law?.Concrete is not { Shear: { } shear } law || (law.A ?? law.B) is not { } hinge)
        {
            return false;
        }

        var member = mesh.Concrete[bar.Bar.Member.Id];
        bool Fails(ShearStrength strength, Numerics.Vector3D sway, double depth, Func<Fibre, double> lever)
        {
            // The bars are pairs. The load stands at the middle of a block of concrete that just bears it.
            double moment = Hardened * hinge.Cage.Steel.Steel.YieldStress!.Value * hinge.Cage.Bars.Sum(pair => 2 * pair.Area * Math.Abs(lever(pair))) + member.Load * depth / 2 * Math.Max(0, 1 - member.LoadRatio);
            double worn = Math.Min(strength.Fresh.Concrete + strength.Fresh.Ties - strength.Loss.Concrete - strength.Loss.Ties, strength.InSpan.Concrete + strength.InSpan.Ties);
            return Enumerable.Range(0, 3).Any(axis => !mesh.Frame.HeldByPlane.Has(axis) && Math.Abs(sway[axis]) > 1e-6)
                && moment / member.Span.Shear > Math.Min(strength.Most, worn + strength.Strut * Math.Min(member.Load, strength.HeaviestLoad));
        }

        // A floor keeps its beams from bending sideways.
        return Fails(shear.Strong, bar.Bar.Web, hinge.Cage.Shape.Depth, pair => pair.Z)
            || (Math.Abs(bar.Bar.Axis.Z) > 0.5 && Fails(shear.Weak, bar.Bar.Web.Cross(bar.Bar.Axis), hinge.Cage.WebWidth, pair => pair.Y));
    }
}
