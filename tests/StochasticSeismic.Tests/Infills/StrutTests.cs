using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public class StrutTests
{
    private static readonly InfillStrength Strength = new(InfillPanel.In(InfilledPortal.Pinned())[0]);

    /// <summary>
    /// By hand, from the formulas of docs/infills.md: the clear panel is 4.7 by 2.85 m, E along its diagonal is 2,607 MPa, lambda H is 3.141, and so the strut is 1.292 m wide.
    /// It cracks along its diagonal at 0.6 x 0.56 MPa x 0.12 m x 4.7 m.
    /// </summary>
    [Fact]
    public void A_panel_has_the_strut_that_the_formulas_give()
    {
        Near.Equal(1.292, Strength.Width, 0.005);
        Near.Equal(InfillStrength.Overstrength * 189.5e3, Strength.Shear, 0.001);
        Near.Equal(2607e6 * 1.292 * 0.12 * 4.7 * 4.7 / Math.Pow(5.4966, 3), Strength.Stiffness, 0.005);
        Assert.Equal(InfillMode.DiagonalCracking, Strength.Mode);
    }

    [Fact]
    public void On_any_path_a_strut_only_pushes_stays_under_its_backbone_and_makes_no_energy()
    {
        var law = Strength.Strut(1, 1, 0.8);
        var (fibre, random) = (new StrutFibre<Scalar<double>>(law), new SeededRandom(17));
        for (int path = 0; path < 50; path++)
        {
            var (gap, shortening, force, work) = (default(Scalar<double>), 0.0, 0.0, 0.0);
            for (int leg = 1; leg <= 12; leg++)
            {
                double increment = ((2 * random.NextDouble() - 1) * leg / 10 * law.Spent - shortening) / 400;
                for (int step = 0; step < 400; step++)
                {
                    double next = law.Stiffness * fibre.Squeeze(shortening += increment, ref gap).Lane(0);
                    (work, force) = (work + (force + next) / 2 * increment, next);
                    Assert.InRange(force, 0, 1e-6 + Math.Max(0, Math.Min(law.Strength, law.Fall * (law.Spent - shortening))));
                    Assert.True(work > -1e-3 * law.Strength * law.Cracking);
                }
            }
        }
    }

    /// <summary>The columns' and the beam's own stretching is a few percent of the panel's.</summary>
    [Fact]
    public void A_jack_meets_the_backbone_a_gap_and_then_the_loss_of_the_whole_panel()
    {
        double peak = Strength.PeakSway, half = (peak + Strength.LostSway) / 2;
        var frame = InfilledPortal.Pinned();
        var thin = new Section("post", new SolidRectangle(0.02, 0.02), frame.Members[0].Section.Material);
        frame = frame with { Nodes = [.. frame.Nodes, new(5, new(0, 0, 6)) { Fixed = Freedoms.All }], Members = [.. frame.Members, new(4, 3, 5, thin)] };
        var result = new CyclicLoading(3, Freedoms.X, [peak, half, 0.5 * peak, -peak, 1.1 * Strength.LostSway, -peak]).Run(frame);

        Assert.Equal(CyclicEnd.Completed, result.End);
        Assert.All(result.Curve.Zip([1, 0.55, 0, -1, 0, 0]), row => Assert.Equal(row.Second, row.First.Force / Strength.Shear, 0.04));
        Assert.Equal([new(1, 4)], result.LostInfills);
        Assert.Empty(result.Deletions);
    }

    [Fact]
    public void A_pushover_goes_over_the_same_peak()
    {
        var curve = new Pushover { Target = Strength.LostSway }.Run(InfilledPortal.Pinned()).Curve;
        Near.Equal(Strength.Shear, curve.Max(point => point.BaseShear), 0.02);
        Near.Equal(Strength.LostSway, curve[^1].Displacement, 1e-3);
        Assert.Equal(StrutLaw.LostShare, curve[^1].BaseShear / Strength.Shear, 0.03);
    }

    /// <summary>Two struts at half their stiffness are one at all of it.</summary>
    [Fact]
    public void The_first_mode_has_the_stiffness_of_one_strut_and_the_mass_of_the_panel()
    {
        var modal = ModalAnalysis.Run(InfilledPortal.Pinned(), 1);
        double mass = 500 * 20 + 225 * (5 + 3) + 1800 * 0.12 * 4.7 * 2.85 / 2;
        Near.Equal(mass, modal.FreeMass.X, 1e-9);
        Near.Equal(Math.Sqrt(Strength.Stiffness / mass) / Math.Tau, modal.Modes[0].Frequency, 0.02);
    }

    [Fact]
    public void The_strut_on_the_columns_adds_to_the_shear_at_the_head_of_one_and_the_foot_of_the_other()
    {
        (double Sway, double Head, double Foot) Pushed(int divisions)
        {
            var state = StaticAnalysis.Linear(InfilledPortal.Clamped(divisions) with { Gravity = false, Loads = [new(3, new(100e3, 0, 0))] });
            Assert.Equal([1, 2, 3], state.Members.Keys);
            return (state.Nodes[3].Displacement.X, Math.Abs(state.Members[1].Sections[^1].StrongShear), Math.Abs(state.Members[2].Sections[0].StrongShear));
        }

        var (corners, columns) = (Pushed(1), Pushed(4));
        Near.Equal(corners.Sway, columns.Sway, 0.15);
        Assert.InRange(columns.Head - corners.Head, 10e3, 30e3);
        Assert.InRange(columns.Foot - corners.Foot, 10e3, 30e3);
        Near.Equal(columns.Head, Pushed(8).Head, 1e-6);
    }
}
