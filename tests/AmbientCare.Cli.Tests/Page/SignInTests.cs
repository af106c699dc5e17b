using static Microsoft.Playwright.Assertions;

namespace AmbientCare.Cli.Tests.Page;

[Collection(nameof(SharedChromium))]
public sealed class SignInTests(Chromium chromium)
{
    private const string Password = "a few plain words";

    [FactWith(Needs.Chromium)]
    public async Task The_printed_link_makes_the_administrator_who_can_then_sign_out_and_in()
    {
        using var folder = new ScratchFolder();
        await using var platform = await RunningPlatform.StartGuardedAsync(Checkout.File("config", "example-home.yaml"), folder.Root);
        await using var tab = await chromium.OpenAsync(platform.FirstStartLink!, phone: true);
        async Task SubmitAsync(params (string Name, string Value)[] fields)
        {
            foreach (var (name, value) in fields)
                await tab.Page.FillAsync($"[name={name}]", value);
            await tab.Page.ClickAsync(".gate button");
        }

        await SubmitAsync(("account", "boss"), ("password", Password), ("again", "something else"));
        await Expect(tab.Page.Locator(".form-error")).ToHaveTextAsync("The two passwords differ.");
        await tab.AssertAccessibleAsync();
        await SubmitAsync(("again", Password));
        await Expect(tab.Tile("Ada Example")).ToBeVisibleAsync();

        await tab.Button("Sign out boss").ClickAsync();
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Sign in to AmbientCare");
        // The same server by another name is another site, to which the page must not go on.
        await tab.Page.GotoAsync($"{platform.HttpAddress}/sign-in?next={platform.HttpAddress.Replace("127.0.0.1", "localhost")}/");
        await SubmitAsync(("account", "Boss"), ("password", "not the password"));
        await Expect(tab.Page.Locator(".form-error")).ToHaveTextAsync("The account or the password is wrong.");
        await tab.AssertAccessibleAsync();
        await SubmitAsync(("password", Password));
        await Expect(tab.Tile("Ada Example")).ToBeVisibleAsync();
    }
}
