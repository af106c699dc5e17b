using System.CommandLine;
using System.Text.Json.Serialization;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Modelling;

internal static class ScoreCommand
{
    public static Command Create()
    {
        var manifest = new Argument<string>("MANIFEST") { Description = ModelFlags.ManifestHelp };
        var file = new Option<string>("--model") { HelpName = "FILE", Description = "A file from 'train', in place of the shipped model." };
        var json = new Option<bool>("--json") { Description = "Print a line of JSON for each row." };
        var command = new Command("score", "Score each row of a manifest against its person's baseline rows.") { manifest, file, json };
        var flags = new ModelFlags(command);
        command.SetAction(parsed =>
        {
            var model = StressModel.Choose(parsed.GetValue(file), flags.Method(parsed), flags.Published(parsed));
            foreach (var one in flags.Measure(parsed, parsed.GetRequiredValue(manifest)))
            {
                var line = new Line(one.Row, one.AssessWith(model));
                Console.WriteLine(parsed.GetValue(json) ? Wire.ToElement(line) : line);
            }

            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>Users' scripts read its JSON, so keys may be added but never renamed. A row that abstains has nulls.</summary>
    private sealed class Line(ManifestRow row, StressAssessment assessment)
    {
        public string Subject => row.Subject;

        public string File => row.File;

        public double Start => row.Excerpt.FromSeconds;

        public string Label => row.Label;

        [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
        public double? Score => assessment.Score;

        [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
        public StressLevel? Level => assessment.Level;

        public string Reason => assessment.Reason;

        public IReadOnlyList<string> Reasons => assessment.Reasons;

        public override string ToString() =>
            $"{Subject}  {File}  {Start,5:0.###} s  {Label,-8} {Score,3:0} {(Level is { } level ? Wire.NameOf(level) : "-"),-6}  {Reason}";
    }
}
