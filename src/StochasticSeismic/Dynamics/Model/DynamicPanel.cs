using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>One plane of a panel zone, as the kernel sees it.</summary>
/// <param name="Index">Its number among all such planes of the frame.</param>
/// <param name="Joint">The joint that stands for the panel.</param>
/// <param name="IsWeak">Whether its strain is that joint's second rotation, and not the first.</param>
/// <param name="Law">Its strength and stiffness.</param>
internal readonly record struct DynamicPanel(int Index, int Joint, bool IsWeak, PanelLaw Law);
