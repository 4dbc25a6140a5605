using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// Writes the sections of concrete bars, and the struts of infills. A bar is a force-based element with a fibre section at each of our hinges, over that hinge's length,
/// in series with our elastic core. The fibres have the laws that are usual in OpenSees, and none of our fitted ones.
/// </summary>
/// <param name="mesh">The frame.</param>
/// <param name="script">Receives the lines.</param>
/// <param name="uniaxial">Writes a material, and gives its tag.</param>
/// <param name="nextTag">Gives the tag for a new section.</param>
/// <param name="withShear">Adds the flexibility in shear to a section, by its tag.</param>
/// <param name="isFast">Whether to write fewer fibres.</param>
internal sealed class OpenSeesConcrete(Mesh mesh, TclScript script, Func<OpenSeesMaterial, int> uniaxial, Func<int> nextTag, Func<Section, int, int> withShear, bool isFast)
{
    /// <summary>The strain at which the cover has spalled; that at which bars reach their tensile strength; and one that no core reaches.</summary>
    private const double Spalled = 0.006, Hardened = 0.05, Never = 1;

    /// <summary>The share of its strength that a spalled cover keeps, and that a strut has in tension or when it is crushed. Newton's method needs some.</summary>
    private const double Trace = 1e-3;

    /// <summary>A hinge adds no twist, so it is so many times as stiff in torsion as its member.</summary>
    private const double Rigid = 100;

    private readonly HingeLaws laws = new(mesh, 0.5, isFast ? 1 : 2, StrainMeasure.Accumulated);
    private readonly Dictionary<Cage, int> fibreSections = [];
    private readonly Dictionary<int, int> cores = [];

    public static IEnumerable<string> Differences(Frame frame) =>
    [
        .. !frame.HasConcrete ? [] : (string[])
        [
            "in the script a concrete member never fails in shear and never loses its axial load, so it suits only a frame whose ties prevent that",
            "in the script a concrete hinge has a Concrete02 cover, a Concrete04 core by Mander and Steel02 bars; its bars neither buckle nor break, and no member is deleted",
        ],
        .. frame.Infills.Count == 0 ? [] : (string[])["in the script the struts of an infill are crushed one by one, and the panel is never lost as a whole"],
    ];

    /// <summary>The material of a strut, for the area of its section. Its reloading is pinched flat, which stands for the gap.</summary>
    public static OpenSeesMaterial Strut(Bar bar)
    {
        var law = bar.Member.Strut!;
        double stress = law.Strength / bar.Member.Section.Shape.Area, cracking = law.Cracking / bar.Length, peak = law.Peak / bar.Length, spent = law.Spent / bar.Length;

        // With another initial slope in tension, the material unloads wrongly when a gap opens or closes within one step.
        double[] tension = [Trace * stress, Trace / StrutLaw.CrackingShare * cracking, 1.01 * Trace * stress, peak, 1.02 * Trace * stress, spent];
        double[] compression = [-StrutLaw.CrackingShare * stress, -cracking, -stress, -peak, -Trace * stress, -spent];
        return new("Hysteretic", [.. tension, .. compression, 1 - Trace, Trace, 0, 0]);
    }

    /// <summary>The section of a truss bar.</summary>
    public int Truss(Bar bar) => Fibres(bar, laws.For(bar)!.Concrete!.A!.Cage);

    /// <summary>Two Gauss points that integrate the core exactly, and a point for each hinge. The weights add up to more than 1, since the hinges add to the core.</summary>
    public string Integration(Bar bar)
    {
        var law = laws.For(bar)!.Concrete!;
        int core = Core(bar);

        // At an end, the length over which our bars strain elastically, their slip included, gives the member our stiffness at yield.
        // A hinge within the span stands for the yielding on both its sides, and its whole length would soften the member too much.
        (int, double, double)[] Hinge(ConcreteHinge? hinge, double at) =>
            hinge is null ? [] : [(Fibres(bar, hinge.Cage), at, Math.Max(hinge.BarSlice, hinge.Length / 2) / bar.Length)];
        (int Section, double At, double Weight)[] points = [.. Hinge(law.A, 0), (core, 0.5 - Math.Sqrt(1.0 / 12), 0.5), (core, 0.5 + Math.Sqrt(1.0 / 12), 0.5), .. Hinge(law.B, 1)];
        double[] numbers = [points.Length, .. points.Select(point => (double)point.Section), .. points.Select(point => point.At), .. points.Select(point => point.Weight)];
        return $"UserDefined {string.Join(' ', numbers.Select(number => Invariant($"{number:G9}")))}";
    }

    /// <summary>Mander's curve for a core under a pressure; or the cover, without one. Neither carries tension.</summary>
    private static OpenSeesMaterial Concrete(Material concrete, double? pressure)
    {
        double strength = concrete.CompressiveStrength!.Value, peak = Math.Max(0.002, 1.2 * strength / concrete.ElasticModulus);
        if (pressure / strength is not { } ratio)
        {
            double atPeak = 2 * strength / concrete.ElasticModulus;
            return new("Concrete02", [-strength, -atPeak, -Trace * strength, -Math.Max(Spalled, 1.5 * atPeak), 0.1, 0, concrete.ElasticModulus]);
        }

        double gain = -1.254 + 2.254 * Math.Sqrt(1 + 7.94 * ratio) - 2 * ratio;
        return new("Concrete04", [-gain * strength, -peak * (1 + 5 * (gain - 1)), -Never, concrete.ElasticModulus]);
    }

    private static OpenSeesMaterial Bars(Material steel)
    {
        double yieldStress = steel.YieldStress!.Value, reserve = (steel.UltimateStress ?? ConcreteHinge.UsualReserve * yieldStress) - yieldStress;
        return new("Steel02", [yieldStress, steel.ElasticModulus, Math.Max(Trace, reserve / (Hardened * steel.ElasticModulus)), 18, 0.925, 0.15]);
    }

    private int Core(Bar bar)
    {
        if (!cores.TryGetValue(bar.Member.Id, out int tag))
        {
            var (_, shape, material) = bar.Member.Section;
            double stiffening = ConcreteConstants.Fitted.CoreStiffness, area = shape.Area / (mesh.Concrete[bar.Member.Id].IsInFloor ? ConcreteMember.FreeGrowth : 1);
            double weak = stiffening * bar.Cracking.Weak * shape.WeakInertia, strong = stiffening * bar.Cracking.Strong * shape.StrongInertia;
            double torsion = Math.Min(bar.Cracking.Strong, bar.Cracking.Weak) * bar.TorsionConstant;
            script.Line($"section Elastic {tag = nextTag()} {material.ElasticModulus} {area} {weak} {strong} {material.ShearModulus} {torsion}");
            cores[bar.Member.Id] = tag = withShear(bar.Member.Section, tag);
        }

        return tag;
    }

    private int Fibres(Bar bar, Cage cage)
    {
        if (!fibreSections.TryGetValue(cage, out int tag))
        {
            var (name, _, material) = bar.Member.Section;
            script.Comment(name);
            var concretes = cage.Concrete.GroupBy(patch => patch.Pressure, patch => patch.Pair).Select(alike => (Material: uniaxial(Concrete(material, alike.Key)), Pairs: alike.ToArray()));
            (int Material, Fibre[] Pairs)[] groups = [.. concretes, (uniaxial(Bars(cage.Steel.Steel)), cage.Bars)];
            script.Line($"section Fiber {fibreSections[cage] = tag = nextTag()} -GJ {Rigid * material.ShearModulus * bar.TorsionConstant} {{");
            foreach (var (law, pair, sense) in from alike in groups from pair in alike.Pairs where pair.Area > 0 from sense in (int[])[1, -1] select (alike.Material, pair, sense))
            {
                script.Line($"  fiber {sense * pair.Y:G9} {pair.Z:G9} {pair.Area:G9} {law}");
            }

            script.Block("}");
        }

        return tag;
    }
}
