// The library as "dotnet build -c Release" leaves it, and a way to show a plot.
#r "../src/StochasticSeismic.Cli/bin/Release/net10.0/StochasticSeismic.dll"
#r "../src/StochasticSeismic.Cli/bin/Release/net10.0/StochasticSeismic.Files.dll"
#r "nuget: ScottPlot, 5.1.59"

using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;
using Plot = ScottPlot.Plot;

// A bare machine has no fonts of its own.
ScottPlot.Fonts.AddFontFile("Open Sans", "../src/StochasticSeismic.Reports/Fonts/OpenSans-Regular.ttf");
ScottPlot.Fonts.AddFontFile("Open Sans", "../src/StochasticSeismic.Reports/Fonts/OpenSans-Regular.ttf", bold: true);
ScottPlot.Fonts.Default = "Open Sans";

void Show(Plot plot, string x, string y)
{
    plot.XLabel(x);
    plot.YLabel(y);
    plot.GetPngHtml(720, 400).DisplayAs("text/html");
}
