using AmbientCare.Care.Condition;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>Reads one resident and their care plan.</summary>
internal static class ResidentReader
{
    private static readonly Signal[] Limitable =
        [Signal.HeartRate, Signal.Spo2, Signal.Temperature, Signal.Respiration, Signal.Systolic, Signal.Diastolic];

    public static Resident? Read(YamlValue value, IReadOnlySet<string> rooms, ShelfReader shelves)
    {
        var fields = value.AsFields(
            "id", "name", "room", "needs", "medicine", "spo2-scale", "limits", "pacemaker", "consent", "attributes",
            "describe-stress");
        var id = fields.Required("id", "ada")?.AsId();
        var resident = new Resident(
            id ?? "", fields["name"]?.AsText() ?? id ?? "", fields.Required("room", "room-1")?.AsOneOf(rooms, "a room of this home") ?? "")
        {
            Needs = [.. fields.List("needs").Select(need => need.AsEnum<Need>("a need")).OfType<Need>()],
            Medicine = ReadMedicine(fields.List("medicine")),
            Spo2Scale = fields["spo2-scale"]?.AsInteger(1, 2) ?? 1,
            Limits = fields["limits"] is { } limits ? ReadLimits(limits) : [],
            Pacemaker = fields["pacemaker"]?.AsBoolean() ?? false,
            DescribedBy = shelves.Read(fields["describe-stress"]),
            NoConsent = Consent.ReadRefusals(fields["consent"]),
            Attributes = (fields["attributes"]?.AsEntries() ?? []).ToDictionary(entry => entry.Key, entry => entry.Value.AsJson()),
        };
        return id is null ? null : resident;
    }

    private static List<Prescription> ReadMedicine(IReadOnlyList<YamlValue> values)
    {
        List<Prescription> plan = [];
        foreach (var value in values)
        {
            var fields = value.AsFields("item", "for", "min-interval", "max-per-day", "approval");
            var prescription = new Prescription(
                fields.Required("item", "paracetamol-500")?.AsId() ?? "",
                ReadIndication(fields.Required("for", Indications.Fever)) ?? "",
                fields.Required("min-interval", "6h")?.AsDuration(TimeSpan.FromMinutes(1)) ?? default,
                fields.Required("max-per-day", "3")?.AsInteger(1, 24) ?? 0,
                fields["approval"]?.AsEnum<Approval>("a kind of approval") ?? Approval.Nurse);
            if (prescription.Item != "" && plan.Exists(other => other.Item == prescription.Item))
                value.Wrong($"'{prescription.Item}' is listed twice, so its limits are unclear. Keep one.");
            plan.Add(prescription);
        }

        return plan;
    }

    /// <summary>
    /// Any complaint may be listed, so that doses given by hand are counted, but a near miss of one that is sensed is a slip.
    /// </summary>
    private static string? ReadIndication(YamlValue? value) => value?.Read(
        text => text != "stress" && (Indications.All.Contains(text) || Spelling.Nearest(text, Indications.All) is null) ? text : null,
        text => text == "stress"
            ? "is never a reason to send medicine. Remove this entry."
            : $"is not an indication. {Spelling.Suggest(text, Indications.All)}");

    private static List<Limit> ReadLimits(YamlValue value)
    {
        var fields = value.AsFields([.. Limitable.Select(SignalNames.Name)]);
        List<Limit> limits = [];
        foreach (var sign in Limitable)
        {
            if (fields[sign.Name()]?.AsFields("min", "max") is not { } bounds)
                continue;
            var (least, most) = Intake.Plausible.Range(sign);
            var limit = new Limit(sign, bounds["min"]?.AsNumber(least, most), bounds["max"]?.AsNumber(least, most));
            if (limit.Min >= limit.Max)
                bounds.Mapping.Wrong("'min' must be below 'max'.");
            limits.Add(limit);
        }

        return limits;
    }
}
