namespace StochasticSeismic.Dynamics;

/// <summary>Runs trials side by side on one thread, each in a lane; a <see cref="Layout"/> across bars has just one. A lane is free again as soon as its own trial ends.</summary>
internal interface IBundle
{
    /// <summary>Trials start only between batches, so each is reviewed at the same steps whatever its neighbours do.</summary>
    const int StepsPerBatch = 4;

    int LaneCount { get; }

    /// <summary>Whether no lane has a trial.</summary>
    bool IsIdle { get; }

    /// <summary>Whether every lane has one.</summary>
    bool IsFull { get; }

    /// <summary>Starts a trial in a free lane.</summary>
    void Start(Trial trial);

    /// <summary>Frees the lane of a trial that is under way.</summary>
    void Abandon(Trial trial);

    /// <summary>Takes a few steps in every lane.</summary>
    void Advance();

    /// <summary>After <see cref="Advance"/>: deletes bars, restarts runs that failed, and hands over those that have ended while their lanes still hold their state.</summary>
    void Review(Action<Trial, TrialResult> finished);
}
