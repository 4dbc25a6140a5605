using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace StochasticSeismic.Cli;

/// <summary>
/// The tool's package may hold this same program in machine code, which starts a second sooner: see Native.targets.
/// It suits only machines like the one that packed it, and its name says which. On any other, as on an older node of a cluster, the portable program carries on.
/// </summary>
internal static partial class NativeProgram
{
    /// <summary>Set to anything, it keeps the portable program.</summary>
    private const string Portable = "SEISMIC_PORTABLE";

    /// <summary>How the portable program was started, for the native one to know.</summary>
    private const string Host = "SEISMIC_HOST", Assembly = "SEISMIC_ASSEMBLY";

    /// <summary>The words that start the portable program: its executable, or the host that runs it and its assembly.</summary>
    public static string[] PortableCommand
    {
        get
        {
            bool wasHandedOver = !RuntimeFeature.IsDynamicCodeSupported && Environment.GetEnvironmentVariable(Host) is not null;
            var (host, assembly) = wasHandedOver ? (Environment.GetEnvironmentVariable(Host)!, Environment.GetEnvironmentVariable(Assembly)!) : (Environment.ProcessPath!, OwnAssembly);
            return Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, assembly] : [host];
        }
    }

    private static string OwnAssembly => Path.Combine(AppContext.BaseDirectory, "seismic.dll");

    /// <summary>The kernel's registers are fixed when it is compiled, so a wider processor is better served by the portable program.</summary>
    private static string? Level =>
        Vector512.IsHardwareAccelerated ? "v4" : Avx2.IsSupported && Fma.IsSupported && Bmi2.IsSupported ? "v3" : null;

    /// <summary>Replaces this process by the native program. It returns only if there is none that suits.</summary>
    public static void HandOver(string[] arguments)
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "runtimes", "linux-x64", "native");
        if (!RuntimeFeature.IsDynamicCodeSupported || RuntimeInformation.RuntimeIdentifier != "linux-x64" || Environment.GetEnvironmentVariable(Portable) is not null || !Directory.Exists(folder))
        {
            return;
        }

        foreach (string program in Directory.GetFiles(folder, "seismic-*"))
        {
            if (Suits(Path.GetFileName(program), Level, Marshal.PtrToStringUTF8(GlibcVersion())!))
            {
                Replace(program, arguments);
            }
        }
    }

    /// <param name="name">Such as seismic-v3-glibc2.36.</param>
    /// <param name="level">Of this processor's instructions.</param>
    /// <param name="glibc">This system's version.</param>
    public static bool Suits(string name, string? level, string glibc) =>
        name.Split('-') is ["seismic", var built, ['g', 'l', 'i', 'b', 'c', .. var version]] && built == level
        && Version.TryParse(version, out var needed) && Version.TryParse(glibc, out var present) && present >= needed;

    private static void Replace(string program, string[] arguments)
    {
        // The runtime opens these for debuggers, and would have removed them when it ended.
        foreach (string name in (string[])["dotnet-diagnostic", "clr-debug-pipe"])
        {
            try
            {
                Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"{name}-{Environment.ProcessId}-*"), File.Delete);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Then they stay, and do no harm.
            }
        }

        _ = SetVariable(Host, Environment.ProcessPath!, 1);
        _ = SetVariable(Assembly, OwnAssembly, 1);
        _ = Execute(program, [program, .. arguments, null]);
    }

    [LibraryImport("libc", EntryPoint = "gnu_get_libc_version")]
    private static partial nint GlibcVersion();

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string path, string?[] arguments);
}
