namespace StochasticSeismic.Structures;

/// <summary>The shapes between two of one kind, whose dimensions are linear from one to the other.</summary>
internal static class Taper
{
    /// <summary>The principal axes of an angle may turn by so much along it, in rad.</summary>
    private const double MostTurn = 0.02;

    /// <summary>The shape at a share of the way; null if the two are not of one kind, or have no dimensions.</summary>
    public static Shape? Between(Shape start, Shape end, double share)
    {
        double At(double first, double last) => double.Lerp(first, last, share);
        double h = At(start.Depth, end.Depth), w = At(start.Width, end.Width), t = At(start.Thickness, end.Thickness);
        return (start, end) switch
        {
            (WideFlange a, WideFlange b) => WideFlange.WithSlope(h, w, At(a.WebThickness, b.WebThickness), t, At(a.RootRadius, b.RootRadius), At(a.FlangeSlope, b.FlangeSlope), At(a.ToeRadius, b.ToeRadius)),
            (Box a, Box b) => Box.WithWalls(h, w, At(a.WebThickness, b.WebThickness), At(a.FlangeThickness, b.FlangeThickness), At(a.CornerRadius, b.CornerRadius)),
            (Pipe, Pipe) => new Pipe(h, t),
            (SolidRectangle, SolidRectangle) => new SolidRectangle(h, w),
            (SolidCircle, SolidCircle) => new SolidCircle(h),
            (TeeBeam a, TeeBeam b) => new TeeBeam(h, t, w, At(a.FlangeThickness, b.FlangeThickness)),
            (Tee a, Tee b) => new Tee(h, w, At(a.WebThickness, b.WebThickness), t, At(a.RootRadius, b.RootRadius)),
            (UnequalFlanges a, UnequalFlanges b) => new UnequalFlanges(
                h, At(a.TopWidth, b.TopWidth), At(a.WebThickness, b.WebThickness), At(a.TopThickness, b.TopThickness), At(a.BottomWidth, b.BottomWidth), At(a.BottomThickness, b.BottomThickness), At(a.RootRadius, b.RootRadius)),
            (Channel a, Channel b) when a.IsMirrored == b.IsMirrored =>
                new Channel(h, w, At(a.WebThickness, b.WebThickness), t, At(a.RootRadius, b.RootRadius), a.IsMirrored, At(a.FlangeSlope, b.FlangeSlope), At(a.ToeRadius, b.ToeRadius)),
            (DoubleAngle a, DoubleAngle b) => new DoubleAngle(h, At(a.LegWidth, b.LegWidth), t, At(a.Gap, b.Gap), At(a.RootRadius, b.RootRadius), At(a.ToeRadius, b.ToeRadius)),
            (Angle a, Angle b) when Math.Abs(a.PrincipalAngle - b.PrincipalAngle) <= MostTurn => new Angle(h, w, t, At(a.RootRadius, b.RootRadius), a.IsMirrored, At(a.ToeRadius, b.ToeRadius)),
            _ => null,
        };
    }
}
