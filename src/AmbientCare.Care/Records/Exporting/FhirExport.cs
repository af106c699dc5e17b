using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Records.Exporting;

/// <summary>One resident's chart as a FHIR R4 collection: a Patient, and their Observations. Exporting again gives the same ids.</summary>
public static class FhirExport
{
    private const int MostBufferedBytes = 1 << 16;
    private static readonly TimeSpan OneCuffReading = TimeSpan.FromMinutes(1);

    public static void Write(Home home, string resident, IEnumerable<LogEntry> entries, Stream output)
    {
        var patient = UuidOf($"{home.Id}/{resident}");
        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        json.WriteString("resourceType", "Bundle");
        json.WriteString("type", "collection");
        json.WriteStartArray("entry");
        WriteEntry(json, patient, Patient(home, resident));
        foreach (var (happened, values) in Charted.In(entries))
        {
            foreach (var (first, observation) in Observations(values))
            {
                observation["subject"] = new JsonObject { ["reference"] = $"urn:uuid:{patient}" };
                WriteEntry(json, UuidOf($"{patient}/{happened.Id}/{first.Measure}"), observation);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static JsonObject Patient(Home home, string resident)
    {
        var patient = new JsonObject
        {
            ["resourceType"] = "Patient",
            ["identifier"] = new JsonArray(new JsonObject { ["system"] = $"urn:uuid:{UuidOf(home.Id)}", ["value"] = resident }),
        };
        if (home.FindResident(resident)?.Name is { } name && !string.IsNullOrWhiteSpace(name))
            patient["name"] = new JsonArray(new JsonObject { ["text"] = name.Trim() });
        return patient;
    }

    /// <summary>FHIR has one observation for both pressures.</summary>
    private static IEnumerable<(Charted First, JsonObject Observation)> Observations(List<Charted> values)
    {
        var (systolic, diastolic) = (values.Find(one => one.Sign == Signal.Systolic), values.Find(one => one.Sign == Signal.Diastolic));
        var together = (systolic?.Time - diastolic?.Time)?.Duration() <= OneCuffReading;
        return from value in values
               where !(together && value == diastolic)
               select (value, value.Sign switch
               {
                   Signal.Systolic => FhirObservation.OfPressure(value, together ? diastolic : null),
                   Signal.Diastolic => FhirObservation.OfPressure(systolic: null, value),
                   _ => FhirObservation.Of(value),
               });
    }

    private static void WriteEntry(Utf8JsonWriter json, Guid id, JsonObject resource)
    {
        resource.Insert(1, "id", $"{id}");
        new JsonObject { ["fullUrl"] = $"urn:uuid:{id}", ["resource"] = resource }.WriteTo(json, Wire.Options);
        if (json.BytesPending > MostBufferedBytes)
            json.Flush();
    }

    /// <summary>A name-based UUID of version 8 (RFC 9562).</summary>
    private static Guid UuidOf(string name)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes($"ambientcare/{name}"))[..16];
        (bytes[6], bytes[8]) = ((byte)((bytes[6] & 0x0F) | 0x80), (byte)((bytes[8] & 0x3F) | 0x80));
        return new Guid(bytes, bigEndian: true);
    }
}
