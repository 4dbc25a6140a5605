using System.Numerics;
using System.Runtime.Intrinsics.X86;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>How trials use the vector registers. It changes the speed and never the result.</summary>
/// <param name="Width">Of the registers.</param>
/// <param name="IsSingle">Whether the lanes are floats.</param>
/// <param name="IsAcrossBars">Whether the lanes hold the bars of one trial, rather than one bar in many trials.</param>
internal readonly record struct Layout(VectorWidth Width, bool IsSingle, bool IsAcrossBars)
{
    /// <summary>From so many bars, skipping more fibres and leaving no lane idle repay the cost of <see cref="Transposition{TPack}"/>.</summary>
    private const int FewestBarsTransposed = 96;

    /// <summary>At 512 bits the shuffling costs as much and all else half, so lanes of trials stay ahead while they are full and about fit the second-level cache.</summary>
    private const int FewestBarsTransposedAt512 = 256;

    /// <summary>Without that, lanes of trials are the faster until they outgrow the caches.</summary>
    private const int FewestBars = 1024;

    /// <summary>How many trials a bundle runs at once.</summary>
    public int Trials => IsAcrossBars ? 1 : (int)Width.Resolve() / (IsSingle ? 32 : 64);

    /// <summary>The faster one for a campaign.</summary>
    /// <param name="width">Of the registers.</param>
    /// <param name="isSingle">Whether the lanes are floats.</param>
    /// <param name="bars">In the frame.</param>
    /// <param name="searches">How many each thread has to do. A few would leave most lanes of trials idle.</param>
    public static Layout For(VectorWidth width, bool isSingle, int bars, double searches)
    {
        var acrossTrials = new Layout(width, isSingle, IsAcrossBars: false);
        bool transposes = Avx.IsSupported && isSingle && acrossTrials.Trials >= 8;
        bool fillsWidest = acrossTrials.Trials >= 16 && searches >= 2 * acrossTrials.Trials;
        int fewest = 2 * searches <= acrossTrials.Trials ? FewestBarsTransposed / 4 : !transposes ? FewestBars : fillsWidest ? FewestBarsTransposedAt512 : FewestBarsTransposed;
        return acrossTrials with { IsAcrossBars = bars >= fewest };
    }

    /// <summary>The bars of a lone trial.</summary>
    public static IBars<Scalar<TLane>> AcrossBars<TLane>(DynamicModel model, VectorWidth width = VectorWidth.Widest, bool keepsStrains = true)
        where TLane : unmanaged, IFloatingPointIeee754<TLane> => width.Resolve() switch
        {
            VectorWidth.Bits512 => new PackedBars<Scalar<TLane>, Wide512<TLane>>(model, keepsStrains),
            VectorWidth.Bits256 => new PackedBars<Scalar<TLane>, Wide256<TLane>>(model, keepsStrains),
            VectorWidth.Bits128 => new PackedBars<Scalar<TLane>, Wide128<TLane>>(model, keepsStrains),
            _ => throw new ArgumentOutOfRangeException(nameof(width)),
        };

    /// <summary>For a campaign, which needs no strain but to delete a bar.</summary>
    public IBundle NewBundle(ExplicitSolver solver) => IsSingle ? NewBundle<float>(solver) : NewBundle<double>(solver);

    private static Bundle<T> AcrossTrials<T>(ExplicitSolver solver)
        where T : unmanaged, IWide<T> => new(solver, new PackedBars<T, T>(solver.Model, keepsStrains: false));

    private IBundle NewBundle<TLane>(ExplicitSolver solver)
        where TLane : unmanaged, IFloatingPointIeee754<TLane> => Width.Resolve() switch
        {
            _ when IsAcrossBars => new Bundle<Scalar<TLane>>(solver, AcrossBars<TLane>(solver.Model, Width, keepsStrains: false)),
            VectorWidth.Bits512 => AcrossTrials<Wide512<TLane>>(solver),
            VectorWidth.Bits256 => AcrossTrials<Wide256<TLane>>(solver),
            VectorWidth.Bits128 => AcrossTrials<Wide128<TLane>>(solver),
            _ => throw new InvalidOperationException(Invariant($"There is no vector width {Width}.")),
        };
}
