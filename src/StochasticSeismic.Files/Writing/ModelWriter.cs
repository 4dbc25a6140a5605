using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// Writes a frame as the text of a model file, which <see cref="ModelFile.Read(string, Action{string}?)"/> reads back with the same results.
/// Every node, member and shell is listed, so a short form such as [building] does not come back, and a very large mesh may pass the limit on a file's size.
/// </summary>
public static class ModelWriter
{
    private static readonly Place Nowhere = new("model");

    /// <exception cref="FrameException">The frame is not valid.</exception>
    public static string Text(Frame frame) => Text(new Erection(frame, []));

    /// <summary>With its stages.</summary>
    public static string Text(Erection erection)
    {
        var (frame, parts, sections) = (erection.Whole, new PartWriter(Amounts.Exact, Nowhere), new SectionWriter(Nowhere));
        var loaded = frame.LineLoads.Select(load => load.Member).Concat(frame.PointLoads.Select(load => load.Member)).ToHashSet();
        var groups = frame.Superelements.SelectMany((part, index) => part.Shells.Select(id => ("shell", id)).Concat(part.Solids.Select(id => ("solid", id))).Select(element => (element, index + 1))).ToDictionary();
        (string, object?) Superelement(ContinuumElement element) => ("superelement", groups.TryGetValue((element.Kind, element.Id), out int number) ? number : null);

        // The reader divides some members unless it is told not to.
        bool StatesDivisions(Member member) => member.Divisions > 1 || loaded.Contains(member.Id) || frame.Infills.Count > 0 || JointRules.NeedsTwoBars(member) || member.EndSection is not null;
        var root = Tables.Of(
            Nowhere,
            "",
            ("title", frame.Title.Length > 0 ? frame.Title : null),
            ("levels", frame.Levels),
            ("nodes", frame.Nodes.Select(parts.Of)),
            ("members", frame.Members.Select(member => parts.Of(member, (sections.NameOf(member.Section), member.EndSection is { } end ? sections.NameOf(end) : null), StatesDivisions(member)))),
            ("shells", frame.Shells.Select(shell => Tables.Of(Nowhere, "shells", [("id", shell.Id), ("nodes", shell.Nodes), .. parts.Keys(shell, sections.NameOf(shell.Material)), Superelement(shell)]))),
            ("solids", frame.Solids.Select(solid => Tables.Of(
                Nowhere, "solids", ("id", solid.Id), ("nodes", solid.Nodes), ("material", sections.NameOf(solid.Material)), ("weightless", solid.IsWeightless ? true : null), Superelement(solid)))),
            ("ribs", frame.Ribs.Where(rib => rib.Nodes.Count > 0).Select(rib => Tables.Of(Nowhere, "ribs", ("member", rib.Member), ("nodes", rib.Nodes)))),
            ("rigid_links", frame.RigidLinks.Where(link => link.Followers.Count > 0).Select(parts.Of)),
            ("rigid_floors", frame.RigidFloors.Select(parts.Of)),
            ("infills", frame.Infills.Select(infill => Tables.Of(Nowhere, "infills", ("corners", infill.Corners), ("thickness", Amounts.Exact.In(infill.Thickness, "mm")), ("masonry", sections.NameOf(infill.Masonry))))),
            ("loads", frame.Loads.Select(parts.Of)),
            ("line_loads", frame.LineLoads.Select(load => parts.Of(load, [load.Member]))),
            ("point_loads", frame.PointLoads.Select(parts.Of)),
            ("displacements", frame.SupportMovements.Select(parts.Of)),
            ("stages", erection.Stages.Select(stage => Of(stage, parts))),
            ("analysis", Analysis(frame).IfAny()),
            ("damping", Of(frame.Damping)));
        return new ModelLayout().Text(root.Put(sections.Definitions), []);
    }

    private static TomlTable Analysis(Frame frame) => Tables.Of(
        Nowhere,
        "analysis",
        ("gravity", frame.Gravity ? null : false),
        ("shear_deformation", frame.ShearDeformation ? null : false),
        ("plane", PartWriter.Plane(frame.Plane)),
        ("lean", frame.Lean == default ? null : (double[])[frame.Lean.X, frame.Lean.Y]));

    private static TomlTable? Of(Damping damping) => damping == Damping.None ? null : Tables.Of(
        Nowhere,
        "damping",
        damping.SecondFrequency is { } second
            ? [("kind", "rayleigh"), ("ratio", damping.Ratio), ("frequencies", (object?[])[Amounts.Exact.In(damping.Frequency, "Hz"), Amounts.Exact.In(second, "Hz")])]
            : [("ratio", damping.Ratio), ("frequency", Amounts.Exact.In(damping.Frequency, "Hz"))]);

    private static TomlTable Of(Stage stage, PartWriter parts) => Tables.Of(
        Nowhere,
        "stages",
        ("name", stage.Name),
        ("add", stage.Added),
        ("remove", stage.Removed),
        ("add_shells", stage.AddedShells),
        ("remove_shells", stage.RemovedShells),
        ("add_solids", stage.AddedSolids),
        ("remove_solids", stage.RemovedSolids),
        ("loads", stage.Loads.Select(parts.Of)),
        ("shorten", stage.Shortened.Select(item => Tables.Of(Nowhere, "stages.shorten", ("member", item.Member), ("by", Amounts.Exact.In(item.Length, "mm"))))));
}
