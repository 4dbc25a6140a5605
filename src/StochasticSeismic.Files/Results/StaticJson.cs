using System.Text.Json.Nodes;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A frame in equilibrium, as JSON.</summary>
internal static class StaticJson
{
    /// <summary>Adds the fields nodes and members.</summary>
    public static JsonObject With(this JsonObject json, StaticState state)
    {
        json["nodes"] = Json.List(state.Nodes, node => new JsonObject
        {
            ["id"] = node.Key,
            ["displacement"] = Six(node.Value.Displacement, node.Value.Rotation),
            ["reaction"] = Six(node.Value.Reaction, node.Value.ReactionMoment),
        });
        json["members"] = Json.List(state.Members, member => new JsonObject
        {
            ["id"] = member.Key,
            ["axial"] = member.Value.Axial,
            ["start"] = Six(member.Value.Sections[0]),
            ["end"] = Six(member.Value.Sections[^1]),
            ["largest_moment"] = new JsonArray(member.Value.Sections.Max(at => Math.Abs(at.StrongMoment)), member.Value.Sections.Max(at => Math.Abs(at.WeakMoment))),
            ["plastic_strain"] = member.Value.PlasticStrain,
        });
        return json;
    }

    private static JsonArray Six(Vector3D a, Vector3D b) => [a.X, a.Y, a.Z, b.X, b.Y, b.Z];

    private static JsonArray Six(SectionForces at) => [at.Axial, at.WeakShear, at.StrongShear, at.Torque, at.StrongMoment, at.WeakMoment];
}
