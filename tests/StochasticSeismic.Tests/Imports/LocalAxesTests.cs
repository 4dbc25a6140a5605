using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>
/// A cantilever of 400 by 200 mm in each program's own axes, under 2 kN/m along a local axis. Its tip must move by q L^4 / (8 E I)
/// in a direction that is worked out by hand from that program's rule, with the second moment that belongs to that direction.
/// </summary>
public sealed class LocalAxesTests : IDisposable
{
    private const double Load = 2e3, Modulus = 30e9, Strong = 0.2 * 0.4 * 0.4 * 0.4 / 12, Weak = 0.4 * 0.2 * 0.2 * 0.2 / 12, Cos30 = 0.8660254037844386;
    private const string Thin = "[analysis]\nshear_deformation = false\n";

    private readonly Scratch scratch = new();

    /// <summary>The tip, the angle, the loaded axis, and where that axis points. Axis 2 is the depth; 1, 2 and 3 are right-handed.</summary>
    public static TheoryData<double[], double, int, double[]> Csi => new()
    {
        { [5, 0, 0], 0, 2, [0, 0, 1] },
        { [5, 0, 0], 0, 3, [0, -1, 0] },
        { [0, 5, 0], 30, 2, [0.5, 0, Cos30] },
        { [0, 0, 5], 0, 2, [1, 0, 0] },
        { [0, 0, 5], 0, 3, [0, 1, 0] },
        { [0, 0, 5], 30, 2, [Cos30, 0.5, 0] },
        { [0, 0, -5], 90, 2, [0, -1, 0] },
        { [3, 0, 4], 0, 2, [-0.8, 0, 0.6] },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Csi))]
    public void In_SAP2000(double[] tip, double angle, int axis, double[] expected) => Check(expected, isDepth: axis == 2, scratch.Import(Invariant($"""
        TABLE:  "PROGRAM CONTROL"
           CurrUnits="N, mm, C"
        TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
           Material=M UnitWeight=0 UnitMass=0 E1=30000 U12=0.2
        TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
           SectionName=S Material=M Shape=Rectangular t3=400 t2=200
        TABLE:  "JOINT COORDINATES"
           Joint=1 XorR=0 Y=0 Z=0
           Joint=2 XorR={1000 * tip[0]} Y={1000 * tip[1]} Z={1000 * tip[2]}
        TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
           Joint=1 U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes
        TABLE:  "CONNECTIVITY - FRAME"
           Frame=1 JointI=1 JointJ=2
        TABLE:  "FRAME SECTION ASSIGNMENTS"
           Frame=1 AnalSect=S
        TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
           Frame=1 Angle={angle}
        TABLE:  "LOAD PATTERN DEFINITIONS"
           LoadPat=Q DesignType=Dead SelfWtMult=0
        TABLE:  "FRAME LOADS - DISTRIBUTED"
           Frame=1 LoadPat=Q CoordSys=Local Type=Force Dir={axis} DistType=RelDist RelDistA=0 RelDistB=1 FOverLA=2 FOverLB=2
        END TABLE DATA
        """), Thin));

    [Theory]
    [MemberData(nameof(Csi))]
    public void In_ETABS(double[] tip, double angle, int axis, double[] expected) => Check(expected, isDepth: axis == 2, scratch.Import(Invariant($"""
        UNITS "KN" "CM" "C"
        STORY "Top" HEIGHT 500
        STORY "Base" ELEV 0
        MATERIAL "M" E 3000 U 0.2
        FRAMESECTION "S" MATERIAL "M" SHAPE "Concrete Rectangular" D 40 B 20
        POINT "1" 0 0
        POINT "2" {100 * tip[0]} {100 * tip[1]} {500 - 100 * tip[2]}
        LINE "D1" BRACE "1" "2" 1
        POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
        LINEASSIGN "D1" "Top" SECTION "S" ANG {angle}
        LOADPATTERN "Q" TYPE "Dead" SELFWEIGHT 0
        LINELOAD "D1" "Top" TYPE "UNIFF" DIR "{axis}" LC "Q" FVAL 0.02
        END
        """), Thin));

    /// <summary>Z1 is the depth, and a positive load acts against its axis.</summary>
    [Theory]
    [InlineData("5 0 0", 0, 3, 0, 0, -1)]
    [InlineData("5 0 0", 0, 2, 0, -1, 0)]
    [InlineData("0 5 0", 30, 3, -0.5, 0, -Cos30)]
    [InlineData("0 0 5", 0, 3, -1, 0, 0)]
    [InlineData("0 0 5", 0, 2, 0, 1, 0)]
    [InlineData("0 0 5", 90, 3, 0, -1, 0)]
    [InlineData("3 0 4", 0, 3, 0.8, 0, -0.6)]
    public void In_LIRA(string tip, double angle, int axis, double x, double y, double z) => Check([x, y, z], isDepth: axis == 3, scratch.Import(Invariant(
        $"( 0/ 2; 5/ 33; M 1 MM 1000 KN 9.81 C 1/ )( 1/ 10 1 1 2/ )( 3/ 1 S0 3E7 200 400/ )( 4/ 0 0 0/ {tip}/ )( 5/ 1 1 2 3 4 5 6/ )( 6/ 1 6 {axis} 1 1/ )( 7/ 1 2/ )( 17/ 1 {angle}/ )")));

    [Theory]
    [InlineData("Z vertical", "ZYX", "5|0|0", "z by vector|0|0|0|1", "Z", true, 0, 0, 1)]
    [InlineData("Z vertical", "ZYX", "5|0|0", "z by vector|30|0|0|1", "Z", true, 0, -0.5, Cos30)]
    [InlineData("Z vertical", "ZYX", "5|0|0", "z by point|0|9|3|4", "Y", false, 0, 0.8, -0.6)]
    [InlineData("Z vertical", "ZYX", "0|0|5", "y by vector|0|0|1|0", "Z", true, -1, 0, 0)]
    [InlineData("Z vertical", "YMinusZX", "5|0|0", "y by point|0|2|0|7", "Y", true, 0, 0, 1)]
    [InlineData("Z vertical", "MinusYZX", "5|0|0", "z by vector|0|0|0|1", "Z", false, 0, 0, 1)]
    [InlineData("Y vertical", "ZYX", "5|0|0", "z by vector|0|0|1|0", "Z", true, 0, 0, 1)]
    [InlineData("Y vertical", "ZYX", "0|5|0", "z by vector|0|0|0|1", "Z", true, 0, -1, 0)]
    public void In_SAF(string vertical, string drawing, string tip, string axes, string axis, bool isDepth, double x, double y, double z) => Check([x, y, z], isDepth, scratch.Import(
        [
            ("Model", $"Global coordinate system|{vertical}\nLCS of cross-section|{drawing}"),
            ("StructuralMaterial", "Name|Type|Unit mass [kg/m3]|E modulus [MPa]|Poisson coefficient\nM|Other|0|30000|0.2"),
            ("StructuralCrossSection", "Name|Material|Cross-section Type|Shape|Parameters [cm]\nS|M|Parametric|Rectangle|40;20"),
            ("StructuralPointConnection", $"Name|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]\nN1|0|0|0\nN2|{tip}"),
            ("StructuralCurveMember", $"Name|Cross section|Nodes|LCS|LCS Rotation [deg]|Coordinate X [m]|Coordinate Y [m]|Coordinate Z [m]\nB1|S|N1;N2|{axes}"),
            ("StructuralPointSupport", "Name|Node|ux|uy|uz|fix|fiy|fiz\nA|N1|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid"),
            ("StructuralLoadCase", "Name|Action type|Load type\nQ|Permanent|Others"),
            ("StructuralCurveAction", $"Name|Force action|Direction|Value 1 [kN/m]|Member|Load case|Coordinate system|Start point [m]|End point [m]\nF|On beam|{axis}|2|B1|Q|Local|0|1"),
        ],
        Thin));

    private static void Check(double[] direction, bool isDepth, ImportedModel model)
    {
        int tip = model.Frame.Nodes.Single(node => node.Fixed == Freedoms.None).Id;
        double expected = Load * Math.Pow(5, 4) / (8 * Modulus * (isDepth ? Strong : Weak));
        var moved = StaticAnalysis.Linear(model.Frame).Nodes[tip].Displacement;
        Assert.True((moved - expected * new Vector3D(direction[0], direction[1], direction[2])).Length < 1e-5 * expected, $"{1 / expected * moved}");
    }
}
