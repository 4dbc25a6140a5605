// Finds the lowest K1 whose design falls under no more than a tenth of the motions, by sizing and shaking the frame again and again.
// dotnet run -c Release examples/calibration.cs
#:project ../src/StochasticSeismic.Files
#:property PublishAot=false

using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

// The study names the code, and the series that the sections come from.
string folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var study = StudyFile.Read(Path.Combine(folder, "study.toml"), Console.Error.WriteLine);
var brief = study.ReadBrief();

var result = new Calibration { Design = Size, Campaign = Shake, TargetProbability = 0.1, Tolerance = 0.1 }.Run();
foreach (var step in result.Steps)
{
    Console.WriteLine($"K1 {step.K1:F3}: {step.Design.Sections}, {step.Design.SteelMass / 1000:F2} t, P(collapse) {step.CollapseProbability:F3}");
}

Console.WriteLine($"The answer is K1 = {result.Answer?.K1:F3}, where K1 / mean Kz gives {result.MeanCorrectedK1:F3}.");

SizedFrame Size(double k1)
{
    var design = FrameDesign.Run(study.Model.Frame, study.Code with { K1 = k1 }, brief);
    string sections = string.Join(", ", design.Groups.Select(group => group.Section.Catalogue?.Name));
    return new(design.Frame, design.SteelMass, sections, design.GravityGoverns);
}

// The motions follow each design's main frequency. They are few and short so that this runs in seconds; a real study needs 50 or more, at the site's magnitude.
static Campaign Shake(Frame frame, double k1)
{
    var process = new BolotinProcess { DominantFrequency = ModalAnalysis.MainFrequency(frame, Freedoms.X), Peak = Intensity.Peak(9), Envelope = Envelope.Ohsaki(magnitude: 6) };
    return new() { Frame = frame, K1 = k1, Sets = [new SyntheticSet("resonant", 20, process)] };
}
