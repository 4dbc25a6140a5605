namespace StochasticSeismic.Structures;

/// <summary>The life N of a brace's fibres, from strain = Strain N^Exponent. Tested steel has its own rule, and is exported with this one.</summary>
/// <param name="Strain">That which breaks a fibre in one cycle.</param>
/// <param name="Exponent">Negative.</param>
internal readonly record struct BraceFatigue(double Strain, double Exponent)
{
    /// <summary>Uriz and Mahin (2008), for steel that has no thin plate to buckle.</summary>
    public static BraceFatigue Plain => new(TestedSection.FractureStrain, -0.458);

    /// <summary>Karamanci and Lignos (2014), who fitted it with eight elements to a brace.</summary>
    /// <param name="section">One whose material has a yield stress.</param>
    /// <param name="slenderness">Its effective length over its radius of gyration.</param>
    public static BraceFatigue Of(Section section, double slenderness)
    {
        double stiffness = section.Material.ElasticModulus / section.Material.YieldStress!.Value;
        BraceFatigue Fitted(double factor, double ofMember, double ofPlates, double ofSteel) => new(factor * Math.Pow(slenderness, ofMember) * ofPlates * Math.Pow(stiffness, ofSteel), -0.3);
        return section.Shape.Match(
            wideFlange: i => Fitted(0.0391, -0.234, Math.Pow(i.Width / (2 * i.FlangeThickness), -0.169) * Math.Pow(WebDepth(i) / i.WebThickness, -0.065), 0.351),
            box: box => Fitted(0.291, -0.484, Math.Pow(FlatRatio(box), -0.613), 0.303),
            pipe: pipe => Fitted(0.748, -0.399, Math.Pow(pipe.Depth / pipe.Thickness, -0.628), 0.201),
            open: open => Fitted(0.0391, -0.234, Math.Pow(open.PlateRatios.Outstand, -0.169) * Math.Pow(open.PlateRatios.Web ?? open.PlateRatios.Outstand, -0.065), 0.351),
            solid: _ => Plain);
    }

    private static double WebDepth(WideFlange shape) => shape.Depth - 2 * shape.FlangeThickness - 2 * shape.RootRadius;

    /// <summary>As AISC 360, B4.1b, takes it; a nearly solid box is given one thickness.</summary>
    private static double FlatRatio(Box shape) =>
        Math.Max(1, Math.Max((shape.Depth - 3 * shape.FlangeThickness) / shape.WebThickness, (shape.Width - 3 * shape.WebThickness) / shape.FlangeThickness));
}
