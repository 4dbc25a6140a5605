using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Finds what lies on one straight piece of a member, and on its arms, of the loads along that member.</summary>
/// <param name="Flexible">The part of the member between its arms, as shares of its length.</param>
/// <param name="Piece">The piece's number, from 0.</param>
/// <param name="Pieces">How many share that part.</param>
/// <param name="Unequal">The piece's shares of that part, unless the pieces are equal.</param>
/// <param name="Chord">Of the piece.</param>
/// <param name="Ends">Its ends.</param>
internal readonly record struct PieceLoads((double From, double To) Flexible, int Piece, int Pieces, (double From, double To)? Unequal, Vector3D Chord, (BarEnd A, BarEnd B) Ends)
{
    /// <summary>A point load that is this near to a cut, as a share of the member, stands at the start of the later piece.</summary>
    private const double AtCut = 1e-12;

    public SpanLoad Spread(IEnumerable<LineLoad> loads, Func<LineLoad, Vector3D> intensity)
    {
        SpanLoad sum = default;
        foreach (var load in loads)
        {
            var within = Unequal is { } part ? SpanLoad.Of(intensity(load), load.Over(Flexible).Over(part), 0, 1, Chord.Length) : SpanLoad.Of(intensity(load), load.Over(Flexible), Piece, Pieces, Chord.Length);
            sum += within with
            {
                OnArmA = ArmLoad.Of(intensity(load), load, (0, Flexible.From), Ends.A.Layout.Reach),
                OnArmB = ArmLoad.Of(intensity(load), load, (1, Flexible.To), Ends.B.Layout.Reach),
            };
        }

        return sum;
    }

    public SpanLoad AtPoints(IEnumerable<PointLoad> loads, Func<PointLoad, (Vector3D Force, Vector3D Moment)> action)
    {
        var (from, to) = Unequal ?? ((double)Piece / Pieces, (Piece + 1.0) / Pieces);
        SpanLoad sum = default;
        foreach (var load in loads)
        {
            var (force, moment) = action(load);
            double at = (load.Position - Flexible.From) / (Flexible.To - Flexible.From);
            if (at < 0 && Ends.A.Layout.Reach > 0)
            {
                var onArm = SpanLoad.OfPoint(force, moment, load.Position / Flexible.From, Ends.A.Arm);
                sum += new SpanLoad { OnArmA = new(onArm.AtA, onArm.AtB), Torques = (onArm.Torques.A + onArm.Torques.B, default) };
            }
            else if (at > 1 && Ends.B.Layout.Reach > 0)
            {
                var onArm = SpanLoad.OfPoint(force, moment, (1 - load.Position) / (1 - Flexible.To), Ends.B.Arm);
                sum += new SpanLoad { OnArmB = new(onArm.AtA, onArm.AtB), Torques = (default, onArm.Torques.A + onArm.Torques.B) };
            }
            else if (at >= from - AtCut && (at < to - AtCut || (Piece == Pieces - 1 && at <= 1)))
            {
                sum += SpanLoad.OfPoint(force, moment, Math.Clamp((at - from) / (to - from), 0, 1), Chord);
            }
        }

        return sum;
    }
}
