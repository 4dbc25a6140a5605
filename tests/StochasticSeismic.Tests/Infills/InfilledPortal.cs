namespace StochasticSeismic.Tests;

/// <summary>One bay of 5 by 3 m, with elastic members 0.3 m deep and a panel 120 mm thick. Its corners are nodes 1, 2, 4 and 3.</summary>
internal static class InfilledPortal
{
    public static Masonry Brick { get; } = new(4e6);

    public static Frame Clamped(int divisions = Infill.ColumnDivisions)
    {
        var section = new Section("member", new SolidRectangle(0.3, 0.3), new() { ElasticModulus = 30e9, Density = 2500 });
        var frame = new RegularBuilding([5], [], [new(3, section, section, section, 500)]) { Width = 4, ColumnDivisions = divisions }.ToFrame();
        return frame with { Infills = [new([1, 2, 4, 3], 0.12, Brick)] };
    }

    /// <summary>A mechanism but for its panel, and without weight, so that the panel alone resists a push.</summary>
    public static Frame Pinned()
    {
        var frame = Clamped(1);
        return frame with
        {
            Gravity = false,
            Members = [.. frame.Members.Select(member => member.Id == 3 ? member with { StartRelease = Release.Strong, EndRelease = Release.Strong } : member with { StartRelease = Release.Strong })],
        };
    }
}
