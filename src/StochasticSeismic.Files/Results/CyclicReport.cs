using System.Text.Json.Nodes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The result of driving a node along a path, as JSON and as a table.</summary>
internal static class CyclicReport
{
    public static JsonObject ToJson(CyclicResult result, CyclicComparison? comparison) => new()
    {
        ["end"] = Words.Code(result.End),
        ["lost"] = result.IsLost,
        ["reason"] = result.Reason,
        ["last_displacement_m"] = result.LastDisplacement,
        ["node"] = result.Node,
        ["direction"] = Words.Code(result.Direction),
        ["held_while_loaded"] = result.WasHeldWhileLoaded,
        ["greatest_force_n"] = result.Curve.Max(point => (double?)point.Force),
        ["least_force_n"] = result.Curve.Min(point => (double?)point.Force),
        ["dissipated_energy_j"] = result.Curve is [.., var last] ? last.DissipatedEnergy : null,
        ["deleted"] = Json.List(result.Deletions, deletion => deletion.Member),
        ["deleted_at_row"] = Json.List(result.Deletions, deletion => deletion.Point + 1),
        ["broken"] = Json.List(result.Breaks, broken => new JsonObject { ["member"] = broken.Connection.Member, ["node"] = broken.Connection.Node, ["row"] = broken.Point + 1 }),
        ["lost_infills"] = Json.List(result.LostInfills, loss => new JsonObject { ["infill"] = loss.Infill, ["row"] = loss.Point + 1 }),
        ["failure_mode"] = result.FailureName,
        ["failures"] = Json.List(result.Failures, each => new JsonObject { ["member"] = each.Failure.Member, ["mode"] = each.Failure.Name, ["row"] = each.Point + 1 }),
        ["past_euler_load"] = Json.List(result.PastEulerLoad, member => member),
        ["retries"] = result.Retries,
        ["score"] = comparison?.Score is not { } score ? null : new JsonObject
        {
            ["of"] = Words.Code(comparison.Measured.Quantity),
            ["curve"] = score.Curve,
            ["peak"] = score.Peak,
            ["late_strength"] = score.LateStrength,
        },
        ["curve"] = Curve(result),
    };

    public static string ToCsv(CyclicResult result)
    {
        var columns = Columns(result);
        return Csv.Write([.. columns.Select(column => column.Name)], result.Curve.Select(point => columns.Select(column => Numbers.Exact(column.Value(point))).ToArray()));
    }

    private static JsonArray Curve(CyclicResult result)
    {
        var columns = Columns(result);
        return Json.List(result.Curve, point => new JsonObject(columns.Select(column => KeyValuePair.Create(column.Name, (JsonNode?)column.Value(point)))));
    }

    private static List<(string Name, Func<CyclicPoint, double> Value)> Columns(CyclicResult result)
    {
        List<(string, Func<CyclicPoint, double>)> columns =
        [
            ("displacement_m", point => point.Displacement), ("force_n", point => point.Force), ("dissipated_energy_j", point => point.DissipatedEnergy),
            ("x_m", point => point.Movement.X), ("y_m", point => point.Movement.Y), ("z_m", point => point.Movement.Z),
        ];
        if (result.Cantilever is { } cantilever)
        {
            columns.Insert(2, ("moment_n_m", cantilever.BaseMoment));
        }

        return columns;
    }
}
