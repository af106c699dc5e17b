using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AmbientCare.Web.Api;

/// <summary>JSON that a route takes as its body.</summary>
internal sealed record BodyExample(string Json);

/// <summary>What the OpenAPI document cannot learn from the handlers' signatures.</summary>
internal static class ApiDocument
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["after"] = "The 'next' of an earlier answer.",
        ["limit"] = $"From 1 to {Queries.HighestLimit}; {Queries.UsualLimit} unless given.",
        ["search"] = "Only those whose id, name or room holds this text, in any case.",
        ["order"] = "id or attention.",
        ["type"] = "Types of event, apart by commas. A final * matches any ending, as in alert.*.",
        ["subject"] = "The id of a resident, room, sensor, device or home.",
        ["span"] = "hour, day or week.",
        ["hours"] = "The length of the shift, from 1 to 24; 12 unless given.",
        ["around"] = "The id of a room.",
    };

    public static void Configure(OpenApiOptions options) => options
        .AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "AmbientCare", Version = "1", Description = "Everything that the staff page does." };
            // It is served by whichever node or proxy was asked.
            document.Servers = [new OpenApiServer { Url = "/" }];
            return Task.CompletedTask;
        })
        .AddSchemaTransformer((schema, context, _) =>
        {
            if ((Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type) == typeof(DateTimeOffset))
                (schema.Type, schema.Format) = (JsonSchemaType.String, "date-time");
            // A null is left out of an answer, so what may be null is not required.
            foreach (var property in context.JsonTypeInfo.Properties.Where(property => property.IsGetNullable))
                schema.Required?.Remove(property.Name);
            return Task.CompletedTask;
        })
        .AddOperationTransformer(DescribeAsync);

    private static async Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken stop)
    {
        var parameters = operation.Parameters ??= [];
        foreach (var parameter in parameters.OfType<OpenApiParameter>().Where(parameter => parameter.In == ParameterLocation.Query))
        {
            (parameter.Description, parameter.Required) = (Meanings.GetValueOrDefault(parameter.Name!), false);
            if (parameter.Name is "limit" or "hours")
                parameter.Schema = new OpenApiSchema { Type = JsonSchemaType.Integer };
        }

        var isOfAHome = context.Description.RelativePath?.Contains("{home}", StringComparison.Ordinal) == true;
        if (isOfAHome && parameters.All(parameter => parameter.Name != "home"))
        {
            var text = new OpenApiSchema { Type = JsonSchemaType.String };
            parameters.Insert(0, new OpenApiParameter { Name = "home", In = ParameterLocation.Path, Required = true, Schema = text });
        }

        if (context.Description.ActionDescriptor.EndpointMetadata.OfType<BodyExample>().FirstOrDefault() is { } body)
        {
            var json = new OpenApiSchema { Type = JsonSchemaType.Object };
            operation.RequestBody = new OpenApiRequestBody { Content = Content("application/json", json, JsonNode.Parse(body.Json)) };
        }

        context.Document!.AddComponent("Problem", await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), null, stop));
        (operation.Responses ??= [])["default"] = new OpenApiResponse
        {
            Description = "RFC 9457 problem details.",
            Content = Content("application/problem+json", new OpenApiSchemaReference("Problem", context.Document)),
        };
    }

    private static Dictionary<string, OpenApiMediaType> Content(string type, IOpenApiSchema schema, JsonNode? example = null) =>
        new() { [type] = new OpenApiMediaType { Schema = schema, Example = example } };
}
