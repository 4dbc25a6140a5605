using System.Text.Json.Nodes;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Files;

/// <summary>The results of shells and solids as JSON.</summary>
internal static class ElementJson
{
    /// <summary>Adds the fields shell_nodes and solid_nodes, if there are any.</summary>
    public static JsonObject With(this JsonObject json, ElementStresses stresses)
    {
        if (stresses.Shells.Count + stresses.Solids.Count == 0)
        {
            return json;
        }

        json["shell_nodes"] = Json.List(stresses.Shells, at => new JsonObject
        {
            ["node"] = at.Node,
            ["shells"] = Json.List(at.Shells, id => id),
            ["axis"] = Json.Of(at.AxisX),
            ["normal"] = Json.Of(at.Normal),
            ["force"] = Of(at.Force),
            ["moment"] = Of(at.Moment),
            ["shear"] = new JsonArray(at.Shear.X, at.Shear.Y),
            ["top"] = Of(at.Top),
            ["bottom"] = Of(at.Bottom),
        });
        json["solid_nodes"] = Json.List(stresses.Solids, at => new JsonObject
        {
            ["node"] = at.Node,
            ["solids"] = Json.List(at.Solids, id => id),
            ["stress"] = new JsonArray(at.Direct.X, at.Direct.Y, at.Direct.Z, at.Shear.X, at.Shear.Y, at.Shear.Z),
        });
        return json;
    }

    private static JsonArray Of(PlaneTensor tensor) => new(tensor.X, tensor.Y, tensor.XY);
}
