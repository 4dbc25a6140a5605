namespace StochasticSeismic.Codes;

/// <summary>The checks of a steel code for one member.</summary>
internal interface ISteelCheck
{
    /// <summary>Strength and shear under the sizes of the forces at one section, and the greatest compression there.</summary>
    Utilisation AtSection(DesignForces forces, double compression, bool seismic);

    /// <summary>Every check of the member as a whole that applies, under its greatest compression (zero or more) and its moments.</summary>
    IEnumerable<Utilisation> Stability(double compression, MomentDiagram strongMoments, MomentDiagram weakMoments, bool seismic);
}
