using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes a mesh as an OpenSees model. Joint j of the mesh is node j + 1, and bar i is element i + 1.</summary>
internal sealed class OpenSeesModel(Mesh mesh, TestedSteelExport tested, TclScript script, bool isFast)
{
    /// <summary>Over the elastic modulus.</summary>
    private const double BrokenStiffness = 1e-6;

    private readonly Dictionary<(Section, bool, bool, double, BraceFatigue?), int> sections = [];
    private int lastNode = mesh.Joints.Count, lastElement = mesh.Bars.Count, lastTag;

    private OpenSeesJoints Joints => field ??= new(mesh, script, Node, () => ++lastElement, () => ++lastTag);

    private OpenSeesConcrete Concrete => field ??= new(mesh, script, Uniaxial, () => ++lastTag, WithShear, isFast);

    public void Write()
    {
        script.Block("wipe\nmodel basic -ndm 3 -ndf 6");
        script.Heading("Nodes. The model's own come first, in order; their ids follow the semicolons.");
        var equations = new Equations(mesh);
        foreach (var (j, joint) in mesh.Joints.Index().Take(mesh.PointCount))
        {
            script.Line($"node {j + 1} {TclScript.Of(joint.Position)} -mass {joint.MassOn(0)} {joint.MassOn(1)} {joint.MassOn(2)} {joint.MassOn(3)} {joint.MassOn(4)} {joint.MassOn(5)} ;# {joint.Name}");
            Fix(j + 1, i => equations[6 * j + i].Length == 0 && !joint.IsTied(i));
        }

        Joints.WritePanels();
        script.Heading("Members: one corotational force-based element, with 5 Lobatto points, for each piece; or an elastic one between IMK springs.");
        foreach (var (i, bar) in mesh.Bars.Index())
        {
            if (TestedSteelExport.HasSprings(bar.Member))
            {
                BetweenSprings(i + 1, bar, tested.Springs(i));
            }
            else if (bar.Member.Strut is { } strut)
            {
                script.Line($"element corotTruss {i + 1} {bar.A + 1} {bar.B + 1} {bar.Member.Section.Shape.Area} {Uniaxial(OpenSeesConcrete.Strut(bar))} -doRayleigh 1 ;# infill {strut.Infill}");
            }
            else if (bar.Member.Section.Material.IsConcrete)
            {
                OfConcrete(i + 1, bar);
            }
            else
            {
                Element(i + 1, bar);
            }
        }

        script.Heading("Springs and rigid floors.");
        double[] springs = mesh.Springs(), spin = LinearSystem.SpinRestraint(mesh, _ => true).Scaled(1e4);
        foreach (var (j, joint) in mesh.Joints.Index().Take(mesh.PointCount).Where(joint => Enumerable.Range(0, 6).Any(i => springs[6 * joint.Index + i] + spin[6 * joint.Index + i] > 0 && equations[6 * joint.Index + i].Length > 0)))
        {
            int ground = Node(joint.Position);
            Fix(ground, _ => true);
            Link(ground, j + 1, i => Spring(springs[6 * j + i] + spin[6 * j + i]), i => springs[6 * j + i] > 0, Vector3D.UnitX, Vector3D.UnitY);
        }

        foreach (int[] floor in mesh.Floors)
        {
            int master = Node(mesh.Joints[floor[0]].Position);
            Fix(master, i => !RigidFloor.Tied.Has(i) || mesh.Frame.HeldByPlane.Has(i));
            script.Line($"rigidDiaphragm 3 {master} {string.Join(' ', floor.Select(j => j + 1))}");
        }
    }

    private static OpenSeesMaterial? Spring(double stiffness) => stiffness > 0 ? new("Elastic", [stiffness]) : null;

    private void Fix(int node, Func<int, bool> held)
    {
        if (Enumerable.Range(0, 6).Any(held))
        {
            script.Line($"fix {node} {string.Join(' ', Enumerable.Range(0, 6).Select(i => held(i) ? 1 : 0))}");
        }
    }

    private int Node(Vector3D position)
    {
        script.Line($"node {++lastNode} {TclScript.Of(position)}");
        return lastNode;
    }

    private int Elastic(double stiffness)
    {
        script.Line($"uniaxialMaterial Elastic {++lastTag} {stiffness}");
        return lastTag;
    }

    /// <summary>A link of no length, with a material or none along and about each of its axes.</summary>
    private void Link(int from, int to, Func<int, OpenSeesMaterial?> material, Func<int, bool> damped, Vector3D x, Vector3D y)
    {
        int[] held = [.. Enumerable.Range(0, 6).Where(i => material(i) is not null)], materials = [.. held.Select(i => Uniaxial(material(i)!))];
        script.Line(
            $"element zeroLength {++lastElement} {from} {to} -mat {string.Join(' ', materials)} -dir {string.Join(' ', held.Select(i => i + 1))} -orient {TclScript.Of(x)} {TclScript.Of(y)} -doRayleigh {(held.Any(damped) ? 1 : 0)}");
    }

    private int SectionOf(Bar bar, Section section)
    {
        var fatigue = tested.Fatigue(bar);
        var key = (section, bar.IsTruss, bar.Member.IsTensionOnly, bar.TorsionConstant, fatigue);
        if (!sections.TryGetValue(key, out int sectionTag))
        {
            script.Comment(section.Name);
            sections[key] = sectionTag = bar.Member.IsTensionOnly ? Rod(section.Material) : bar.IsTruss ? Steel(section.Material, fatigue) : Fibres(section, bar.TorsionConstant, fatigue);
        }

        return sectionTag;
    }

    /// <summary>Lobatto's points. A reduced section stands at the two outer ones of five, and in a taper each has its own section.</summary>
    private string Integration(Bar bar, int sectionTag)
    {
        double[] points = [0, 0.5 - Math.Sqrt(3.0 / 28), 0.5, 0.5 + Math.Sqrt(3.0 / 28), 1];
        int[] tags = Array.ConvertAll(points, at => bar.Taper is { } taper ? SectionOf(bar, taper.SectionAt(at)) : at is 0 or 1 ? SectionOf(bar, bar.HingeSection) : sectionTag);
        return tags[0] == sectionTag && bar.Taper is null
            ? Invariant($"Lobatto {sectionTag} {(isFast ? 4 : 5)}")
            : Invariant($"UserDefined 5 {string.Join(' ', tags)} 0 {points[1]} 0.5 {points[3]} 1 0.05 {49.0 / 180} {16.0 / 45} {49.0 / 180} 0.05");
    }

    private void Element(int tag, Bar bar)
    {
        var section = bar.Member.Section;
        int sectionTag = SectionOf(bar, section);
        var (tipA, tipB) = Joints.Tips(bar);
        if (bar.IsTruss)
        {
            script.Line($"element corotTruss {tag} {tipA.Node} {tipB.Node} {section.Shape.Area} {sectionTag} -doRayleigh 1 ;# member {bar.Member.Id}");
            return;
        }

        int a = End(bar, tipA, bar.Pins.A), b = End(bar, tipB, bar.Pins.B);
        script.Line($"geomTransf Corotational {tag} {TclScript.Of(bar.Web)}");
        script.Line($"element forceBeamColumn {tag} {a} {b} {tag} {Integration(bar, sectionTag)} -iter 50 1e-12 ;# member {bar.Member.Id}");
    }

    private void OfConcrete(int tag, Bar bar)
    {
        if (bar.Taper is not null)
        {
            throw new FrameException(Invariant($"member {bar.Member.Id} is tapered and of concrete, which the export to OpenSees cannot take"), bar.Member);
        }

        var (tipA, tipB) = Joints.Tips(bar);
        if (bar.IsTruss)
        {
            script.Line($"element corotTrussSection {tag} {tipA.Node} {tipB.Node} {Concrete.Truss(bar)} -doRayleigh 1 ;# member {bar.Member.Id}");
            return;
        }

        int a = End(bar, tipA, bar.Pins.A), b = End(bar, tipB, bar.Pins.B);
        script.Line($"geomTransf Corotational {tag} {TclScript.Of(bar.Web)}");
        script.Line($"element forceBeamColumn {tag} {a} {b} {tag} {Concrete.Integration(bar)} -iter 50 1e-10 ;# member {bar.Member.Id}");
    }

    private void BetweenSprings(int tag, Bar bar, (HingeSprings? A, HingeSprings? B) springs)
    {
        var (_, shape, material) = bar.Member.Section;
        var (tipA, tipB) = Joints.Tips(bar);
        int a = End(bar, tipA, bar.Pins.A, springs.A), b = End(bar, tipB, bar.Pins.B, springs.B);
        var (strong, weak) = tested.Stiffening(bar);
        script.Line($"section Elastic {++lastTag} {material.ElasticModulus} {shape.Area} {weak * shape.WeakInertia} {strong * shape.StrongInertia} {material.ShearModulus} {bar.TorsionConstant}");
        int section = WithShear(bar.Member.Section, lastTag);
        script.Line($"geomTransf Corotational {tag} {TclScript.Of(bar.Web)}");

        // Three points integrate an elastic bar exactly.
        script.Line($"element forceBeamColumn {tag} {a} {b} {tag} Lobatto {section} 3 ;# member {bar.Member.Id}");
    }

    /// <summary>An end with a release or a hinge is a node of its own. Where it has neither, it is tied to the joint by springs a thousand times as stiff as the bar.</summary>
    private int End(Bar bar, (int Node, Vector3D Position) tip, Release release, HingeSprings? hinge = null)
    {
        if (release == Release.None && hinge is null)
        {
            return tip.Node;
        }

        int node = Node(tip.Position);
        Fix(node, i => mesh.Frame.HeldByPlane.Has(i));
        OpenSeesMaterial? along = Spring(1e3 * (1 / bar.Flexibility.Axial)), about = Spring(1e3 / bar.Flexibility.Strong.AA);
        OpenSeesMaterial?[] materials =
            [release.HasFlag(Release.Axial) ? null : along, along, along, release.HasFlag(Release.Torsion) ? null : about, release.HasFlag(Release.Strong) ? null : hinge?.Strong ?? about, release.HasFlag(Release.Weak) ? null : hinge?.Weak ?? about];
        Link(tip.Node, node, i => materials[i], _ => false, bar.Axis, bar.Web.Cross(bar.Axis));
        return node;
    }

    /// <summary>With a trace of stiffness beside it, so that a frame whose rods are all slack still has a solution.</summary>
    private int Rod(Material material)
    {
        int taut = Uniaxial(material.Law.OpenSeesTensionTwin), slack = Elastic(RodStiffness.Slack * material.ElasticModulus);
        script.Line($"uniaxialMaterial Parallel {++lastTag} {taut} {slack}");
        return lastTag;
    }

    /// <summary>A fibre that has broken keeps a trace of stiffness, so that a brace that has parted still has a solution.</summary>
    private int Steel(Material material, BraceFatigue? fatigue)
    {
        int steel = Uniaxial(material.Law.OpenSeesTwin);
        if (fatigue is not var (strain, exponent))
        {
            return steel;
        }

        script.Line($"uniaxialMaterial Fatigue {++lastTag} {steel} -E0 {strain} -m {exponent}");
        int tiring = lastTag, trace = Elastic(BrokenStiffness * material.ElasticModulus);
        script.Line($"uniaxialMaterial Parallel {++lastTag} {tiring} {trace}");
        return lastTag;
    }

    private int Uniaxial(OpenSeesMaterial twin)
    {
        script.Line($"uniaxialMaterial {twin.Name} {++lastTag} {string.Join(' ', twin.Arguments.Select(argument => Invariant($"{argument}")).Append(twin.Option).OfType<string>())}");
        return lastTag;
    }

    private int Fibres(Section section, double torsionConstant, BraceFatigue? fatigue)
    {
        var (_, shape, material) = section;
        int tag;
        if (!material.Law.Yields)
        {
            script.Line($"section Elastic {tag = ++lastTag} {material.ElasticModulus} {shape.Area} {shape.WeakInertia} {shape.StrongInertia} {material.ShearModulus} {torsionConstant}");
        }
        else
        {
            var fibres = isFast ? shape.CoarseFibres() : shape.StiffnessFibres();
            int steel = Steel(material, fatigue);
            double peakResidual = section.ResidualStress == 0 ? 0 : section.ResidualStress * material.YieldStress!.Value;
            int[] materials = [.. fibres.Select(fibre => Stressed(steel, peakResidual * shape.ResidualPattern(fibre)))];
            script.Line($"section Fiber {tag = ++lastTag} -GJ {material.ShearModulus * torsionConstant} {{");
            foreach (var (fibre, tagOfMaterial) in fibres.Zip(materials))
            {
                script.Line($"  fiber {fibre.Y:G9} {fibre.Z:G9} {fibre.Area:G9} {tagOfMaterial}");
            }

            script.Block("}");
        }

        return WithShear(section, tag);
    }

    private int WithShear(Section section, int tag)
    {
        var (_, shape, material) = section;
        if (!mesh.Frame.ShearDeformation || double.IsInfinity(shape.StrongShearArea))
        {
            return tag;
        }

        int weak = Elastic(material.ShearModulus * shape.WeakShearArea), strong = Elastic(material.ShearModulus * shape.StrongShearArea);
        script.Line($"section Aggregator {++lastTag} {weak} Vy {strong} Vz -section {tag}");
        return lastTag;
    }

    private int Stressed(int material, double stress)
    {
        if (stress == 0)
        {
            return material;
        }

        script.Line($"uniaxialMaterial InitStressMaterial {++lastTag} {material} {stress}");
        return lastTag;
    }
}
