namespace StochasticSeismic.Dynamics;

/// <summary>The solver's step, and what it cost.</summary>
/// <param name="Size">In s.</param>
/// <param name="Member">The member whose stiffness sets the step; null where accuracy or the user's cap sets it.</param>
/// <param name="AddedMass">The mass added to light joints, in kg. It has inertia but no weight.</param>
/// <param name="AddedMassShare">That as a share of the frame's free mass.</param>
public sealed record TimeStep(double Size, int? Member, double AddedMass, double AddedMassShare);
