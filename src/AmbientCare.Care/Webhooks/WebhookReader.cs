using AmbientCare.Care.Alerts;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Webhooks;

/// <summary>Reads <c>webhooks</c> and <c>heartbeat</c>. No mistake quotes a value that may be a secret.</summary>
internal static class WebhookReader
{
    private static readonly string[] ReceiverKeys = ["url", "url-env", "secret-env", "token-env"];
    private static readonly string[] SecretKeys = ["secret", "token"];

    public static Webhook? ReadWebhook(YamlValue value, AlertPolicy policy)
    {
        var fields = value.AsFields(["id", .. ReceiverKeys, "format", "notify", "least-priority", .. GivenSecrets(value)]);
        var id = fields.Required("id", "night-phone")?.AsId();
        if (id == Pulse.Name)
            fields["id"]!.Wrong($"'{Pulse.Name}' is the id of the home's heartbeat. Choose another.");
        var webhook = new Webhook(
            ReadReceiver(id ?? "", fields),
            fields["format"]?.AsEnum<WebhookFormat>("a format") ?? WebhookFormat.Cloudevents,
            [.. fields.List("notify").Select(link => link.AsOneOf(policy.Chain, "a link of the escalation chain")).OfType<string>()],
            fields["least-priority"]?.AsEnum<Priority>("a priority") ?? Priority.Technical);
        return id is null ? null : webhook;
    }

    public static Heartbeat ReadHeartbeat(YamlValue value)
    {
        var fields = value.AsFields([.. ReceiverKeys, "every", .. GivenSecrets(value)]);
        return new Heartbeat(
            ReadReceiver(Pulse.Name, fields), fields["every"]?.AsDuration(TimeSpan.FromSeconds(1)) ?? TimeSpan.FromMinutes(1));
    }

    /// <summary>These get a mistake of their own, and are never suggested.</summary>
    private static IEnumerable<string> GivenSecrets(YamlValue value) =>
        SecretKeys.Intersect(value.Entries?.Select(entry => entry.Key) ?? []);

    private static Receiver ReadReceiver(string id, YamlFields fields)
    {
        foreach (var key in SecretKeys)
            fields[key]?.Wrong($"a {key} does not belong in this file. Put it in an environment variable, and name that in '{key}-env'.");
        if (fields["url-env"] is null)
            fields.Required("url", "https://example.org/alerts', or where the address is a secret 'url-env: ALERT_URL");
        else
            fields["url"]?.Wrong("'url' and 'url-env' are both given. Keep one.");
        return new Receiver(id)
        {
            Url = ReadUrl(fields["url"]),
            SecretUrl = ReadName(fields["url-env"]),
            SigningSecret = ReadName(fields["secret-env"]),
            Token = ReadName(fields["token-env"]),
        };
    }

    private static Uri? ReadUrl(YamlValue? value)
    {
        if (value?.AsText() is not { } text)
            return null;
        var url = Receiver.ParseUrl(text);
        if (url is null)
            value.Wrong("'url' is not a web address. Start it with https:// or http://.");
        else if (url.UserInfo != "")
            value.Wrong("a password does not belong in this file. Put the address in an environment variable, and name that in 'url-env'.");
        return url;
    }

    private static SecretName? ReadName(YamlValue? value)
    {
        if (value?.AsText() is not { } name)
            return null;
        // Capitals only, so that a secret that is pasted here by mistake is caught rather than printed.
        if (name is not [not (>= '0' and <= '9'), ..] || !name.All(c => c is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_'))
            value.Wrong($"{value.Name} takes the name of an environment variable, in capitals, digits and '_', as in ALERT_SECRET.");
        return new SecretName(name, value.Place);
    }
}
