using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The flat widths of a steel section's plates, between their fillets or corners, over their thickness.</summary>
internal static class Plates
{
    public static double Web(WideFlange shape) => (shape.Depth - 2 * (shape.FlangeThickness + shape.RootRadius)) / shape.WebThickness;

    public static double Outstand(WideFlange shape) => ((shape.Width - shape.WebThickness) / 2 - shape.RootRadius) / shape.FlangeThickness;

    /// <summary>The wall along one of a box's two sizes.</summary>
    public static double Wall(Box shape, double size) => (size - 2 * Math.Max(shape.CornerRadius, shape.Thickness)) / shape.Thickness;
}
