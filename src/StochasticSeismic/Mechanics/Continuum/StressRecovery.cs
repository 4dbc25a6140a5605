using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Averages at the nodes what shells and solids give at their corners. The values are one array, linear in the displacements, so that modes can be combined.</summary>
internal sealed class StressRecovery
{
    /// <summary>The cosine of 20 degrees. Shells that meet at more form a fold, and their results are kept apart.</summary>
    private const double Smooth = 0.9397;

    private readonly IReadOnlyList<FiniteElement> elements;
    private readonly List<Sheet> sheets = [];

    /// <summary>For each element, the sheet at each of its corners; none for a bed.</summary>
    private readonly Sheet[][] sheetsOf;

    private readonly int size;

    public StressRecovery(IReadOnlyList<FiniteElement> elements)
    {
        this.elements = elements;
        var atJoint = new SortedDictionary<int, List<Sheet>>();
        sheetsOf = [.. elements.Select(element => element.Form is not (ShellForm or SolidForm) ? [] : element.Joints.Select((joint, corner) =>
        {
            var here = atJoint.GetValueOrDefault(joint) ?? (atJoint[joint] = []);
            var sheet = here.Find(other => AreAlike(other.First, element));
            if (sheet is null)
            {
                here.Add(sheet = new(element, element.Source.Nodes[corner]));
            }

            sheet.Ids.Add(element.Source.Id);
            sheet.Normal += (element.Form as ShellForm)?.Normal ?? default;
            return sheet;
        }).ToArray())];
        foreach (var sheet in atJoint.Values.SelectMany(here => here))
        {
            sheets.Add(sheet);
            sheet.Start = size;
            size += sheet.First.Source is ShellElement ? ShellNodeState.Size : SolidNodeState.Size;
            if (sheet.First.Source is ShellElement shell)
            {
                (sheet.Normal, sheet.AxisX) = (sheet.Normal.Unit, shell.AxisAcross(sheet.Normal.Unit));
            }
        }
    }

    /// <param name="strainOf">The displacements that have strained an element, by its index.</param>
    public double[] Values(Func<int, double[]> strainOf)
    {
        var values = new double[size];
        foreach (var (index, element) in elements.Index().Where(element => sheetsOf[element.Index].Length > 0))
        {
            double[][] atCorners = element.Form is ShellForm shell ? shell.Resultants(strainOf(index)) : ((SolidForm)element.Form).Stresses(strainOf(index));
            foreach (var (sheet, own) in sheetsOf[index].Zip(atCorners))
            {
                sheet.AddShare(values, 0, element.Form is ShellForm form && sheet.AngleIn(form) is var (cos, sin) ? [.. Turned(own.AsSpan(0, 3), cos, sin), .. Turned(own.AsSpan(3), cos, sin)] : own);
            }
        }

        // A thin plate has no shear strain to tell its shear by, so that is found from the slope of the averaged moments.
        foreach (var (index, element) in elements.Index())
        {
            if (element.Form is ShellForm form)
            {
                double[][] slopes = form.Gradients.Times([.. sheetsOf[index].Select(sheet => sheet.AngleIn(form) is var (cos, sin) ? Turned(values.AsSpan(sheet.Start + 3, 3), cos, -sin) : [])]);
                double alongX = slopes[0][0] + slopes[1][2], alongY = slopes[0][2] + slopes[1][1];
                Array.ForEach(sheetsOf[index], sheet => sheet.AddShare(values, 6, sheet.AngleIn(form) is var (cos, sin) ? [cos * alongX + sin * alongY, cos * alongY - sin * alongX] : []));
            }
        }

        foreach (var sheet in sheets)
        {
            for (int i = sheet.Start; sheet.First.Source is ShellElement { Thickness: var t } && i < sheet.Start + 3; i++)
            {
                (values[i + 8], values[i + 11]) = (values[i] / t - 6 * values[i + 3] / (t * t), values[i] / t + 6 * values[i + 3] / (t * t));
            }
        }

        return values;
    }

    /// <summary>Such values, or peaks of them, by name.</summary>
    public ElementStresses Named(double[] values) => new(
        [.. sheets.Where(sheet => sheet.First.Source is ShellElement).Select(sheet => new ShellNodeState(sheet.Node, sheet.Ids, sheet.AxisX, sheet.Normal, values[sheet.Start..(sheet.Start + ShellNodeState.Size)]))],
        [.. sheets.Where(sheet => sheet.First.Source is SolidElement).Select(sheet => new SolidNodeState(sheet.Node, sheet.Ids, values[sheet.Start..(sheet.Start + SolidNodeState.Size)]))]);

    private static bool AreAlike(FiniteElement one, FiniteElement other) => one.Source.Material == other.Source.Material && (one.Source, other.Source) switch
    {
        (ShellElement a, ShellElement b) => (a.Thickness, a.Offset, a.Axis, a.MembraneFactor, a.BendingFactor) == (b.Thickness, b.Offset, b.Axis, b.MembraneFactor, b.BendingFactor)
            && ((ShellForm)one.Form).Normal.Dot(((ShellForm)other.Form).Normal) > Smooth,
        var (a, b) => a is SolidElement && b is SolidElement,
    };

    /// <summary>A plane tensor in axes that are turned by an angle.</summary>
    private static double[] Turned(ReadOnlySpan<double> t, double cos, double sin) =>
        [cos * cos * t[0] + sin * sin * t[1] + 2 * cos * sin * t[2], sin * sin * t[0] + cos * cos * t[1] - 2 * cos * sin * t[2], cos * sin * (t[1] - t[0]) + (cos * cos - sin * sin) * t[2]];

    /// <summary>The like elements at one node.</summary>
    private sealed class Sheet(FiniteElement first, int node)
    {
        public FiniteElement First => first;

        public int Node => node;

        public List<int> Ids { get; } = [];

        public Vector3D Normal { get; set; }

        public Vector3D AxisX { get; set; }

        /// <summary>Where its values begin.</summary>
        public int Start { get; set; }

        /// <summary>From a shell's x axis to this one's.</summary>
        public (double Cos, double Sin) AngleIn(ShellForm form)
        {
            double x = AxisX.Dot(form.AxisX), y = AxisX.Dot(form.AxisY), length = Math.Sqrt(x * x + y * y);
            return (x / length, y / length);
        }

        /// <summary>Adds one element's part of the means.</summary>
        public void AddShare(double[] values, int offset, double[] own)
        {
            for (int i = 0; i < own.Length; i++)
            {
                values[Start + offset + i] += own[i] / Ids.Count;
            }
        }
    }
}
