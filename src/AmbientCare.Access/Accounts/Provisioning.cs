using System.Text.RegularExpressions;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Audit;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Accounts;

/// <summary>Accounts for all of a home's equipment: <c>{home}.{id}</c> for each, or one for all that is behind a bridge.</summary>
public static partial class Provisioning
{
    /// <summary>Those that exist keep their keys, and are brought up to date with what they speak for.</summary>
    /// <exception cref="InvalidDataException">One of the names belongs to someone else.</exception>
    public static (AccountBook Book, IReadOnlyList<(string Account, string Key)> Made) Provision(
        this AccountBook book, Home home, DateTimeOffset now)
    {
        var accounts = new OrderedDictionary<string, Account>(
            book.Accounts.Select(account => KeyValuePair.Create(account.Name, account)), StringComparer.OrdinalIgnoreCase);
        var (made, updated) = (new List<(string, string)>(), 0);
        foreach (var (name, grants) in Wanted(home))
        {
            if (!accounts.TryGetValue(name, out var existing))
            {
                Account.CheckName(name);
                var (key, hash) = SecretHash.NewKey();
                accounts[name] = new Account(name, hash, grants, now);
                made.Add((name, key));
            }
            else if (Updated(existing, name, grants) is { } changed)
            {
                (accounts[name], updated) = (changed with { Changed = now }, updated + 1);
            }
        }

        var what = $"provisioned equipment: added {made.Count} accounts and changed {updated}";
        var next = book with { Accounts = [.. accounts.Values] };
        return (made.Count + updated == 0 ? book : next.Noting([home.Id], AuditTypes.AccountChanged, what, now), made);
    }

    private static Account? Updated(Account existing, string name, List<Grant> wanted)
    {
        var here = existing.Grants.Where(grant => grant is { Role: Role.Sensor or Role.Device } && grant.Home == wanted[0].Home).ToList();
        if (existing.Name != name || here.Count == 0)
            throw new InvalidDataException($"The name '{name}' is taken by {existing.Roles()}. Remove that account, or change the id.");
        return Wire.Encode(here).SequenceEqual(Wire.Encode(wanted))
            ? null
            : existing with { Grants = [.. existing.Grants.Except(here), .. wanted] };
    }

    private static IEnumerable<(string Name, List<Grant> Grants)> Wanted(Home home) =>
        from item in home.Sensors.Select(sensor => (sensor.Id, Role: Role.Sensor, sensor.Protocol))
            .Concat(home.Devices.Select(device => (device.Id, Role: Role.Device, device.Protocol)))
        group item by $"{home.Id}.{Unfit().Replace(item.Protocol?.Bridge ?? item.Id, "-")}" into client
        select (client.Key,
            client.GroupBy(item => item.Role, item => item.Id).Select(ids => new Grant(home.Id, ids.Key) { For = [.. ids] }).ToList());

    [GeneratedRegex("[^A-Za-z0-9_.-]")]
    private static partial Regex Unfit();
}
