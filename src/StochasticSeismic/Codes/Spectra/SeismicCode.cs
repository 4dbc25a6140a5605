using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>A component of the ground's motion.</summary>
public enum Component
{
    /// <summary>Along X or Y.</summary>
    Horizontal,

    /// <summary>Along Z.</summary>
    Vertical,
}

/// <summary>
/// A seismic code applied to one site and one building. The codes give one factor different letters, and one letter to different
/// factors, so each is named here by what it does. A constructor sets the code's own values; <c>with</c> overrides any of them.
/// </summary>
public abstract record SeismicCode
{
    private protected SeismicCode(string name) => Name = name;

    /// <summary>Such as "sp14-2018".</summary>
    public string Name { get; init; }

    /// <summary>The horizontal acceleration of the ground, in m/s2: A, a0 or ag.</summary>
    public double Peak { get; init => field = Guard.Positive(value, nameof(Peak)); } = 1;

    /// <summary>The vertical acceleration over the horizontal one.</summary>
    public double VerticalRatio { get; init => field = Guard.Positive(value, nameof(VerticalRatio)); } = 1;

    /// <summary>Ko, kgr or S.</summary>
    public double SoilFactor { get; init => field = Guard.Positive(value, nameof(SoilFactor)); } = 1;

    /// <summary>K0 of SP 14, K1 of the SNiPs, k2 of the DBN, or gamma I.</summary>
    public double Importance { get; init => field = Guard.Positive(value, nameof(Importance)); } = 1;

    /// <summary>The importance in the earthquake that the frame must not collapse under. By default it follows from <see cref="Importance"/>.</summary>
    public double? CheckImportance { get; init => field = Guard.Positive(value, nameof(CheckImportance)); }

    /// <summary>For vertical action, where it differs.</summary>
    public double? VerticalImportance { get; init => field = Guard.Positive(value, nameof(VerticalImportance)); }

    /// <summary>The reduction for ductility, up to 1: K1 of SP 14 and the DBN, K2 of the SNiPs, or 1 / q. By default 1.</summary>
    public double K1 { get; init => field = Guard.Within(Guard.Positive(value, nameof(K1)), 0, 1, nameof(K1)); } = 1;

    /// <summary>For vertical action, where it does not follow from <see cref="K1"/>.</summary>
    public double? VerticalK1 { get; init => field = Guard.Positive(value, nameof(VerticalK1)); }

    /// <summary>K3, for the number of storeys.</summary>
    public double HeightFactor { get; init => field = Guard.Positive(value, nameof(HeightFactor)); } = 1;

    /// <summary>K psi, for low damping.</summary>
    public double Dissipation { get; init => field = Guard.Positive(value, nameof(Dissipation)); } = 1;

    /// <summary>How the response-spectrum method is carried out.</summary>
    public ModalRules Rules { get; init; } = new();

    /// <summary>The period at which the horizontal plateau ends, in s.</summary>
    public abstract double CornerPeriod { get; }

    /// <summary>A code that has one earthquake designs for it and checks against it.</summary>
    private protected virtual double UsualCheckImportance => Importance;

    /// <summary>The dynamic factor at a period in s.</summary>
    public abstract double Beta(double period, Component component = Component.Horizontal);

    /// <summary>The product of the ground's acceleration and all factors but beta, in m/s2.</summary>
    public double Scale(Component component = Component.Horizontal) => Ground(component) * Reduction(component);

    /// <summary>The acceleration that a mode of this period is designed for, in m/s2.</summary>
    public double DesignAcceleration(double period, Component component = Component.Horizontal) => Scale(component) * Beta(period, component);

    /// <summary>
    /// The spectrum of the motion itself, in m/s2, and so the target for accelerograms. It has the soil and importance factors,
    /// and none of those that describe the structure: K1, K3 and K psi.
    /// </summary>
    public double ElasticAcceleration(double period, Component component = Component.Horizontal) => Ground(component) * ElasticBeta(period, component);

    /// <summary>
    /// The factor K that makes a program which knows only SNiP RK 2.03-30-2006, run with a seismicity A and all its own factors at 1,
    /// give this code's horizontal forces wherever the two beta curves coincide. Such programs take g as 9.81 m/s2.
    /// </summary>
    public double ConversionFactor(double seismicity) => Scale() / (9.81 * Guard.Positive(seismicity));

    /// <summary>This code with the importance of its check earthquake, to which collapse belongs. Motions are made from that.</summary>
    public SeismicCode AtCheckEarthquake() => (CheckImportance ?? UsualCheckImportance) is var check && check != Importance
        ? this with { Importance = check, CheckImportance = check, VerticalImportance = VerticalImportance * check / Importance }
        : this;

    private protected static T Row<T>(IReadOnlyDictionary<string, T> table, string soil) =>
        table.TryGetValue(soil, out var row) ? row : throw new ArgumentOutOfRangeException(nameof(soil), $"The soil must be one of {string.Join(", ", table.Keys)}.");

    /// <summary>From a row that starts at the given intensity.</summary>
    private protected static double At(int intensity, int lowest, params double[] row) =>
        row[(int)Guard.Within(intensity, lowest, lowest + row.Length - 1) - lowest];

    private protected virtual double Ground(Component component) =>
        Peak * SoilFactor * (component == Component.Vertical ? VerticalRatio * (VerticalImportance ?? Importance) : Importance);

    private protected virtual double Reduction(Component component) => (component == Component.Vertical ? VerticalK1 ?? K1 : K1) * HeightFactor * Dissipation;

    private protected virtual double ElasticBeta(double period, Component component) => Beta(period, component);
}

/// <summary>A code whose dynamic factor is given by formulas.</summary>
public abstract record FormulaCode : SeismicCode
{
    private protected FormulaCode(string name, BetaCurve horizontal, BetaCurve? vertical = null)
        : base(name) => (Horizontal, Vertical) = (horizontal, vertical ?? horizontal);

    /// <summary>The dynamic factor for horizontal action.</summary>
    public BetaCurve Horizontal { get; init; }

    /// <summary>The dynamic factor for vertical action.</summary>
    public BetaCurve Vertical { get; init; }

    /// <inheritdoc/>
    public override double CornerPeriod => Horizontal.Corner;

    /// <inheritdoc/>
    public override double Beta(double period, Component component = Component.Horizontal) => Curve(component).At(period);

    private protected BetaCurve Curve(Component component) => component == Component.Vertical ? Vertical : Horizontal;
}

/// <summary>A code of the Eurocode family, which states a design spectrum Sd in terms of ag and a behaviour factor q = 1 / K1.</summary>
public abstract record BehaviourFactorCode : FormulaCode
{
    private protected BehaviourFactorCode(string name, BetaCurve horizontal, BetaCurve vertical)
        : base(name, horizontal, vertical)
    {
    }

    /// <summary>The least Sd past the corner as a share of ag, whatever q is. By default 0.2.</summary>
    public double LowerBound { get; init => field = Guard.NotNegative(value, nameof(LowerBound)); } = 0.2;

    /// <summary>The design spectrum as the code writes it, in m/s2: without the importance factor.</summary>
    public double Sd(double period, Component component = Component.Horizontal) =>
        (this with { Importance = 1, VerticalImportance = null }).DesignAcceleration(period, component);

    /// <summary>The vertical q is at most 1.5.</summary>
    private protected override double Reduction(Component component) =>
        component == Component.Vertical ? VerticalK1 ?? Math.Max(K1, 1 / 1.5) : K1;
}
