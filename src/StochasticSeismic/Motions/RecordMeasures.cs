using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>The usual figures of an accelerogram, from plain integration with no correction.</summary>
public sealed class RecordMeasures
{
    private readonly double step;

    /// <summary>The integral of the squared acceleration up to each sample, by the trapezoid rule.</summary>
    private readonly double[] energy;

    /// <summary>Measures a record.</summary>
    public RecordMeasures(Accelerogram record)
    {
        step = record.Step;
        energy = new double[record.Values.Length];
        for (int i = 1; i < energy.Length; i++)
        {
            energy[i] = energy[i - 1] + step * (record.Values[i - 1] * record.Values[i - 1] + record.Values[i] * record.Values[i]) / 2;
        }

        PeakVelocity = record.Velocities().LargestMagnitude();
        PeakDisplacement = record.Displacements().LargestMagnitude();
    }

    /// <summary>In m/s.</summary>
    public double PeakVelocity { get; }

    /// <summary>In m.</summary>
    public double PeakDisplacement { get; }

    /// <summary>Pi / 2g times the integral of the squared acceleration, in m/s.</summary>
    public double AriasIntensity => Math.PI / (2 * StandardGravity.Acceleration) * energy[^1];

    /// <summary>From 5 % of the Arias intensity to 95 %, in s.</summary>
    public double SignificantDuration => TimeAt(0.95) - TimeAt(0.05);

    /// <summary>When a share of the Arias intensity, from 0 to 1, is reached, in s.</summary>
    public double TimeAt(double share)
    {
        double level = Guard.Within(share, 0, 1) * energy[^1];
        int i = Array.FindIndex(energy, sum => sum >= level);
        return i == 0 ? 0 : step * (i - (energy[i] - level) / (energy[i] - energy[i - 1]));
    }
}
