using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The output of a command whose <c>--out</c> is one file.</summary>
internal static class SingleFile
{
    public static void Write(string file, string text, string input)
    {
        if (string.IsNullOrWhiteSpace(file) || Path.GetFullPath(file) == Path.GetFullPath(input) || Directory.Exists(file))
        {
            throw new InputException(new(file), "--out must name a file other than the model");
        }

        new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(file))!).Write(Path.GetFileName(file), text);
    }
}
