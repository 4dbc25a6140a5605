using System.CommandLine;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>The option --lang, which every command has.</summary>
internal sealed class LanguageOption : Option<string>
{
    public LanguageOption()
        : base("--lang")
    {
        Description = "The language of messages, figures and pages; en by default.";
        HelpName = "en|ru";
        AcceptOnlyFromAmong("en", "ru");
    }

    /// <summary>Reads it without the parser, so that a line which the parser refuses is refused in that language too.</summary>
    public static Language In(string[] arguments)
    {
        for (int i = 0; i < arguments.Length && arguments[i] != "--"; i++)
        {
            if (arguments.AsSpan(i) is ["--lang", "ru", ..] or ["--lang=ru" or "--lang:ru", ..])
            {
                return Language.Russian;
            }
        }

        return Language.English;
    }
}
