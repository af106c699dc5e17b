using System.CommandLine;
using AmbientCare.Cli;
using AmbientCare.Cli.Accounts;
using AmbientCare.Cli.Analysing;
using AmbientCare.Cli.Demo;
using AmbientCare.Cli.Modelling;
using AmbientCare.Cli.Records;
using AmbientCare.Cli.Running;
using AmbientCare.Cli.Simulating;

var root = new RootCommand("AmbientCare watches over care-home residents. It is not a certified medical device.");
Command[] commands =
[
    DemoCommand.Create(), RunCommand.Create(), CheckCommand.Create(), ReplayCommand.Create(), AccountCommand.Create(),
    BackupCommands.CreateBackup(), BackupCommands.CreateRestore(), ResidentCommands.CreateExport(), ResidentCommands.CreateErase(),
    .. SimulationCommands.All, .. AnalysisCommands.All, .. ModelCommands.All,
];
foreach (var command in commands)
    root.Subcommands.Add(command);

return await CommandRunner.RunAsync(root, args);
