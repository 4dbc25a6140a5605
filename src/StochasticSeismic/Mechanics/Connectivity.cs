namespace StochasticSeismic.Mechanics;

/// <summary>Which joints hang together.</summary>
internal static class Connectivity
{
    /// <summary>For each joint, whether bars that pass the test (by index) lead to it from a source, with the shells, solids and ties. A panel zone is no point that could come loose.</summary>
    /// <param name="mesh">The frame.</param>
    /// <param name="isSource">Whether a joint is one.</param>
    /// <param name="passes">That test.</param>
    /// <param name="isRigid">Whether only those shells and ties count that pass on moments too.</param>
    public static bool[] Reached(Mesh mesh, Func<Joint, bool> isSource, Func<int, bool> passes, bool isRigid = false)
    {
        var joined = mesh.Elements.Where(element => !isRigid || element.Form is ShellForm).SelectMany(element => element.Joints.Skip(1), (element, joint) => (A: element.Joints[0], B: joint))
            .Concat(mesh.Ties.All.Where(tie => !isRigid || tie.IsRigid).SelectMany(tie => tie.Leaders, (tie, leader) => (A: tie.Joint, B: leader)));
        var neighbours = Enumerable.Range(0, mesh.Bars.Count).Where(passes).Select(index => (mesh.Bars[index].A, mesh.Bars[index].B)).Concat(joined)
            .SelectMany<(int A, int B), (int From, int To)>(link => [link, (link.B, link.A)])
            .ToLookup(link => link.From, link => link.To);
        bool[] reached = [.. mesh.Joints.Select((joint, j) => j >= mesh.PointCount || isSource(joint))];
        var frontier = new Stack<int>(Enumerable.Range(0, reached.Length).Where(joint => reached[joint]));
        while (frontier.TryPop(out int joint))
        {
            foreach (int next in neighbours[joint].Where(next => !reached[next]))
            {
                reached[next] = true;
                frontier.Push(next);
            }
        }

        return reached;
    }
}
