// Draws a motion from each of the three synthesisers, and sets their spectra beside the code's. Everything is in SI units.
// dotnet run -c Release examples/synthesis.cs
#:project ../src/StochasticSeismic
#:property PublishAot=false

using StochasticSeismic.Codes;
using StochasticSeismic.Motions;

var code = new Sp14(edition: 2018, soil: "II", intensity: 9, importance: 1);
var target = new TargetSpectrum(period => code.ElasticAcceleration(period));
(string Name, Synthesiser Process)[] kinds =
[
    ("narrow band", new BolotinProcess { DominantFrequency = 1, Peak = Intensity.Peak(9) }),
    ("compatible", new CompatibleProcess { Target = target }),
    ("scenario", new ScenarioProcess { Magnitude = 7, Distance = 20e3, ShearWaveSpeed = 750 }),
];

double[] periods = [0.1, 0.2, 0.5, 1, 2, 4];
string Row(Func<double, double> value) => string.Concat(periods.Select(period => $"{value(period),7:F2}"));
Console.WriteLine($"{"Sa, m/s2, at T, s",-18}{Row(period => period)}");
Console.WriteLine($"{"SP 14.13330",-18}{Row(target.At)}");
foreach (var (name, process) in kinds)
{
    // Randomness is passed in, so a seed always gives the same motion.
    var record = process.Realise(new Random(1)).X!;
    double duration = new RecordMeasures(record).SignificantDuration;
    Console.WriteLine($"{name,-18}{Row(period => record.PseudoAcceleration(period))}   peak {record.Peak:F2} m/s2, significant duration {duration:F1} s");
}
