using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Breaks the connections of one trial. A broken one is ideally plastic, with a limit that falls from the moment that it had to its residual share of that.
/// What the frame loses is therefore plastic work, and the balance of energy needs no term for it.
/// </summary>
internal sealed class BrokenConnections(DynamicModel model, IConnections connections, int trial)
{
    private readonly List<(BarConnection Connection, double Limit, double Residual, double Left)> fading = [];

    /// <summary>Whether any has yet to lose all that it will.</summary>
    public bool AreFading => fading.Count > 0;

    public static Fracture NameOf(DynamicModel model, BarConnection connection)
    {
        var member = model.Bars[connection.Bar].Bar.Member;
        return new(member.Id, connection.Side == 0 ? member.Start : member.End);
    }

    /// <summary>Breaks those that have passed their rotation, and names them.</summary>
    /// <param name="strength">The trial's multiplier on every yield stress.</param>
    public List<Fracture> Break(double strength)
    {
        List<Fracture> broken = [];
        foreach (var connection in connections.Overturned(trial).ToList())
        {
            var bar = model.Bars[connection.Bar].Bar;
            fading.Add((connection, connections.Break(connection, trial) / strength, (connection.Side == 0 ? bar.EndA : bar.EndB).Connection!.Residual, 1));
            broken.Add(NameOf(model, connection));
        }

        return broken;
    }

    /// <summary>Takes away a further share of what each will lose.</summary>
    public void Fade(double share)
    {
        for (int i = fading.Count - 1; i >= 0; i--)
        {
            var (connection, limit, residual, left) = fading[i] = fading[i] with { Left = Math.Max(0, fading[i].Left - share) };
            connections.SetLimit(connection, trial, limit * double.Lerp(residual, 1, left));
            if (left == 0)
            {
                fading.RemoveAt(i);
            }
        }
    }
}
