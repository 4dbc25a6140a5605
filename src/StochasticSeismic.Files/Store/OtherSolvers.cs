using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>The results in a store that another revision of the solver ran.</summary>
internal static class OtherSolvers
{
    /// <summary>Whether there is any such trial.</summary>
    public static bool AreIn(Database database) =>
        database.Number($"SELECT EXISTS (SELECT 1 FROM trials WHERE {StoreFormat.RevisionColumn(database)} != $1)", ExplicitSolver.Revision) == 1;

    /// <summary>Such as "out/results.sqlite holds 5 realisations of solver revision 1, and this is revision 2"; null if it holds none.</summary>
    public static string? Describe(Database database)
    {
        string column = StoreFormat.RevisionColumn(database);
        string[] counts =
        [
            .. database.Query(
                $"SELECT {column} AS revision, count(*) FROM realisations WHERE revision != $1 GROUP BY revision",
                row => Invariant($"{row.GetInt64(1)} realisations of {(row.GetInt32(0) == 0 ? "an earlier solver, whose revision was not recorded" : Invariant($"solver revision {row.GetInt32(0)}"))}"),
                ExplicitSolver.Revision),
        ];
        return counts.Length == 0 ? null : Invariant($"{database.Path} holds {string.Join(", and ", counts)}; this is revision {ExplicitSolver.Revision}");
    }

    /// <summary>One search is never shared between two solvers, so those that were under way start again.</summary>
    public static void DropUnfinished(Database database) => database.Execute(
        """
        DELETE FROM trials WHERE solver_revision != $1 AND NOT EXISTS (
          SELECT 1 FROM realisations r WHERE r.campaign = trials.campaign AND r.set_number = trials.set_number AND r.realisation = trials.realisation)
        """,
        ExplicitSolver.Revision);

    /// <summary>A campaign that is left empty goes too, since a calibration may not come to its design again.</summary>
    public static void DropAll(Database database)
    {
        database.Execute("DELETE FROM trials WHERE solver_revision != $1; DELETE FROM realisations WHERE solver_revision != $1", ExplicitSolver.Revision);
        database.Execute("DELETE FROM campaigns WHERE campaign NOT IN (SELECT campaign FROM trials); DELETE FROM sets WHERE campaign NOT IN (SELECT campaign FROM campaigns)");
    }
}
