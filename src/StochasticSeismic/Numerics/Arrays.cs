using System.Numerics;
using System.Runtime.CompilerServices;

namespace StochasticSeismic.Numerics;

/// <summary>Dense vector arithmetic in a fixed order, so that its rounding is the same on every processor.</summary>
internal static class Arrays
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(this double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Norm(this double[] a) => Math.Sqrt(a.Dot(a));

    /// <summary>Adds factor times b to a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(this double[] a, double factor, double[] b)
    {
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(a, i) + factor * new Vector<double>(b, i)).CopyTo(a, i);
        }

        for (; i < a.Length; i++)
        {
            a[i] += factor * b[i];
        }
    }

    /// <summary>A new array: a plus factor times b.</summary>
    public static double[] Plus(this double[] a, double factor, double[] b)
    {
        double[] sum = [.. a];
        sum.Add(factor, b);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Scaled(this double[] a, double factor)
    {
        var product = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            product[i] = factor * a[i];
        }

        return product;
    }

    /// <summary>Element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Times(this double[] a, double[] b)
    {
        var product = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            product[i] = a[i] * b[i];
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LargestMagnitude(this double[] a)
    {
        double largest = 0;
        foreach (double value in a)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }
}
