using System.Collections.Frozen;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Homes;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace AmbientCare.Web.Api;

internal sealed class ServedHomes(IReadOnlyList<IHomeLine> lines)
{
    private readonly FrozenDictionary<string, IHomeLine> byId = lines.ToFrozenDictionary(line => line.Home.Id);

    public IHomeLine this[string home] => byId.GetValueOrDefault(home) ?? throw Problems.NoSuch("home", home);
}

/// <summary>The home in a route's <c>{home}</c>. As a handler's parameter, it asks on behalf of that request.</summary>
internal sealed class AskedHome(HttpContext http)
{
    public HttpContext Http => http;

    public Home Home => Line.Home;

    private IHomeLine Line => http.RequestServices.GetRequiredService<ServedHomes>()[(string)http.Request.RouteValues["home"]!];

    public static ValueTask<AskedHome?> BindAsync(HttpContext http) => new(new AskedHome(http));

    public Task<TAnswer> AskAsync<TAnswer>(Question<TAnswer> question) => Line.AskAsync(question, http.RequestAborted);

    /// <summary>The id, once it is known to be a resident's.</summary>
    public string Known(string resident) => Home.FindResident(resident)?.Id ?? throw Problems.NoSuch("resident", resident);
}
