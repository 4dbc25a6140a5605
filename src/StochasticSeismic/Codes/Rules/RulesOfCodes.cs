namespace StochasticSeismic.Codes;

/// <summary>The one place that gives a seismic code its rules.</summary>
internal static class RulesOfCodes
{
    public static SeismicRules For(SeismicCode code, Framing framing, DesignBrief brief) => code switch
    {
        Sp14 russian => new Sp14Rules(russian, framing, brief),
        En1998 european => new En1998Rules(european, framing, brief),
        SpRk2017 => new SpRk2017Rules(framing, brief),
        Dbn2014 => new Dbn2014Rules(framing, brief),
        SnipRk2006 => new BorrowedRules("SNiP RK 2.03-30-2006", framing, brief),
        SnipKr2009 => new BorrowedRules("SNiP KR 20-02:2009", framing, brief),
        TabulatedCode => new BorrowedRules("The code of the table", framing, brief),
        _ => throw new NotSupportedException($"There are no design rules for the code {code.Name}."),
    };
}
