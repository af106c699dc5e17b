using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace AmbientCare.Cli.Tests.Page;

/// <summary>The machine's own Chromium, started when a test first wants a page.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    internal async Task<Tab> OpenAsync(string address, bool phone = false, string? script = null)
    {
        Assertions.SetDefaultExpectTimeout((float)Tool.Patience.TotalMilliseconds / 4);
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Prerequisites.FindProgram("chromium") });
        var context = await browser.NewContextAsync(new()
        {
            ViewportSize = phone ? new() { Width = 360, Height = 740 } : new() { Width = 1366, Height = 900 },
            HasTouch = phone,
            TimezoneId = "America/Los_Angeles",
            ReducedMotion = ReducedMotion.Reduce,
        });
        context.SetDefaultTimeout((float)Tool.Patience.TotalMilliseconds / 4);
        await context.AddInitScriptAsync(script ?? ";");
        var tab = new Tab(await context.NewPageAsync(), address);
        await tab.Page.GotoAsync(address);
        return tab;
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }
}

/// <summary>A page that fails its test, as it closes, if a script threw, its policy was broken, or it asked another server.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private static readonly RunOnlyOptions Contrast = new() { Type = "rule", Values = ["color-contrast"] };

    private readonly Inbox<string> troubles = new();

    public Tab(IPage page, string address)
    {
        Page = page;
        page.PageError += (_, error) => troubles.Add(error);
        page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        page.Request += (_, request) => Note(new Uri(request.Url).Authority != new Uri(address).Authority, request.Url);
    }

    public IPage Page { get; }

    public ILocator Banners => Page.Locator(".banners");

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator Alert(string text) => Page.Locator(".alert", new() { HasTextString = text });

    public ILocator Tile(string name) => Page.Locator(".tile", new() { HasTextString = name });

    public ILocator Region(string name) => Page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    public Task GoAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    public ILocator Button(string name, ILocator? within = null) =>
        (within ?? Page.Locator("#app")).GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Fills in the open form by its labels, and sends it.</summary>
    public async Task SubmitAsync(params (string Label, string Value)[] fields)
    {
        foreach (var (label, value) in fields)
        {
            var field = Dialog.Locator($"span:has-text('{label}') + *").First;
            var isChoice = await field.EvaluateAsync<bool>("field => field.matches('select')");
            await (isChoice ? field.SelectOptionAsync(value) : field.FillAsync(value));
        }

        await Dialog.Locator(".primary").ClickAsync();
    }

    /// <summary>In light and in dark: nothing serious for axe, and nothing wider than the screen.</summary>
    public async Task AssertAccessibleAsync()
    {
        // Only colours differ between the two, so the other rules are run once.
        foreach (var (scheme, rules) in new[] { (ColorScheme.Dark, Contrast), (ColorScheme.Light, null) })
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var found = await Page.RunAxe(new() { RunOnly = rules, ResultTypes = [ResultType.Violations] });
            var serious = found.Violations.Where(violation => violation.Impact is "serious" or "critical").ToList();
            Assert.True(serious.Count == 0, $"{Page.Url}, {scheme}:\n{string.Join('\n', serious)}");
        }

        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{Page.Url} is too wide.");
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(troubles.Items.Count == 0, string.Join('\n', troubles.Items));
    }

    private void Note(bool isTrouble, string what)
    {
        if (isTrouble)
            troubles.Add(what);
    }
}
