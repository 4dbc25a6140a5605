using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>A campaign in a store: the job's own, or one of a calibration's.</summary>
/// <param name="Number">From 1.</param>
/// <param name="FamilyCase">From 1; 1 without a family.</param>
/// <param name="K1">What its frame was designed with.</param>
/// <param name="Seed">Its own, which for a confirmation is not the file's.</param>
/// <param name="Period">T1, in s.</param>
/// <param name="Step">The solver's.</param>
internal sealed record SavedCampaign(int Number, int FamilyCase, double K1, long Seed, double Period, TimeStep Step);

/// <summary>How far a set of a campaign has come in one store. Its total is that of all the shards.</summary>
internal sealed record SavedSet(int Campaign, int Number, string Name, long Finished, long Total, long Trials);
