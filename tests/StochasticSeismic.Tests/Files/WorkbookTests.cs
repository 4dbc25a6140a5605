using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

public sealed class WorkbookTests : IDisposable
{
    private const string Notes = "Made up in 2000\nBy nobody";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("t (s)|a (g)\n0|0.1\n0.02|-0.2\n0.04|0")]
    [InlineData("Запись 1\n\n|Время, с|Ускорение, g\n|0|0.1\n|0.02|-0.2\n|0.04|0")]
    [InlineData("time|acc\nms|g\n0|0,1\n20|-0,2\n40|0")]
    [InlineData("Units|g\ndt|0.02\n0.1\n-0.2\n0")]
    [InlineData("Sampling rate|50|Hz\nUnits:|g\n\n0.1\n-0.2\n0")]
    public void A_record_is_read_from_the_sheet_that_has_numbers(string rows)
    {
        var record = Assert.Single(RecordFile.Read(Book(("Notes", Notes), ("Data", rows), ("Empty", "")))).Accelerogram;
        Assert.Equal(0.02, record.Step);
        Assert.Equal([0.1, -0.2, 0], record.Samples.Select(sample => Math.Round(sample / 9.80665, 12)));
    }

    [Fact]
    public void Several_sheets_are_channels_and_their_names_give_their_axes()
    {
        static string Rows(int peak) => Invariant($"t|a_m_s2\n0|{peak}\n0.01|0");
        var channels = RecordFile.Read(Book(("UD", Rows(3)), ("NS", Rows(2)), ("EW", Rows(1)), ("Spectrum", "Period|Sa (g)\n0|1\n1|2")));
        Assert.Equal([1, 2, 3], MotionFiles.Whole(channels, new("book")).Components.Take(3).Select(record => record!.Peak));
    }

    [Fact]
    public void An_error_in_a_cell_is_refused_by_its_sheet_and_row() =>
        Scratch.Seismic("record", Book(("Notes", Notes), ("Data", "t|a_g\n\n0|1\n0.01|0\n0.02|#DIV/0!\n0.03|0"))).AssertRefused("book.xlsx[Data]:5:", "not a finite number");

    [Fact]
    public void A_table_is_read_from_the_sheet_that_has_its_column() =>
        Assert.Equal([1.523, 2.31], Assert.Single(KzTable.Read(Book(("Notes", Notes), ("Results", "Frame A\nno|Kz\n1|1.523\n2|2.31")))).Sample.Select(kz => kz.Value));

    [Fact]
    public void A_spectrum_is_read() => Assert.Equal(7, SpectrumFile.Read(Book(("Notes", Notes), ("Target", "T|Sa\ns|m/s2\n0|4\n1|10")), null, _ => { }).At(0.5));

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Scratch.Seismic("record", scratch.Write("book.xlsx", Packed.Zip(Packed.Text("xl/workbook.xml", "<workbook")))).AssertRefused("book.xlsx", "Excel workbook");

    private string Book(params (string, string)[] sheets) => scratch.Write("book.xlsx", Packed.Workbook(sheets));
}
