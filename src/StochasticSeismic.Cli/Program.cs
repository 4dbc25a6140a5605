using System.Runtime.InteropServices;
using System.Text;
using StochasticSeismic.Cli;

NativeProgram.HandOver(args);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

using var stop = new CancellationTokenSource();
var terminal = new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, stop.Token);
stop.Token.Register(() => Stopping.Enforce(terminal));

// The first Ctrl-C asks the command to stop cleanly; a second one ends the process.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Application.Run(args, terminal);
