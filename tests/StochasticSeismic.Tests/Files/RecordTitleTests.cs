using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>Steps, units, factors and counts in titles and headings: each is understood whole, or asked for.</summary>
public class RecordTitleTests
{
    private const double G = 9.80665;
    private const string Samples = "0.000\n0.250\n-1.000\n0.500\n0.000\n";
    private const string Timed = "0,0.000\n0.005,0.250\n0.01,-1.000\n0.015,0.500\n0.02,0.000\n";

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("dt = 5 milliseconds")]
    [InlineData("DT=5MS")]
    [InlineData("dt = 5000 µs")]
    [InlineData("dt: 5e-3")]
    [InlineData("dt = .005 sec.")]
    [InlineData("dt = 5 x 10^-3 s")]
    [InlineData("dt = 5·10-3 с")]
    [InlineData("dt = 1 / 200")]
    [InlineData("dt (msec) = 5")]
    [InlineData("dt [ms]: 5")]
    [InlineData("dt_ms = 5")]
    [InlineData("dt,5,ms")]
    [InlineData("dt = 5 (ms)")]
    [InlineData("dt = 0.005 NPTS = 5")]
    [InlineData("dt = 0.005 acceleration in g")]
    [InlineData("dt = 0.005, El Centro")]
    [InlineData("dt = 0.005 s (200 Hz)")]
    [InlineData("# delta_t 0.005")]
    [InlineData("Δt = 0,005 с")]
    [InlineData("Time step in ms: 5")]
    [InlineData("Time step of 0.005 seconds")]
    [InlineData("Time Increment (s) : 0.005")]
    [InlineData("Sampling period: 5 ms")]
    [InlineData("Sampling interval = 0.005 s, sampling rate = 200 Hz")]
    [InlineData("5 points equally spaced at .005 sec")]
    [InlineData("Load step 2, time step 0.005")]
    [InlineData("Test 4, step 0.1 g\ndt = 0.005")]
    [InlineData("Original dt = 0.02 s\ndt = 0.005 s")]
    [InlineData("Sample rate (Hz): 200")]
    [InlineData("SampleRate=200")]
    [InlineData("sampling_rate: 200.0")]
    [InlineData("Sampling frequency 0.2 kHz")]
    [InlineData("Sampling rate: 0.005 s")]
    [InlineData("Fs = 200 Hz")]
    [InlineData("Sampled at 200 Hz, filtered at 25 Hz")]
    [InlineData("200 samples per second")]
    [InlineData("Recorded at 200 sps")]
    [InlineData("Шаг по времени 5 мсек")]
    [InlineData("Шаг, мс: 5")]
    [InlineData("Шаг оцифровки — 0,005 сек.")]
    [InlineData("Запись с шагом 1/200 с")]
    [InlineData("Шаг колонн 6 м, шаг записи 5 миллисекунд")]
    [InlineData("Интервал дискретизации: 0,005 с")]
    [InlineData("Частота дискретизации 200 Гц")]
    [InlineData("Частота опроса, Гц: 200")]
    [InlineData("200 отсчётов в секунду")]
    public void A_step_or_a_rate_is_understood(string title)
    {
        Assert.Equal(0.005, Read($"{title}\nUnits: g\n{Samples}").Step, 1e-15);
        Assert.Equal(0.005, Read($"Units: g\n{title}\n{Samples}").Step, 1e-15);
        Assert.Equal(G, Read($"Units: g\n{title}\n{Timed}").Peak);
    }

    [Theory]
    [InlineData("dt = 5")]
    [InlineData("dt = 5 ticks")]
    [InlineData("dt = 0.5 min")]
    [InlineData("dt = 0.01-0.02 s")]
    [InlineData("dt = 0.01 to 0.02")]
    [InlineData("dt = 0.01*2")]
    [InlineData("dt = 0.01 s / 2")]
    [InlineData("dt = 0.01 s\ndt = 0.02 s")]
    [InlineData("dt = 0.01 s\nSampling rate: 200 Hz")]
    [InlineData("Original dt = 0.02 s")]
    [InlineData("Sampling rate: 0.01")]
    [InlineData("Sampling rate: 1,000 Hz")]
    [InlineData("Shake table, step 3")]
    [InlineData("Low-pass frequency 25 Hz")]
    [InlineData("Шаг 2 испытания")]
    public void A_step_that_is_not_understood_is_asked_for_and_the_option_gives_it(string title)
    {
        string text = $"{title}\nUnits: g\n{Samples}";
        Assert.Contains("--dt", Assert.Throws<InputException>(() => Read(text)).Cause, StringComparison.Ordinal);
        Assert.Equal(0.004, Read(text, new() { Step = 0.004 }).Step);
    }

    [Theory]
    [InlineData("g/10", G / 10)]
    [InlineData("G / 100", G / 100)]
    [InlineData("g*0.01", G / 100)]
    [InlineData("g × 10^-3", G / 1000)]
    [InlineData("10^-3 g", G / 1000)]
    [InlineData("10⁻³ g", G / 1000)]
    [InlineData("1e-3 g", G / 1000)]
    [InlineData("0.001 g", G / 1000)]
    [InlineData("1/1000 g", G / 1000)]
    [InlineData("x0.01 m/s2", 0.01)]
    [InlineData("mg", G / 1000)]
    [InlineData("milli-g", G / 1000)]
    [InlineData("µg", G / 1e6)]
    [InlineData("%g", G / 100)]
    [InlineData("% of g", G / 100)]
    [InlineData("percent g", G / 100)]
    [InlineData("g's", G)]
    [InlineData("gals", 0.01)]
    [InlineData("mGal", 1e-5)]
    [InlineData("CM/SEC/SEC", 0.01)]
    [InlineData("cm/sec**2", 0.01)]
    [InlineData("m s-2", 1)]
    [InlineData("ms^-2", 1)]
    [InlineData("m·s⁻²", 1)]
    [InlineData("nm/s2", 1e-9)]
    [InlineData("inches/sec/sec", 0.0254)]
    [InlineData("ft/s^2", 0.3048)]
    [InlineData("metres per second squared", 1)]
    [InlineData("см/сек2", 0.01)]
    [InlineData("мм/с²", 0.001)]
    [InlineData("доли g", G)]
    [InlineData("10^-2 м/с2", 0.01)]
    public void A_unit_is_understood_alike_in_a_title_a_heading_a_PEER_header_and_an_option(string unit, double size)
    {
        Accelerogram[] records =
        [
            Read($"Units: {unit}\n{Timed}"),
            Read($"Единицы измерения: {unit}\n{Timed}"),
            Read($"Acceleration in {unit}\n{Timed}"),
            Read($"t (s),a ({unit})\n{Timed}"),
            Read($"t,a\ns,{unit}\n{Timed}"),
            Read($"ACCELERATION TIME SERIES IN UNITS OF {unit}\nNPTS= 5, DT= 5 MSEC\n{Samples}"),
            Read(Timed, new() { Unit = unit }),
        ];
        Assert.All(records, record => Near.Equal(size, record.Peak, 1e-12));
        Assert.All(records, record => Assert.Equal(0.005, record.Step));
    }

    [Theory]
    [InlineData("Units: g x 100")]
    [InlineData("Units: g (x1000)")]
    [InlineData("Units: m/s2 / 9.81")]
    [InlineData("Units: g per mille")]
    [InlineData("Units: tenths of g")]
    [InlineData("Units: counts\nSensor range (g)")]
    [InlineData("Units: g\nUnits: cm/s2")]
    [InlineData("Units: g, values multiplied by 1000")]
    [InlineData("Acceleration in g*981")]
    [InlineData("Ускорения в см/с2, увеличенные в 10 раз")]
    [InlineData("Ускорения в сотых долях g")]
    [InlineData("El Centro (0.3 g)")]
    [InlineData("Scaled to a peak of 0.4, g")]
    [InlineData("Block (G)")]
    [InlineData("Record 5 (g = 9.81 m/s2)")]
    [InlineData("Made up\nAcceleration x 100 in g")]
    [InlineData("t,a x 100 (g)")]
    [InlineData("t,1000*a (g)")]
    [InlineData("t,a (0.3 g)")]
    [InlineData("t,a (hundredths of g)")]
    [InlineData("Units: g\nt,a (counts)")]
    [InlineData("Units: g\nt,a (x100)")]
    public void A_unit_that_is_not_understood_is_asked_for_and_the_option_gives_it(string title)
    {
        Assert.Contains("--unit", Assert.Throws<InputException>(() => Read($"{title}\n{Timed}")).Cause, StringComparison.Ordinal);
        Assert.Equal(0.001, Read($"{title}\n{Timed}", new() { Unit = "mm/s2" }).Peak);
    }

    [Theory]
    [InlineData("Units: g (9.81 m/s2)")]
    [InlineData("Units: g, 200 Hz")]
    [InlineData("Units: sec, g")]
    [InlineData("Acceleration: g")]
    [InlineData("Units: g\nPGA 0.01 g")]
    [InlineData("IN UNITS OF G\nNPTS= 5, DT= .005 SEC")]
    [InlineData("PGA = 981 cm/s2, units: g")]
    [InlineData("Vs30 (m/s): 300\nDepth in km: 10\nUnits: g")]
    [InlineData("Recorder unit 7\nAcceleration in g")]
    [InlineData("Frequency range: 0.1-40 Hz\nPeriod of the site: 0.4 s\nUnits: g")]
    [InlineData("Spectrum-compatible record, in g")]
    public void Other_quantities_in_a_title_do_not_disturb_its_unit(string title) => Assert.Equal(G, Read($"{title}\n{Timed}").Peak);

    [Theory]
    [InlineData("Scale factor = 1e-2")]
    [InlineData("# scale_factor: 1/100")]
    [InlineData("Multiplier,0.01")]
    [InlineData("Multiply all values by 0.01")]
    [InlineData("Divide by 100")]
    [InlineData("Масштабный коэффициент: 0,01")]
    [InlineData("Значения умножить на 0,01")]
    public void A_factor_on_a_line_of_its_own_is_applied_with_a_warning_unless_the_unit_is_given(string title)
    {
        string text = $"Units: m/s2\n{title}\n{Timed}";
        Assert.Equal(0.01, Read(text).Peak);
        Assert.Contains("multiplied by 0.01", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Equal(1, Read(text, new() { Unit = "m/s2" }).Peak);
        Assert.Contains("not applied", warnings[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Kobe, scaled by 2.5")]
    [InlineData("Record 3, SF = 1.8")]
    [InlineData("Gain: 32")]
    [InlineData("Calibration: 0.5")]
    [InlineData("1 count = 0.1 m/s2")]
    [InlineData("Scale factor: 0.1 per count")]
    [InlineData("Масштаб 1:10")]
    public void Any_other_factor_draws_a_warning(string title)
    {
        Assert.Equal(1, Read($"Units: m/s2\n{title}\n{Timed}").Peak);
        Assert.Contains("not applied", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_wins_over_a_guess_and_not_over_a_plain_statement()
    {
        var options = new RecordOptions { Unit = "m/s2", Step = 0.02 };
        var record = Read($"Station 7 (gal), step 0.01\n{Samples}", options);
        Assert.Equal((1, 0.02, 2), (record.Peak, record.Step, warnings.Count));
        Assert.All(["Units: gal", "dt = 0.01", "Частота дискретизации: 100 Гц"], title =>
            Assert.Contains("contradicts", Assert.Throws<InputException>(() => Read($"{title}\n{Samples}", options)).Cause, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("No. of points: 6", "promises 6 samples and the file has 5")]
    [InlineData("Number of data = 4,000", "promises 4000")]
    [InlineData("Количество отсчётов: 4 000", "promises 4000")]
    [InlineData("Sampling rate: 100 Hz", "the times have one of 0.005 s")]
    [InlineData("dt = 0.01 s", "the times have one of 0.005 s")]
    public void A_stated_count_or_rate_is_checked(string title, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => Read($"Units: g\n{title}\n{Timed}"));
        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(2, refusal.Place.Line);
    }

    [Fact]
    public void A_count_in_passing_is_checked_with_a_warning()
    {
        Assert.Equal(5, Read($"Units: g\nCut from a record of 4000 points\n{Timed}").Samples.Count);
        Assert.Contains("promises 4000", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private Accelerogram Read(string text, RecordOptions? options = null) =>
        Assert.Single(RecordFile.Parse(text, new("record"), (options ?? new()) with { Warn = warnings.Add })).Accelerogram;
}
