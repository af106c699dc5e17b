using System.Text.Json.Nodes;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Records.Exporting;

/// <summary>
/// Vital signs in the shapes of FHIR R4's vital-signs profiles. What has no such profile is named in words, with no code.
/// </summary>
internal static class FhirObservation
{
    private const string Loinc = "http://loinc.org";
    private const string Terminology = "http://terminology.hl7.org/CodeSystem";

    public static JsonObject Of(Charted value) => value.Sign switch
    {
        Signal.HeartRate => Vital(value, "heartrate", Concept(Loinc, "8867-4", "Heart rate")),
        Signal.Respiration => Vital(value, "resprate", Concept(Loinc, "9279-1", "Respiratory rate")),
        Signal.Temperature => Vital(value, "bodytemp", Concept(Loinc, "8310-5", "Body temperature")),
        Signal.Spo2 => Vital(value, "oxygensat", Concept(Loinc, "2708-6", "Oxygen saturation")),
        Signal.Consciousness => Described(value, "Level of consciousness (ACVPU)", "valueString", value.Word),
        Signal.Oxygen => Described(value, "On supplemental oxygen", "valueBoolean", value.Value > 0),
        _ when value.Measure == Charted.News2Score => Described(value, "NEWS2 total score", "valueInteger", (int)value.Value),
        _ => Described(value, "AmbientCare stress score (0 to 100)", "valueQuantity", new JsonObject { ["value"] = value.Value }),
    };

    /// <summary>At least one of the two is given.</summary>
    public static JsonObject OfPressure(Charted? systolic, Charted? diastolic)
    {
        var panel = Profiled((systolic ?? diastolic)!, "bp", Concept(Loinc, "85354-9", "Blood pressure"));
        panel["component"] = new JsonArray(
            Component(systolic, Concept(Loinc, "8480-6", "Systolic blood pressure")),
            Component(diastolic, Concept(Loinc, "8462-4", "Diastolic blood pressure")));
        return panel;
    }

    private static JsonObject Component(Charted? value, JsonObject code) => value is null
        ? new JsonObject { ["code"] = code, ["dataAbsentReason"] = Concept($"{Terminology}/data-absent-reason", "unknown", "Unknown") }
        : new JsonObject { ["code"] = code, ["valueQuantity"] = Quantity(value) };

    private static JsonObject Vital(Charted value, string profile, JsonObject code)
    {
        var observation = Profiled(value, profile, code);
        observation["valueQuantity"] = Quantity(value);
        return observation;
    }

    private static JsonObject Profiled(Charted value, string profile, JsonObject code)
    {
        var observation = Begun(value, code);
        observation["meta"] = new JsonObject { ["profile"] = new JsonArray($"http://hl7.org/fhir/StructureDefinition/{profile}") };
        observation["category"] = new JsonArray(Concept($"{Terminology}/observation-category", "vital-signs", "Vital Signs"));
        return observation;
    }

    private static JsonObject Described(Charted value, string name, string valueKey, JsonNode? content)
    {
        var observation = Begun(value, new JsonObject { ["text"] = name });
        observation[valueKey] = content;
        return observation;
    }

    private static JsonObject Begun(Charted value, JsonObject code)
    {
        var observation = new JsonObject
        {
            ["resourceType"] = "Observation",
            ["status"] = "final",
            ["code"] = code,
            ["effectiveDateTime"] = $"{value.Time.UtcDateTime:yyyy-MM-ddTHH:mm:ss.fffZ}",
        };
        if (!string.IsNullOrWhiteSpace(value.By))
            observation["performer"] = new JsonArray(new JsonObject { ["display"] = value.By.Trim() });
        if (!string.IsNullOrWhiteSpace(value.Remark))
            observation["note"] = new JsonArray(new JsonObject { ["text"] = value.Remark });
        return observation;
    }

    private static JsonObject Quantity(Charted value) =>
        new() { ["value"] = value.Value, ["unit"] = value.Unit, ["system"] = "http://unitsofmeasure.org", ["code"] = value.Unit };

    private static JsonObject Concept(string system, string code, string text) =>
        new() { ["coding"] = new JsonArray(new JsonObject { ["system"] = system, ["code"] = code }), ["text"] = text };
}
