namespace AmbientCare.Simulation.Bodies.Physiology;

/// <summary>
/// What drives the body, each from 0 to 1, and the true vital signs that follow. Autonomic responses take their real time;
/// fever and shock, which take hours, are compressed into minutes.
/// </summary>
internal sealed class Condition(Constitution person, Chance chance)
{
    private const double FeverBpmPerCelsius = 9, OrthostaticDropMmHg = 35, StandingDipMmHg = 35;

    private readonly Response fever = new(riseSeconds: 70, fallSeconds: 150);
    private readonly Response recumbency = new(riseSeconds: 20, fallSeconds: 8);
    private readonly Response pooling = new(riseSeconds: 4, fallSeconds: 4);
    private readonly Response compensation = new(riseSeconds: 12, fallSeconds: 4);
    private readonly Timeline<bool> orthostatic = new(false);
    private readonly Timeline<bool> confused = new(false);
    private readonly Chance pulseDrift = chance.For("pulse drift");
    private readonly Chance breathingDrift = chance.For("breathing drift");
    private readonly Chance slowDrift = chance.For("slow drift");

    public Response Stress { get; } = new(riseSeconds: 20, fallSeconds: 50);

    public Response Shock { get; } = new(riseSeconds: 55, fallSeconds: 120);

    public Response Exertion { get; } = new(riseSeconds: 15, fallSeconds: 30);

    public Response Sleep { get; } = new(riseSeconds: 180, fallSeconds: 10);

    public Timeline<bool> Fibrillating { get; } = new(false);

    public Timeline<bool> Blunted { get; } = new(false);

    public Timeline<bool> Ischaemic { get; } = new(false);

    public Timeline<bool> OnOxygen { get; } = new(false);

    public void Become(BodyState state, double seconds)
    {
        switch (state)
        {
            case BodyState.Calm:
                Stress.Aim(seconds, 0);
                Recover(seconds);
                break;
            case BodyState.Well:
                Recover(seconds);
                break;
            case BodyState.Stressed:
                Stress.Aim(seconds, 1);
                Sleep.Aim(seconds, 0);
                break;
            case BodyState.Unwell or BodyState.Critical:
                fever.Aim(seconds, 1);
                Shock.Aim(seconds, state == BodyState.Critical ? 1 : 0);
                break;
            case BodyState.Fibrillating:
                Fibrillating.Set(seconds, true);
                break;
            case BodyState.Orthostatic:
                orthostatic.Set(seconds, true);
                break;
            case BodyState.Blunted:
                Blunted.Set(seconds, true);
                break;
            case BodyState.Ischaemic:
                Ischaemic.Set(seconds, true);
                break;
            case BodyState.Confused:
                confused.Set(seconds, true);
                break;
            case BodyState.OnOxygen:
                OnOxygen.Set(seconds, true);
                break;
            default:
                Sleep.Aim(seconds, state == BodyState.Asleep ? 1 : 0);
                break;
        }
    }

    /// <summary>Lets the circulation answer a posture that starts at <paramref name="seconds"/>.</summary>
    public void Follow(BodyState posture, double seconds)
    {
        recumbency.Aim(seconds, posture == BodyState.Lying ? 1 : 0);
        var onFoot = posture is BodyState.Standing or BodyState.Walking ? 1 : 0;
        pooling.Aim(seconds, onFoot);
        compensation.Aim(seconds, onFoot);
        Exertion.Aim(seconds, posture switch
        {
            BodyState.Walking => 1,
            BodyState.Rising or BodyState.Fallen => 0.6,
            BodyState.Standing => 0.3,
            _ => 0,
        });
    }

    /// <summary>The mean pulse, without its beat-to-beat rhythms.</summary>
    public double Bpm(double seconds)
    {
        var resting = person.RestingBpm + 2 * pulseDrift.Wander(seconds / 420) - 3 * recumbency.At(seconds) - 3 * Sleep.At(seconds);
        var raised = Together(
            person.StressBpm * Stress.At(seconds),
            person.WalkingBpm * Exertion.At(seconds),
            FeverBpmPerCelsius * (person.FeverCelsius - person.Celsius) * fever.At(seconds));
        return double.Lerp(resting + raised + (Fibrillating.At(seconds) ? 20 : 0), person.RestingBpm + 64, Shock.At(seconds));
    }

    public double BreathsPerMinute(double seconds)
    {
        var raised = 2.5 * Together(Stress.At(seconds), Exertion.At(seconds), fever.At(seconds));
        return double.Lerp(person.BreathsPerMinute + raised - 0.5 * Sleep.At(seconds), 28, Shock.At(seconds))
            + 0.7 * breathingDrift.Wander(seconds / 45);
    }

    public double Celsius(double seconds) =>
        double.Lerp(person.Celsius - 0.15 * Sleep.At(seconds), person.FeverCelsius, fever.At(seconds))
        + 0.8 * Shock.At(seconds) + 0.06 * slowDrift.Wander(seconds / 1800);

    public double Spo2Percent(double seconds) =>
        person.Spo2Percent - 0.5 * fever.At(seconds) - 8.5 * Shock.At(seconds) + (OnOxygen.At(seconds) ? 1 + 3 * Shock.At(seconds) : 0);

    public double SystolicMmHg(double seconds) => double.Lerp(person.SystolicMmHg + PressureChangeMmHg(seconds), 84, Shock.At(seconds));

    /// <summary>On standing, blood pools in the legs before the vessels answer. Only a beat-by-beat sensor sees it.</summary>
    public double DipMmHg(double seconds) => StandingDipMmHg * (pooling.At(seconds) - compensation.At(seconds));

    public double DiastolicMmHg(double seconds) =>
        double.Lerp(person.DiastolicMmHg + PressureChangeMmHg(seconds) / 2, 48, Shock.At(seconds));

    /// <summary>On the ACVPU scale. Ordinary sleep counts as alert.</summary>
    public string Consciousness(double seconds) => Shock.At(seconds) > 0.9 ? "V" : confused.At(seconds) ? "C" : "A";

    private double PressureChangeMmHg(double seconds) =>
        14 * Stress.At(seconds) + 10 * Exertion.At(seconds) - 5 * Sleep.At(seconds) + 3 * slowDrift.Wander(-seconds / 600)
        - (orthostatic.At(seconds) ? OrthostaticDropMmHg * pooling.At(seconds) : 0);

    private void Recover(double seconds)
    {
        fever.Aim(seconds, 0);
        Shock.Aim(seconds, 0);
        foreach (var complaint in new[] { Fibrillating, orthostatic, Blunted, Ischaemic, confused, OnOxygen })
            complaint.Set(seconds, false);
    }

    /// <summary>Demands that draw on the same reserve add up to less than their sum.</summary>
    private static double Together(double first, double second, double third) => Math.Sqrt(first * first + second * second + third * third);
}
