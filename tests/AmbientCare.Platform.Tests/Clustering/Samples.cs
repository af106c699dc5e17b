using System.Collections;
using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;

namespace AmbientCare.Platform.Tests.Clustering;

/// <summary>Makes a value of any record type with nothing left at its default, and one item in each collection.</summary>
internal static class Samples
{
    public static object? Of(Type type) => Make(type, []);

    private static object? Make(Type wanted, ImmutableHashSet<Type> within)
    {
        var type = Nullable.GetUnderlyingType(wanted) ?? wanted;
        return within.Contains(type) ? null
            : Simple(type) ?? (type.IsAssignableTo(typeof(IEnumerable)) ? Collection(type, within) : Record(type, within.Add(type)));
    }

    private static object? Simple(Type type) => type switch
    {
        { IsEnum: true } => Enum.GetValues(type).Cast<object>().Last(),
        { IsPrimitive: true } => Convert.ChangeType(7, type, CultureInfo.InvariantCulture),
        _ => new object[]
        {
            "é <b>", TimeSpan.FromSeconds(90.5), new DateTimeOffset(2026, 3, 2, 14, 0, 0, TimeSpan.Zero), new TimeOnly(22, 0),
            JsonElement.Parse("""{"a":[1,null]}"""),
        }.FirstOrDefault(sample => sample.GetType() == type),
    };

    private static object Collection(Type type, ImmutableHashSet<Type> within)
    {
        var itemType = type.GetInterfaces().Append(type).First(one => one.Name == typeof(IEnumerable<>).Name).GenericTypeArguments[0];
        var items = Array.CreateInstance(itemType, 1);
        items.SetValue(Make(itemType, within), 0);
        if (type.IsInstanceOfType(items))
            return items;
        if (type.Namespace == typeof(ImmutableList).Namespace)
        {
            var factory = type.Assembly.GetType(type.GetGenericTypeDefinition().FullName!.Split('`')[0])!;
            return factory.GetMethods().First(method => method.Name == "CreateRange" && method.GetParameters().Length == 1)
                .MakeGenericMethod(type.GenericTypeArguments).Invoke(null, [items])!;
        }

        var concrete = !type.IsInterface ? type
            : (type.GenericTypeArguments.Length == 2 ? typeof(Dictionary<,>) : typeof(HashSet<>))
                .MakeGenericType(type.GenericTypeArguments);
        return Activator.CreateInstance(concrete, items)!;
    }

    private static object Record(Type type, ImmutableHashSet<Type> within)
    {
        var constructor = type.GetConstructors().MaxBy(one => one.GetParameters().Length)
            ?? throw new NotSupportedException($"{type} cannot be made, so it cannot cross between nodes.");
        var record = constructor.Invoke([.. constructor.GetParameters().Select(parameter => Make(parameter.ParameterType, within))]);
        foreach (var property in type.GetProperties().Where(property => property.SetMethod is { IsStatic: false }))
            property.SetValue(record, Make(property.PropertyType, within));
        return record;
    }
}
