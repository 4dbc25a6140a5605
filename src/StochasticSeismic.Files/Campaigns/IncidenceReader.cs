namespace StochasticSeismic.Files;

/// <summary>Reads the angle of incidence and the apparent wave speed, for a set or from the command line.</summary>
internal static class IncidenceReader
{
    /// <summary>In rad; 0 if it is not given.</summary>
    public static double Angle(TomlValue? value, Action<string> warn)
    {
        double angle = value?.Number(Dimension.Ratio) ?? 0;
        if (Math.Abs(angle) > Math.Tau + 1e-9)
        {
            throw value!.Refuse("it must be within one turn; a bare number is in radians, so write degrees as \"30 deg\"");
        }

        if (angle != 0 && double.IsInteger(angle) && value!.Content is not string)
        {
            warn(value.Remark("a bare number is in radians; write degrees as \"5 deg\""));
        }

        return angle;
    }

    /// <summary>In m/s.</summary>
    public static double? WaveSpeed(TomlValue? value, Action<string> warn)
    {
        double? speed = value?.Within(Dimension.Velocity, 10, 1e6);
        if (speed < 100)
        {
            warn(value!.Remark("slower than a shear wave in any ground that is built on; a bare number is in m/s"));
        }

        return speed;
    }
}
