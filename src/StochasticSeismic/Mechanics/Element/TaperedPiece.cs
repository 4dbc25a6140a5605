using MathNet.Numerics.Integration;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The sections along one bar of a tapered member. Its flexibility is the integral of theirs, so the elastic answer does not depend on the divisions.</summary>
internal sealed class TaperedPiece
{
    private static readonly GaussLegendreRule Gauss = new(0, 1, 7);

    private readonly Member member;
    private readonly (double From, double To) part;
    private readonly (double At, double Weight, Shape Shape)[] slices;

    /// <param name="member">A tapered one.</param>
    /// <param name="part">Where the bar lies, as shares of the member.</param>
    public TaperedPiece(Member member, (double From, double To) part)
    {
        (this.member, this.part) = (member, part);
        slices = [.. Gauss.Abscissas.Zip(Gauss.Weights, (at, weight) => (at, weight, SectionAt(at).Shape))];
    }

    public (double Strong, double Weak) GreatestInertias => (slices.Max(slice => slice.Shape.StrongInertia), slices.Max(slice => slice.Shape.WeakInertia));

    /// <summary>That of a prismatic bar that twists as much.</summary>
    public double TorsionConstant => 1 / slices.Sum(slice => slice.Weight / slice.Shape.TorsionConstant);

    /// <summary>At a share of the bar's length.</summary>
    public Section SectionAt(double share) => member.SectionAt(double.Lerp(part.From, part.To, share));

    /// <summary>Eq. (4.1), by virtual work.</summary>
    /// <param name="length">The bar's.</param>
    /// <param name="elasticModulus">Of its material.</param>
    /// <param name="shearModulus">Infinite without shear deformation.</param>
    /// <param name="stiffening">Multiplies its second moments.</param>
    /// <param name="twist">Its flexibility in torsion.</param>
    public BasicMatrix Flexibility(double length, double elasticModulus, double shearModulus, (double Strong, double Weak) stiffening, double twist) =>
        slices.Aggregate(new BasicMatrix(0, twist, default, default), (sum, slice) =>
        {
            var (x, weight, shape) = slice;
            Bending Plane(double inertia, double shearArea) =>
                length / (elasticModulus * inertia) * new Bending((1 - x) * (1 - x), -x * (1 - x), x * x) + 1 / (shearModulus * shearArea * length) * new Bending(1, 1, 1);
            return sum + weight * new BasicMatrix(
                length / (elasticModulus * shape.Area), 0, Plane(stiffening.Strong * shape.StrongInertia, shape.StrongShearArea), Plane(stiffening.Weak * shape.WeakInertia, shape.WeakShearArea));
        });
}
