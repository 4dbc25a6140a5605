using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The steel members that the checks have rules for: prismatic ones of a doubly symmetric shape, and among boxes those with walls of one thickness.</summary>
internal static class CheckedShapes
{
    public static bool Covers(Shape shape) => shape.Match(wideFlange: _ => true, box: box => box.WebThickness == box.FlangeThickness, pipe: _ => true, open: _ => false, solid: _ => true);

    public static bool Covers(Member member, Section section) => member.EndSection is null && Covers(section.Shape);

    /// <summary>Picks among the shapes that it <see cref="Covers(Shape)"/>.</summary>
    public static TResult Match<TResult>(this Shape shape, Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<Shape, TResult> solid)
    {
        static TResult Refuse(Shape shape) => throw new ArgumentException("The steel checks have no rules for this shape.", nameof(shape));
        return Covers(shape) ? shape.Match(wideFlange, box, pipe, Refuse, solid) : Refuse(shape);
    }
}
