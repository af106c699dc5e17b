using System.Collections.Frozen;
using System.Security.Cryptography;
using AmbientCare.Access.Roles;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace AmbientCare.Web.Page;

/// <summary>Serves the page's files from the assembly, so that they go wherever the tool is installed.</summary>
internal static class StaffPage
{
    private const string Prefix = "page/";

    private static readonly FrozenDictionary<string, (byte[] Content, EntityTagHeaderValue Tag)> Files =
        typeof(StaffPage).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .ToFrozenDictionary(name => name[Prefix.Length..].Replace('\\', '/'), Load);

    public static void MapStaffPage(this WebApplication app)
    {
        app.MapGet("/", (HttpContext http) => Serve("index.html", http)).Needs(Permission.SeeWard).ExcludeFromDescription();
        app.MapGet("/page/{**file}", Serve).NeedsNoSignIn().ExcludeFromDescription();
    }

    /// <summary>A browser asks each time whether its copy is current, so an upgrade never leaves it with both old and new.</summary>
    public static IResult Serve(string? file, HttpContext http)
    {
        if (!Files.TryGetValue(file ?? "", out var found))
            return TypedResults.NotFound();
        http.Response.Headers.CacheControl = "no-cache";
        var type = Path.GetExtension(file) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        };
        return TypedResults.Bytes(found.Content, $"{type}; charset=utf-8", entityTag: found.Tag);
    }

    private static (byte[], EntityTagHeaderValue) Load(string resource)
    {
        using var stream = typeof(StaffPage).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return (content, new EntityTagHeaderValue($"\"{Convert.ToHexStringLower(SHA256.HashData(content), 0, 8)}\""));
    }
}
