using System.CommandLine;

namespace AmbientCare.Cli;

/// <summary>What every command shares: flags from the environment, and bad input as one message and exit 2.</summary>
internal static class CommandRunner
{
    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        var parsed = root.Parse([.. args, .. FlagsFromEnvironment(root.Parse(args))]);
        if (parsed.Errors.Count > 0 && args.Length > 0)
        {
            var help = parsed.CommandResult.Command == root ? "--help" : $"{parsed.CommandResult.Command.Name} --help";
            return Refuse($"{string.Join('\n', parsed.Errors.Select(error => error.Message))}\nSee 'ambientcare {help}'.");
        }

        try
        {
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(10),
            };
            var exitCode = await parsed.InvokeAsync(invocation);
            return args.Length == 0 ? ExitCode.BadInput : exitCode;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return Refuse(problem.Message);
        }
    }

    /// <summary>Sets the action of a command that is meant to end by Ctrl+C or SIGTERM, and so exits with 0 then.</summary>
    public static void RunUntilStopped(this Command command, Func<ParseResult, CancellationToken, Task> run) =>
        command.SetAction(async (parsed, stop) =>
        {
            try
            {
                await run(parsed, stop);
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                // It has stopped in good order.
            }
        });

    /// <summary><c>AMBIENTCARE_MQTT_PORT</c> stands in for <c>--mqtt-port</c> where the command line does not give it.</summary>
    private static IEnumerable<string> FlagsFromEnvironment(ParseResult typed) =>
        from option in typed.CommandResult.Command.Options
        where option.Action is null && typed.GetResult(option) is null or { Implicit: true }
        let value = Environment.GetEnvironmentVariable("AMBIENTCARE_" + option.Name.TrimStart('-').Replace('-', '_').ToUpperInvariant())
        where !string.IsNullOrEmpty(value)
        select $"{option.Name}={(option.ValueType == typeof(bool) ? AsBoolean(value) : value)}";

    private static string AsBoolean(string value) => value switch { "1" => "true", "0" => "false", _ => value };

    private static int Refuse(string message)
    {
        Console.Error.WriteLine(message);
        return ExitCode.BadInput;
    }
}
