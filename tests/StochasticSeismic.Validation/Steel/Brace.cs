using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Validation;

/// <summary>A brace that was cycled along its axis. Its model is a pinned, bowed truss member, as a user would give it.</summary>
/// <param name="Name">Its file's, without the extension.</param>
/// <param name="Source">The experimenters.</param>
/// <param name="Section">Its section and steel.</param>
/// <param name="Length">Over which its elongation was measured, in m.</param>
/// <param name="BucklingShare">The part of that between its pins. The rest is elastic.</param>
/// <param name="Path">Its elongations, in m.</param>
/// <param name="Measured">Its forces, in N, with tension positive.</param>
internal sealed record Brace(string Name, string Source, Section Section, double Length, double BucklingShare, double[] Path, double[] Measured)
{
    /// <summary>A gusseted brace buckles over about this share of the distance between its work points. It is a rule of design offices, and was not measured.</summary>
    public const double GussetedShare = 0.8;

    /// <summary>A broken brace never again carries this share of its peak tension.</summary>
    private const double Broken = 0.3;

    private const double Bow = 1.0 / 1000;

    public int Divisions { get; init; } = 4;

    /// <summary>Until the real brace broke, in m; null if it still carried a tension when it was longest.</summary>
    public double? MeasuredTravel => LastTension(Measured) < Array.IndexOf(Path, Path.Max()) ? TravelToLastTension(Path, Measured) : null;

    /// <summary>The strut and the two braces. Their tensile strengths were not reported: 1.35 fy is usual for rolled steel, and 1.2 fy for a cold-formed tube.</summary>
    public static Brace[] In(string folder)
    {
        static Shape Rolled(string name) => SectionCatalogue.BuiltIn.Find(name)[0].Shape;
        Brace Read(string file, string source, Shape shape, double yieldStress, double ratio, double length, double share)
        {
            double[][] columns = Specimen.Columns(System.IO.Path.Combine(folder, file + ".csv"));
            var steel = new Material { ElasticModulus = 200e9, YieldStress = yieldStress, UltimateStress = ratio * yieldStress, Behaviour = SteelBehaviour.Tested };
            return new(System.IO.Path.GetFileName(file), source, new(file, shape, steel), length, share, [.. columns[0].Select(mm => mm / 1000)], [.. columns[1].Select(kN => kN * 1000)]);
        }

        return
        [
            Read("struts/black1980_strut3", "Black, Wenger and Popov 1980", Rolled("W6X20"), 277e6, 1.35, 3.070, 1),
            Read("braces/NCBF1_HSS6x6", "frame NCBF1", new Box(0.1524, 0.1524, 0.00442, 0.00884), 337.8e6, 1.2, 4.135, GussetedShare),
            Read("braces/TCBF3_W8X28", "frame TCBF3", Rolled("W8X28"), 372.3e6, 1.35, 4.101, GussetedShare),
        ];
    }

    /// <summary>The forces that <c>cyclic</c> gives; zero once the brace is lost.</summary>
    public double[] Predicted(SteelConstants constants)
    {
        const Freedoms Guided = Freedoms.All & ~Freedoms.X;
        var stub = Section with { Material = new() { ElasticModulus = Section.Material.ElasticModulus } };
        Node[] nodes = [new(1, default) { Fixed = Freedoms.All }, new(2, new(BucklingShare * Length, 0, 0)) { Fixed = Guided }, new(3, new(Length, 0, 0)) { Fixed = Guided }];
        Member[] members = [new(1, 1, 2, Section) { Kind = MemberKind.Truss, Divisions = Divisions, Bow = (0, Bow) }, new(2, 2, 3, stub) { Kind = MemberKind.Truss }];
        int count = BucklingShare < 1 ? 2 : 1;
        var frame = new Frame { Nodes = nodes[..(count + 1)], Members = members[..count], Gravity = false };
        var result = new CyclicLoading(count + 1, Freedoms.X, Path) { Settings = new() { Steel = constants } }.Run(frame);
        return result.End == CyclicEnd.Failed
            ? throw new InvalidOperationException($"{Name}: {result.Reason}")
            : [.. result.Curve.Select(point => point.Force), .. new double[Path.Length - result.Curve.Count]];
    }

    /// <summary>The travel until our brace breaks, in m. If it outlasts the test, the test's widest cycle is repeated until it does.</summary>
    public double TravelToBreak(SteelConstants constants)
    {
        double[] leg = MathNet.Numerics.Generate.LinearSpaced(40, Path.Min(), Path.Max());
        double[] path = [.. Path, .. Enumerable.Repeat<double[]>([.. leg, .. leg.Reverse()], 10).SelectMany(cycle => cycle)];
        return TravelToLastTension(path, (this with { Path = path }).Predicted(constants));
    }

    private static int LastTension(double[] forces)
    {
        double least = Broken * forces.Max();
        return Array.FindLastIndex(forces, force => force > least);
    }

    private static double TravelToLastTension(double[] path, double[] forces) => Enumerable.Range(1, LastTension(forces)).Sum(i => Math.Abs(path[i] - path[i - 1]));
}
