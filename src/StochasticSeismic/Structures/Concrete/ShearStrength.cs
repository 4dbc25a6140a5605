namespace StochasticSeismic.Structures;

/// <summary>A shear, as what the concrete and the ties carry.</summary>
internal readonly record struct ShearParts(double Concrete, double Ties);

/// <summary>The shear strength of a concrete member in one plane, and how it is lost: Eq. (13.5) and Eq. (13.6). Forces are in N.</summary>
internal sealed class ShearStrength
{
    /// <summary>The most that an axial force adds as a strut, over the strength of the gross section: EN 1998-3, A.3.3.1.</summary>
    private const double HeaviestStrut = 0.55;

    /// <summary>The shear stress over fc at which the web crushes, whatever its ties: about that of SP 63.13330 and of EN 1992-1-1.</summary>
    private const double WebCrushing = 0.3;

    /// <param name="member">The member.</param>
    /// <param name="atEnd">Its section at its hinges.</param>
    /// <param name="inSpan">That beyond them.</param>
    /// <param name="isStrong">Whether the shear is along the depth.</param>
    /// <param name="constants">The fitted ones.</param>
    public ShearStrength(ConcreteMember member, Cage atEnd, Cage inSpan, bool isStrong, ConcreteConstants constants)
    {
        var (_, shape, material) = member.Section;
        double strength = material.CompressiveStrength!.Value, depth = isStrong ? shape.Depth : atEnd.WebWidth;
        double area = shape is SolidCircle ? shape.Area : shape.Depth * atEnd.WebWidth, aspect = member.Span.Shear / depth;
        double Concrete(Cage cage) => constants.ConcreteShear * 1e3 * Math.Sqrt(strength) * 0.8 * area
            * Math.Pow(Math.Clamp(cage.Steel.Area / area, 0.005, 0.06) / 0.02, constants.BarsExponent) * Math.Pow(Math.Clamp(aspect, 1, 5) / 2, constants.AspectExponent);
        double ofTies = constants.TieShear * (shape is SolidCircle ? constants.HoopShear : 1), concrete = Concrete(atEnd), ties = ofTies * atEnd.TieShear(isStrong);
        (Fresh, Loss) = (new(concrete, ties), new(constants.ConcreteLoss * concrete, constants.TieLoss * ties));
        InSpan = new(Concrete(inSpan), ofTies * inSpan.TieShear(isStrong));
        Most = WebCrushing * strength * 0.8 * area;
        (Strut, HeaviestLoad) = (constants.StrutShear / Math.Max(aspect, 1), HeaviestStrut * strength * shape.Area);
        var bars = atEnd.Steel.Steel;
        Turn = constants.Turn * bars.YieldStress!.Value / bars.ElasticModulus * Math.Max(aspect, 1);
        Decay = constants.SlipDecay + constants.TiedSlipDecay * ties / (concrete + ties + Strut * Math.Min(member.Load, HeaviestLoad));
        (Travel, TieForce) = (constants.Travel, Math.Min(atEnd.TieShear(isStrong), inSpan.TieShear(isStrong)));
    }

    /// <summary>Of the concrete and the ties at a hinge that has not turned.</summary>
    public ShearParts Fresh { get; }

    /// <summary>How much of that the hinge's rotation can take away.</summary>
    public ShearParts Loss { get; }

    /// <summary>The rotation that takes it all.</summary>
    public double Turn { get; }

    /// <summary>Of the concrete and the ties beyond the hinges.</summary>
    public ShearParts InSpan { get; }

    /// <summary>What a unit of axial compression adds, up to the <see cref="HeaviestLoad"/>.</summary>
    public double Strut { get; }

    public double HeaviestLoad { get; }

    /// <summary>That which crushes the web.</summary>
    public double Most { get; }

    /// <summary>The slip, over the member's length, that takes all the strength.</summary>
    public double Decay { get; }

    /// <summary>See <see cref="ConcreteConstants.Travel"/>.</summary>
    public double Travel { get; }

    /// <summary>That of the ties across a crack at 45 degrees, which is what holds the axial load once the member has failed in shear.</summary>
    public double TieForce { get; }
}
