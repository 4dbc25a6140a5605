using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>Judges a frame by the simplified capacity spectrum and by a pushover with the N2 target, and checks both against time histories if asked.</summary>
/// <param name="demand">The earthquake.</param>
public sealed class CapacityStudy(Demand demand)
{
    /// <summary>The simplified method's settings.</summary>
    public SimplifiedCapacity Simplified { get; init; } = new();

    /// <summary>The pushover's settings, but for its direction.</summary>
    public Pushover Pushover { get; init; } = new();

    /// <summary>X, Y or both. By default all in which the frame can move.</summary>
    public IReadOnlyList<Freedoms>? Directions { get; init; }

    /// <summary>How many time histories to run in each direction, up to 1,000. By default none.</summary>
    public int Histories { get; init => field = (int)Guard.Within(value, 0, 1000, nameof(Histories)); }

    /// <summary>Of their motions. By default 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>One finding for each direction.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="warn">Receives the solver's warnings.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="FrameException">The frame is refused.</exception>
    public IReadOnlyList<CapacityFinding> Run(Frame frame, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        var solver = Histories > 0 ? new ExplicitSolver(frame, cancellation: cancellation) : null;
        foreach (string warning in solver?.Warnings ?? [])
        {
            warn?.Invoke(warning);
        }

        if (frame.Members.FirstOrDefault(member => member.Section.Material.IsConcrete) is { } concrete)
        {
            warn?.Invoke(Invariant($"the frame has concrete members, from member {concrete.Id} of section \"{concrete.Section.Name}\". The simplified method takes them to be sized for the code's forces, ")
                + "and does not check them; its default limits of drift are those of steel frames");
        }

        var directions = Directions ?? [.. ((Freedoms[])[Freedoms.X, Freedoms.Y]).Where(axis => !frame.HeldByPlane.HasFlag(axis))];
        return [.. directions.Select(direction => Along(direction, frame, solver, cancellation))];
    }

    private CapacityFinding Along(Freedoms direction, Frame frame, ExplicitSolver? solver, CancellationToken cancellation)
    {
        var simplified = Simplified.Run(frame, direction, demand);
        var pushed = (Pushover with { Direction = direction }).Run(frame, cancellation);
        var n2 = pushed.Curve.Any(point => point.BaseShear > 0) ? new N2Target(pushed.Curve, pushed.EffectiveMass!.Value, pushed.Participation!.Value, demand) : null;
        var histories = solver is null ? null : CompatibleHistories.Run(solver, direction, pushed.ControlNode, demand, simplified.Yield.Period, Histories, Seed, cancellation);
        return new(direction, demand, simplified, pushed) { N2 = n2, Histories = histories };
    }
}
