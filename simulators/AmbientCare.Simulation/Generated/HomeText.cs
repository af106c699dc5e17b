using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Generated;

/// <summary>
/// A home file as it is being written. Going through the real reader keeps a generated home one that a person could write.
/// </summary>
internal sealed class HomeText(string id)
{
    private readonly OrderedDictionary<string, List<string>> lists = [];

    public void Add(string list, params IEnumerable<(string Key, object? Value)> entries) => Add(list, YamlText.Mapping(entries));

    public void Add(string list, string yaml)
    {
        lists.TryAdd(list, []);
        lists[list].Add(yaml);
    }

    public void AddRoom(string room, int x, int y) => Add("rooms", ("id", room), ("position", new object[] { x, y }));

    public HomeSource Read(string otherKeys = "") => HomeSource.Parse($"home: {id}\n{otherKeys}\n"
        + string.Concat(lists.Select(list => $"{list.Key}:\n{string.Concat(list.Value.Select(item => $"  - {item}\n"))}")));
}
