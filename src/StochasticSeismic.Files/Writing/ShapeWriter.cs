using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes a shape as the keys that <see cref="ShapeReader"/> takes.</summary>
internal static class ShapeWriter
{
    private static readonly Amounts Exact = Amounts.Exact;

    public static (string Key, object? Value)[] Keys(Shape shape) => shape switch
    {
        WideFlange s => [.. Sized("I", ("h", s.Depth), ("b", s.Width), ("tw", s.WebThickness), ("tf", s.FlangeThickness), ("r", s.RootRadius), ("r_toe", s.ToeRadius)), Slope(s.FlangeSlope)],
        UnequalFlanges s => Sized("I", ("h", s.Depth), ("b", s.TopWidth), ("tw", s.WebThickness), ("tf", s.TopThickness), ("b_bottom", s.BottomWidth), ("tf_bottom", s.BottomThickness), ("r", s.RootRadius)),
        Box s when s.WebThickness == s.FlangeThickness => Sized("box", ("h", s.Depth), ("b", s.Width), ("t", s.WebThickness), ("r", s.CornerRadius)),
        Box s => Sized("box", ("h", s.Depth), ("b", s.Width), ("tw", s.WebThickness), ("tf", s.FlangeThickness), ("r", s.CornerRadius)),
        Angle s => [.. Sized("angle", ("h", s.Depth), ("b", s.Width), ("t", s.Thickness), ("r", s.RootRadius), ("r_toe", s.ToeRadius)), Mirrored(s.IsMirrored)],
        DoubleAngle s => [.. Sized("double-angle", ("h", s.Depth), ("b", s.LegWidth), ("t", s.Thickness), ("r", s.RootRadius), ("r_toe", s.ToeRadius)), ("gap", Exact.In(s.Gap, "mm"))],
        Channel s => [.. Sized("channel", ("h", s.Depth), ("b", s.Width), ("tw", s.WebThickness), ("tf", s.FlangeThickness), ("r", s.RootRadius), ("r_toe", s.ToeRadius)), Slope(s.FlangeSlope), Mirrored(s.IsMirrored)],
        Tee s => Sized("tee", ("h", s.Depth), ("b", s.Width), ("tw", s.WebThickness), ("tf", s.FlangeThickness), ("r", s.RootRadius)),
        Pipe s => Sized("pipe", ("d", s.Depth), ("t", s.Thickness)),
        SolidRectangle s => Sized("rectangle", ("h", s.Depth), ("b", s.Width)),
        SolidCircle s => Sized("circle", ("d", s.Depth)),
        TeeBeam s => Sized("T", ("h", s.Depth), ("b", s.WebWidth), ("bf", s.Width), ("hf", s.FlangeThickness)),
        GeneralShape s => General(s),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static (string, object?)[] Sized(string shape, params (string Key, double Size)[] sizes) => [("shape", shape), .. sizes.Select(size => (size.Key, Exact.UnlessZero(size.Size, "mm")))];

    private static (string, object?) Slope(double slope) => ("slope", slope == 0 ? null : slope);

    private static (string, object?) Mirrored(bool isMirrored) => ("mirrored", isMirrored ? true : null);

    private static (string, object?)[] General(GeneralShape shape)
    {
        bool isUsual = (shape.StrongPlasticModulus, shape.WeakPlasticModulus) == (shape.Area * shape.Depth / 4, shape.Area * shape.Width / 4), shears = double.IsFinite(shape.StrongShearArea);
        return
        [
            ("shape", "general"),
            ("A", Exact.In(shape.Area, "cm2")),
            ("I_strong", Exact.In(shape.StrongInertia, "cm4")),
            ("I_weak", Exact.In(shape.WeakInertia, "cm4")),
            ("J", Exact.In(shape.TorsionConstant, "cm4")),
            ("Z_strong", isUsual ? null : Exact.In(shape.StrongPlasticModulus, "cm3")),
            ("Z_weak", isUsual ? null : Exact.In(shape.WeakPlasticModulus, "cm3")),
            ("As_strong", shears ? Exact.In(shape.StrongShearArea, "cm2") : null),
            ("As_weak", shears ? Exact.In(shape.WeakShearArea, "cm2") : null),
        ];
    }
}
