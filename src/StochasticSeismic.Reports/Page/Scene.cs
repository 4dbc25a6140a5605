using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>What viewer.js draws: a frame, and clips of it moving.</summary>
internal static class Scene
{
    /// <summary>The viewer's controls, with a choice among the clips that have these names.</summary>
    public static Html Viewer(string[] clips)
    {
        static Html Toggle(string name, string label, bool on) => Html.Of($"<label><input type=\"checkbox\" id=\"{name}\" {(on ? "checked" : "")}> {label}</label>");
        bool alone = clips.Length == 0;
        return Html.Of(
            $"""
            <div id="viewer">
            <div class="controls" {(alone ? "hidden" : "")}>
            <select id="clip" aria-label="{Voice.Pick("What to show", "Что показать")}">{clips.Select((name, index) => Html.Of($"<option value=\"{index}\">{name}</option>"))}</select>
            <button id="play" data-play="{Voice.Pick("Play", "Пуск")}" data-pause="{Voice.Pick("Pause", "Пауза")}"></button>
            <input id="time" type="range" min="0" value="0" aria-label="{Voice.Pick("Time", "Время")}">
            <output id="clock" data-unit="{Voice.Pick("s", "с")}"></output>
            </div>
            <div class="controls" id="results" hidden>
            <select id="field" aria-label="{Voice.Pick("Result", "Результат")}"><option value="">{Voice.Pick("Mesh alone", "Только сетка")}</option></select>
            {Toggle("deformed", Voice.Pick("Deformed", "Деформированная схема"), false)}
            <label>{Voice.Pick("Cut off above", "Срезать сверху")} <input id="height" type="range" min="0" max="1000" value="1000"></label>
            </div>
            <canvas id="picture" tabindex="0" role="img" aria-label="{Voice.Pick("The frame in three dimensions", "Каркас в трёх измерениях")}"></canvas>
            <div class="controls">
            {Toggle("nodes", Voice.Pick("Node numbers", "Номера узлов"), alone)}
            {Toggle("members", Voice.Pick("Member numbers", "Номера стержней"), false)}
            {Toggle("levels", Voice.Pick("Levels", "Уровни"), alone)}
            {Toggle("sections", Voice.Pick("Sections", "Сечения"), alone)}
            <span><button id="closer" aria-label="{Voice.Pick("Zoom in", "Приблизить")}">+</button>
            <button id="farther" aria-label="{Voice.Pick("Zoom out", "Отдалить")}">−</button></span>
            <span class="hint">{Voice.Pick("Drag to turn; hold Shift to move.", "Тяните, чтобы повернуть; с клавишей Shift — чтобы сдвинуть.")}</span>
            </div>
            </div>
            """);
    }

    public static JsonObject Of(Frame frame, IEnumerable<JsonObject> clips, StaticState? state = null)
    {
        var index = frame.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        var layout = JointLayout.Of(frame);
        var mesh = frame.HasElements ? new ResultMesh(frame, state?.Stresses) : null;
        return new()
        {
            ["nodes"] = Json.List(frame.Nodes, node => new JsonObject
            {
                ["id"] = node.Id,
                ["at"] = Rounded(node.Position),
                ["support"] = node.Fixed == Freedoms.All ? "fixed" : node.Fixed != Freedoms.None ? "pinned" : node.Spring != default || node.RotationalSpring != default ? "spring" : null,
                ["panel"] = node.PanelZone is not null,
            }),
            ["members"] = Json.List(frame.Members, member =>
            {
                Vector3D axis = frame.Nodes[index[member.End]].Position - frame.Nodes[index[member.Start]].Position;
                var shape = member.SectionAt(0.5).Shape;
                return new JsonObject
                {
                    ["id"] = member.Id,
                    ["ends"] = new JsonArray(index[member.Start], index[member.End]),
                    ["web"] = Rounded(member.WebAcross(1 / axis.Length * axis)),
                    ["shape"] = shape.Match(wideFlange: _ => "I", box: _ => "box", pipe: _ => "pipe", open: _ => "open", solid: solid => solid is SolidCircle ? "pipe" : "box"),
                    ["outline"] = shape is TeeBeam tee ? Outline(tee) : shape is OpenShape open ? Outline(open) : null,
                    ["aspect"] = Math.Round(shape.Width / shape.Depth, 2),
                    ["pins"] = new JsonArray((member.Releases.Start | member.StartRelease) != Release.None, (member.Releases.End | member.EndRelease) != Release.None),
                    ["rod"] = member.IsTensionOnly,
                    ["joints"] = Json.List(layout is null ? [] : (EndLayout[])[layout.EndOf(member, member.Start), layout.EndOf(member, member.End)], end => Of(end, axis.Length)),
                };
            }),
            ["infills"] = Json.List(frame.Infills, infill => Json.List(infill.Corners, id => index[id])),
            ["faces"] = Json.List(mesh?.Faces() ?? [], face => Json.List(face, point => point)),
            ["corners"] = Json.List(mesh?.Points ?? [], point => index[point.Node]),
            ["results"] = mesh is null || state is null ? null : Results(frame, mesh, state),
            ["levels"] = Json.List(new StoreyLayout(frame).Levels, level => new JsonObject { ["z"] = level, ["label"] = Voice.Say($"{level:0.###} m", $"{level:0.###} м") }),
            ["clips"] = Json.List(clips, clip => clip),
        };
    }

    /// <summary>Displacements are 16-bit multiples of a unit. A bar turns red, and goes, once and for good, so each has only the frames at which it does.</summary>
    public static JsonObject Clip(CollapseClip replay)
    {
        var (points, snapshots) = (replay.History.Points, replay.Snapshots);

        // Debris may fall for kilometres; it need not cost the frame its resolution.
        double unit = points.Max(point => (point - points[0]).Length) / 20_000;
        var moves = new short[3 * points.Count * snapshots.Count];
        for (int i = 0; i < moves.Length; i++)
        {
            moves[i] = (short)Math.Clamp(Math.Round(snapshots[i / 3 / points.Count].Displacements[i / 3 % points.Count][i % 3] / unit), -short.MaxValue, short.MaxValue);
        }

        int FirstWith(int bar, Func<double?, bool> test) => snapshots.TakeWhile(snapshot => !test(snapshot.PlasticStrains[bar])).Count();
        return new()
        {
            ["points"] = Json.List(points, Rounded),
            ["bars"] = Json.List(replay.History.Bars.Index().Where(bar => bar.Item.Member >= 0), bar =>
                new JsonArray(bar.Item.From, bar.Item.To, FirstWith(bar.Index, strain => strain > CollapseClip.Marked), FirstWith(bar.Index, strain => strain is null))),
            ["lost"] = Json.List(replay.History.Result.LostInfills, loss => new JsonArray(loss.Infill - 1, snapshots.Count(snapshot => snapshot.Time < loss.Time))),
            ["times"] = Json.List(snapshots, snapshot => Math.Round(snapshot.Time, 3)),
            ["unit"] = unit,
            ["moves"] = Convert.ToBase64String(MemoryMarshal.AsBytes(moves.AsSpan())),
        };
    }

    /// <summary>A mode, as the movement of each node at its largest, which is 1.</summary>
    public static JsonObject Clip(IReadOnlyList<Vector3D> shape)
    {
        double largest = Math.Max(shape.Max(moved => moved.Length), 1e-300);
        return new() { ["shape"] = Json.List(shape, moved => Rounded(1 / largest * moved)) };
    }

    /// <summary>The displacements of the nodes, with the largest as 1, and each result at the corners of the faces, to four digits of its largest.</summary>
    private static JsonObject Results(Frame frame, ResultMesh mesh, StaticState state)
    {
        var results = Clip([.. frame.Nodes.Select(node => state.Nodes.GetValueOrDefault(node.Id)?.Displacement ?? default)]);
        results["colours"] = Json.List(ResultField.Colours, colour => colour);
        results["fields"] = Json.List(ResultField.Of(mesh, state), field =>
        {
            double unit = field.Values.Max(value => Math.Abs(value ?? 0)) / 1e4;
            return new JsonObject { ["title"] = field.Title, ["unit"] = unit, ["values"] = Json.List(field.Values, value => value is { } known ? (int)Math.Round(known / unit) : null) };
        });
        return results;
    }

    /// <summary>In halves of its width and of its depth.</summary>
    private static JsonArray Outline(TeeBeam tee)
    {
        double web = Math.Round(tee.WebWidth / tee.Width, 2), under = Math.Round(1 - 2 * tee.FlangeThickness / tee.Depth, 2);
        (double Y, double Z)[] corners = [(-1, 1), (1, 1), (1, under), (web, under), (web, -1), (-web, -1), (-web, under), (-1, under), (-1, 1)];
        return Json.List(corners, corner => new JsonArray(corner.Y, corner.Z));
    }

    /// <summary>Likewise, about its centroid, with each of its parts closed.</summary>
    private static JsonArray Outline(OpenShape shape) => Json.List(
        shape.Corners.SelectMany(part => part.Append(part[0])).Select(corner => (Y: Math.Round(2 * corner.Y / shape.Width, 1), Z: Math.Round(2 * corner.Z / shape.Depth, 1))).Aggregate(
            new List<(double Y, double Z)>(), (corners, next) => corners is [.., var last] && last == next ? corners : [.. corners, next]),
        corner => new JsonArray(corner.Y, corner.Z));

    /// <summary>With its positions as shares of its member's length, from its own node.</summary>
    private static JsonObject Of(EndLayout end, double length) =>
        new() { ["offset"] = Math.Round(end.Offset / length, 4), ["connection"] = end.Connection is not null, ["cut"] = end.Cut is null ? null : Math.Round(end.Reach / length, 4) };

    private static JsonArray Rounded(Vector3D v) => new(Math.Round(v.X, 4), Math.Round(v.Y, 4), Math.Round(v.Z, 4));
}
