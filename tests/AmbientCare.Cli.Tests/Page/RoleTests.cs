using AmbientCare.Cli.Tests.Api;
using static Microsoft.Playwright.Assertions;

namespace AmbientCare.Cli.Tests.Page;

[Collection(nameof(SharedChromium))]
public sealed class RoleTests(Chromium chromium)
{
    [FactWith(Needs.Chromium)]
    public async Task Each_role_is_offered_only_what_it_may_do_and_a_removed_account_is_told()
    {
        using var folder = new ScratchFolder();
        async Task<string> AccountAsync(params string[] words) =>
            (await Tool.RunAsync(["account", .. words, "--data", folder.Root])).Output.Trim();
        var carerSecret = await AccountAsync("add", "kim", "--home=elm", "--role=carer");
        var administratorSecret = await AccountAsync("add", "lee", "--home=elm", "--role=administrator");
        await using var platform = await RunningPlatform.StartGuardedAsync(folder.Write("elm.yaml", ServedHome.HomeText), folder.Root);
        await using var tab = await chromium.OpenAsync(platform.HttpAddress);
        async Task SignInAsync(string account, string secret)
        {
            await tab.Page.GetByLabel("Account").FillAsync(account);
            await tab.Page.GetByLabel("Password").FillAsync(secret);
            await tab.Page.Keyboard.PressAsync("Enter");
            await Expect(tab.Button($"Sign out {account}")).ToBeVisibleAsync();
        }

        await SignInAsync("kim", carerSecret);
        await tab.GoAsync("Ada Whitlock");
        await tab.Button("Enter observations").ClickAsync();
        await tab.SubmitAsync(("Temperature", "38.5"));
        await Expect(tab.Region("Timeline")).ToContainTextAsync("Observations taken by kim");
        await Expect(tab.Alert("Approve paracetamol").Locator("button")).ToHaveTextAsync(["Acknowledge"]);
        await Expect(tab.Page.Locator("nav a")).ToHaveTextAsync(["Ward", "Equipment", "Handover"]);

        await AccountAsync("remove", "kim");
        await Expect(tab.Banners).ToContainTextAsync("You are signed out.");
        await tab.GoAsync("Sign in");
        await SignInAsync("lee", administratorSecret);
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Ada Whitlock");

        await tab.GoAsync("Audit");
        await Expect(tab.Page.Locator("tr", new() { HasTextString = "observations" })).ToContainTextAsync("kim");
        await tab.AssertAccessibleAsync();
    }
}
