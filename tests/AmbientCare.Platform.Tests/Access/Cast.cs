using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Homes;
using AmbientCare.Storage;

namespace AmbientCare.Platform.Tests.Access;

/// <summary>Two homes, and an account with a key for every role in the first. <c>neighbour</c> has every role in the second.</summary>
internal sealed class Cast : IDisposable
{
    public const string Password = "four words will do";

    private const string Oak = """
        home: oak
        home-assistant: true
        rooms: [{ id: hall, position: [0, 0] }, { id: room-1, position: [5, 0] }]
        residents:
          - id: ada
            name: Ada Lovelace
            room: room-1
            medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3 }]
          - { id: ben, name: Ben Jonson, room: room-1 }
        sensors:
          - { id: ada-button, resident: ada, signals: [call] }
          - { id: ben-button, resident: ben, signals: [call] }
          - { id: cord, room: hall, signals: [call], protocol: zigbee2mqtt, name: hall/cord }
        devices:
          - { id: robot-1, kind: robot, room: hall }
          - { id: rail-1, kind: handrail, room: hall }
          - { id: agv, kind: robot, room: hall, protocol: vda5050, manufacturer: acme, serial: r1, actions: { deliver: drop } }
          - { id: lamp, kind: light, room: room-1, protocol: zigbee2mqtt, name: bed lamp }
        """;

    private const string Elm = """
        home: elm
        rooms: [{ id: hall, position: [0, 0] }]
        residents: [{ id: ada, name: Ada Byron, room: hall }]
        sensors: [{ id: ada-button, resident: ada, signals: [call] }]
        devices: [{ id: agv, kind: robot, room: hall, protocol: vda5050, manufacturer: acme, serial: r2, actions: { deliver: drop } }]
        """;

    private readonly Dictionary<string, string> keys = [];

    public Cast()
    {
        Accounts = new DataFolder(Folder.Root).Accounts;
        Add("administrator", new Grant("oak", Role.Administrator));
        Add("nurse", new Grant("oak", Role.Nurse));
        Add("carer", new Grant("oak", Role.Carer));
        Add("integrator", new Grant("oak", Role.Integrator) { Events = ["resident.called", "alert.acknowledged", "monitoring.paused"] });
        Add("assistant", new Grant("oak", Role.Integrator) { For = [Grant.HomeAssistant] });
        Add("sensor", new Grant("oak", Role.Sensor) { For = ["ada-button"] });
        Add("device", new Grant("oak", Role.Device) { For = ["robot-1"] });
        Add("agv", new Grant("oak", Role.Device) { For = ["agv"] });
        Add("bridge", new Grant("oak", Role.Device) { For = ["lamp"] }, new Grant("oak", Role.Sensor) { For = ["cord"] });
        Add("neighbour", [.. Enum.GetValues<Role>().Select(role => new Grant("elm", role) { For = [Grant.Every] })]);
    }

    public static IReadOnlyList<Home> Homes { get; } = [HomeFile.Parse(Oak, "oak.yaml"), HomeFile.Parse(Elm, "elm.yaml")];

    public ScratchFolder Folder { get; } = new();

    public IAccountStore Accounts { get; }

    public IEnumerable<string> Names => keys.Keys;

    public string KeyOf(string name) => keys[name];

    public void Add(string name, params Grant[] grants)
    {
        (keys[name], var hash) = SecretHash.NewKey();
        Accounts.Amend(book => book.Add(new Account(name, hash, grants, DateTimeOffset.UtcNow)));
    }

    /// <summary>Someone with <see cref="Password"/>, hashed cheaply.</summary>
    public void AddPerson(string name, Role role) => Accounts.Amend(book =>
        book.Add(new Account(name, SecretHash.OfPassword(Password, rounds: 10), [new Grant("oak", role)], DateTimeOffset.UtcNow)));

    public void Dispose() => Folder.Dispose();
}
