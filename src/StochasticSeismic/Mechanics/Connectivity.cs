namespace StochasticSeismic.Mechanics;

/// <summary>Which joints hang together.</summary>
internal static class Connectivity
{
    /// <summary>For each joint, whether bars that pass the test (by index) lead to it from a source. A panel zone is no point that could come loose.</summary>
    public static bool[] Reached(Mesh mesh, Func<Joint, bool> isSource, Func<int, bool> passes)
    {
        var neighbours = Enumerable.Range(0, mesh.Bars.Count).Where(passes).Select(index => mesh.Bars[index])
            .SelectMany<Bar, (int From, int To)>(bar => [(bar.A, bar.B), (bar.B, bar.A)])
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
