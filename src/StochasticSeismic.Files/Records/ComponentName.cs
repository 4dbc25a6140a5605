using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>What the name of a file says of its component.</summary>
/// <param name="Recording">The path with a star for the component, which the files of one recording share.</param>
/// <param name="Orientation">Null for a label that tells no direction, such as the letter of an SMC file.</param>
internal sealed partial record ComponentName(string Recording, Orientation? Orientation)
{
    /// <summary>Null if the name has no component.</summary>
    public static ComponentName? Of(string path)
    {
        string name = Path.GetFileName(path);

        // A code that stands apart is surer than what merely ends the name, such as the minutes of a time.
        var match = Code().Match(name) is { Success: true } code ? code : Ending().Match(name);
        string recording = path[..^name.Length] + name.Remove(match.Index, match.Length).Insert(match.Index, "*");
        return match.Success ? new(recording, Orientation.Of(match.Groups["label"].Value)) : null;
    }

    /// <summary>In turn: a SEED code, K-NET's extension, and SMC's letter.</summary>
    [GeneratedRegex(@"(?<=[._])(?<label>[BHE][NLG][ENZ123])(?=[._])|(?<=\.)(?<label>EW|NS|UD)(?=[12]?$)|(?<=\d)[abc](?=(?:_\w+)?\.smc$)", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    /// <summary>What ends the name before its extensions. Without a gap before it, a word must be in capitals, so that "setup" is not vertical.</summary>
    [GeneratedRegex(
        @"(?:(?:[-_ ]+|^)(?<label>[XYZENWSLTVU]|(?-i:[LTV][1-3])|LN|TR|FN|FP|H1|H2|LONG|TRANS?|VE?RT|VER|vertical|east|north|DOWN|E-W|N-S|U-D|С-?Ю|В-?З|верт\w*)"
        + @"|(?:[-_ ]+|^|(?<=\d)|(?=(?-i:[A-Z]{2})))(?<label>EW|WE|NS|SN|UD|UP|DWN)|[-_ ]*(?<label>[NS]\d\d[EW]|[0-3]\d\d))\s*(?=(?:\.[a-z]\w*){0,2}$|\.\d+$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Ending();
}
