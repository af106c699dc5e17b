using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Homes;

public sealed class ConsentTests
{
    [Fact]
    public void Beats_are_passed_on_without_a_pressure_that_has_no_consent()
    {
        var strap = new Bench(Home("systolic: false"), SensorIntake.KeyOf("strap"));

        strap.Receive("ambientcare/h/sensors/strap/rr", """{"values": [800], "systolic": [120]}""");

        var beats = Assert.IsType<IntervalReading>(((SensorReading)Assert.Single(strap.Handovers).Handover).Reading);
        Assert.Equal([800], beats.Milliseconds);
        Assert.Null(beats.Systolic);
    }

    [Fact]
    public void A_button_that_has_lost_its_stream_is_not_missed_and_still_calls()
    {
        var pendant = new Bench(Home("acc: false"), SensorIntake.KeyOf("pendant"));

        pendant.Pass(86_400);
        pendant.Receive("ambientcare/h/sensors/pendant/call", "true");

        Assert.Equal(EventTypes.ResidentCalled, Assert.Single(pendant.Events).Type);
    }

    [Fact]
    public void A_sign_that_was_known_is_gone_from_the_retained_state_once_consent_is_withdrawn()
    {
        var ada = new Bench(Home(""), ResidentCare.KeyOf("ada"));
        ada.Receive("ambientcare/h/staff/residents/ada/observations", """{"spo2": 88, "temperature": 37, "by": "kim"}""");

        ada.Restart(homeYaml: Home("spo2: false"));
        ada.Pass(5);

        var state = ada.SentOn("ambientcare/h/residents/ada/state")[^1];
        Assert.Equal(["temperature"], state.GetProperty("vitals").GetProperty("signs").EnumerateObject().Select(sign => sign.Name));
        Assert.Equal("""["spo2"]""", state.GetProperty("noConsent").GetRawText());
    }

    [Fact]
    public void Coverage_says_what_is_not_watched_and_why()
    {
        var home = HomeFile.Parse(Home("acc: false, heart-rate: false"), "home.yaml");

        var covers = Coverage.Of(home, home.Residents[0]).ToList();

        Assert.Contains(new Cover("falls", false, "no consent to acc"), covers);
        Assert.Contains(new Cover("stress", false, "no consent to rr"), covers);
        Assert.Contains(new Cover("no consent", false, "rr, ecg, ppg, acc, ble-hr, heart-rate: dropped unread"), covers);
    }

    [Theory]
    [InlineData("call: false", "a pressed button always calls staff")]
    [InlineData("heart-rate: false, ppg: true", "'ppg' shows the heart rate")]
    [InlineData("locaton: false", "Did you mean 'location'?")]
    [InlineData("eeg: maybe", "neither true nor false")]
    public void Unclear_consent_is_a_mistake(string consent, string expected) => Assert.Contains(expected, Bench.MistakesIn(Home(consent)));

    private static string Home(string consent) => $$"""
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1, consent: { {{consent}} } }]
        sensors:
          - { id: strap, resident: ada, signals: [rr] }
          - { id: pendant, resident: ada, worn: chest, signals: [acc, call] }
        """;
}
