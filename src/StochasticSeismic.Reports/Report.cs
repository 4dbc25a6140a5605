using StochasticSeismic.Files;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>The pages: the report of a study, and the view of a model. Each is one file that works offline.</summary>
public static class Report
{
    /// <summary>The language of pages and of <see cref="Figures"/>. Like a UI culture, it holds for the current thread and the tasks that it starts.</summary>
    public static Language Language
    {
        get => Voice.Language;
        set => Voice.Language = value;
    }

    /// <summary>Writes report.html and the stills of its collapses, and gives its path.</summary>
    /// <param name="portrait">Of the job's campaign, or of a calibration's <see cref="FamilyResult.Evidence"/>.</param>
    /// <param name="job">Its input files are shown.</param>
    /// <param name="folder">Where to write. For a calibration, it must hold the summary that <see cref="CalibrationJob.Write"/> wrote. A study of sensitivity of the same job there is shown too.</param>
    public static string Write(CampaignPortrait portrait, Job job, OutputFolder folder)
    {
        var calibration = (job as CalibrationJob)?.Summary(folder.Path);
        var sensitivity = SensitivityReport.In(folder, job.Inputs.Hash, calibration is null ? job.Campaign.K1 : null);
        new ReportPage(portrait, folder, job.Files, calibration) { Code = calibration is null ? job.Code : ((CalibrationJob)job).CodeOf(calibration), Sensitivity = sensitivity }.Save();
        return folder.PathOf(ReportPage.FileName);
    }

    /// <summary>The text of a page that shows a model in three dimensions.</summary>
    public static string View(Frame frame) => ModelPage.Of(frame);
}
