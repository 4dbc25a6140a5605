using System.Text;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A Tcl script being written.</summary>
internal sealed class TclScript
{
    private readonly StringBuilder text = new();

    /// <summary>A line of numbers and our own words. A user's text goes only through <see cref="Comment"/>.</summary>
    public void Line(FormattableString line) => text.Append(Invariant(line)).Append('\n');

    public void Block(string lines) => text.Append(lines).Append('\n');

    /// <summary>With nothing in it that could end the comment, continue it, or unbalance a brace.</summary>
    public void Comment(string comment) => text.Append("# ").Append(string.Concat(comment.Select(c => char.IsControl(c) || c is '\\' or '{' or '}' ? ' ' : c))).Append('\n');

    public void Heading(string comment)
    {
        text.Append('\n');
        Comment(comment);
    }

    public static string Of(Vector3D vector) => Invariant($"{vector.X} {vector.Y} {vector.Z}");

    public override string ToString() => text.ToString();
}
