using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Bus;

internal static class TopicLevels
{
    /// <summary>One or more levels of another system's topics, as a home file gives them.</summary>
    public static string? AsTopicLevels(this YamlValue value) => value.Read(
        text => text.Length <= 256 && !text.StartsWith('$') && !text.Split('/').Contains("")
            && !text.Any(c => c is '+' or '#' || char.IsControl(c)) ? text : null,
        _ => "cannot be part of a topic. Use up to 256 characters, without + or #, and with no / at either end.");
}
