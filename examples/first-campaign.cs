// Shakes a small frame with 30 synthetic earthquakes, finds the safety factor Kz under each, and corrects K1. Everything is in SI units.
// dotnet run -c Release examples/first-campaign.cs
#:project ../src/StochasticSeismic.Files
#:property PublishAot=false

using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

// A two-storey plane frame, sized to SP 14.13330 with K1 = 0.25.
string folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var frame = ModelFile.Read(Path.Combine(folder, "frame.toml"), Console.Error.WriteLine).Frame;
double frequency = ModalAnalysis.MainFrequency(frame, Freedoms.X);
Console.WriteLine($"{frame.Members.Count} members, main frequency {frequency:F3} Hz");

// Motions of that dominant frequency are a severe case. Magnitude 6 makes them 12 s long; a longer earthquake lowers Kz.
var process = new BolotinProcess { DominantFrequency = frequency, Peak = Intensity.Peak(9), Envelope = Envelope.Ohsaki(magnitude: 6) };
var campaign = new Campaign { Frame = frame, K1 = 0.25, Seed = 1, Sets = [new SyntheticSet("resonant", 30, process)] };
var result = campaign.Run().Sets[0];

// A frame built to K1 / mean Kz would fall under about half the motions, so the last value is the one to design with.
var summary = result.Summary;
Console.WriteLine($"mean Kz {summary.Mean:F2}, 95 % interval {summary.MeanInterval?.Low:F2} to {summary.MeanInterval?.High:F2}");
Console.WriteLine($"K1 / mean Kz = {summary.CorrectedK1:F3}");
Console.WriteLine($"K1 / 5 % fractile = {summary.FractileK1?.Value:F3}");

var weakest = result.Realisations.MinBy(realisation => realisation.Kz?.Value)!;
Console.WriteLine($"The trials of the weakest realisation, number {weakest.Number}:");
foreach (var trial in weakest.Trials)
{
    Console.WriteLine($"  {trial.Scale:F3}: {trial.Result.Outcome.GetType().Name}");
}
