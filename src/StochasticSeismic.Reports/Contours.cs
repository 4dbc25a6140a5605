using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Reports;

/// <summary>Draws the results of shells and solids.</summary>
public static class Contours
{
    /// <summary>A contour plot of each displacement, resultant and stress that is not zero throughout, as PNG and as SVG. Gives their names, without the extensions.</summary>
    /// <param name="state">Of a frame with shells or solids.</param>
    /// <param name="folder">Where to write.</param>
    /// <param name="plane">If given, only the shells and the faces of solids that lie where the coordinate along axis 0, 1 or 2 has this value, in m.</param>
    /// <exception cref="FrameException">Nothing lies in that plane.</exception>
    public static IReadOnlyList<string> Write(StaticState state, OutputFolder folder, (int Axis, double At)? plane = null)
    {
        var mesh = new ResultMesh(state.Frame, state.Stresses);
        var faces = mesh.Faces(plane);
        if (faces.Count == 0 && plane is var (axis, at))
        {
            var near = mesh.Positions.Values.Select(position => Math.Round(position[axis], 3)).Distinct().OrderBy(other => Math.Abs(other - at)).Take(3).Select(other => Invariant($"{other}"));
            throw new FrameException(Invariant($"no shell and no face of a solid lies in the plane {"xyz"[axis]} = {at} m; the nearest nodes are at {string.Join(", ", near)} m"));
        }

        List<string> names = [];
        foreach (var field in ResultField.Of(mesh, state))
        {
            using var figure = ContourFigure.Of(mesh, faces, field);
            figure?.Save(folder, $"contour-{field.Key}");
            names.AddRange(figure is null ? [] : [$"contour-{field.Key}"]);
        }

        return names;
    }

    /// <summary>The text of a page that shows the frame in three dimensions, as <see cref="Report.View"/> does, with the results to choose from.</summary>
    public static string View(StaticState state) => ModelPage.Of(state.Frame, state);
}
