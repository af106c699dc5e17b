using System.Text.Json;
using Json.Schema;

namespace AmbientCare.Cli.Tests.Equipment;

internal static class Schemas
{
    /// <summary>Each load has a registry of its own, since tests run side by side.</summary>
    public static JsonSchema Load(string path) =>
        JsonSchema.FromFile(path, new BuildOptions { SchemaRegistry = new SchemaRegistry(), Dialect = Dialect.Draft202012 });

    public static bool Accepts(this JsonSchema schema, JsonElement json) => Evaluate(schema, json).IsValid;

    public static void AssertAccepts(this JsonSchema schema, JsonElement json, string what)
    {
        if (Evaluate(schema, json) is not { IsValid: false } result)
            return;
        var errors = (result.Details ?? [])
            .SelectMany(detail => (detail.Errors ?? []).Select(error => $"{detail.InstanceLocation}: {error.Value}"));
        Assert.Fail($"{what} does not fit its schema.\n{json}\n{string.Join('\n', errors)}");
    }

    private static EvaluationResults Evaluate(JsonSchema schema, JsonElement json) =>
        schema.Evaluate(json, new EvaluationOptions { OutputFormat = OutputFormat.List, RequireFormatValidation = true });
}
