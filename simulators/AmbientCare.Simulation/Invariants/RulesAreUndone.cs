using AmbientCare.Contracts;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>A rule in force is undone when one of its <c>undo-on</c> events comes, or its <c>undo-after</c> runs out.</summary>
internal sealed class RulesAreUndone(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "every undo happens";
    private static readonly TimeSpan Allowed = TimeSpan.FromSeconds(5);

    /// <summary>
    /// For each subject, the rules in force and when each is to be undone, if that is known yet. Firing again renews only a timer.
    /// </summary>
    private readonly Dictionary<string, Dictionary<string, (TimeSpan? At, bool ByEvent)>> inForce = [];

    public override void Announced(CloudEvent happened)
    {
        var rules = inForce.GetValueOrDefault(happened.Subject) ?? [];
        var named = Text(happened.Data, "rule");
        if (happened.Type == EventTypes.RuleUndone)
            rules.Remove(named!);
        foreach (var rule in World.Home.Rules)
        {
            var isDue = rules.GetValueOrDefault(rule.Name).ByEvent;
            if (happened.Type == EventTypes.RuleFired && rule.Name == named && (rule.UndoOn.Count > 0 || rule.UndoAfter is not null)
                && !isDue)
            {
                rules[rule.Name] = (happened.Time - World.Scenario.Start + rule.UndoAfter, ByEvent: false);
            }
            else if (rules.ContainsKey(rule.Name) && rule.UndoOn.Contains(happened.Type) && !isDue)
            {
                rules[rule.Name] = (World.Now, ByEvent: true);
            }
        }

        if (rules.Count > 0)
            inForce[happened.Subject] = rules;
        else
            inForce.Remove(happened.Subject);
    }

    /// <summary>The rules may now be others. That their rooms return is still judged.</summary>
    public override void Applied(ScenarioStep step)
    {
        if (step is ControlPlatform { Home: not null })
            inForce.Clear();
    }

    public override void TimePassed()
    {
        foreach (var (subject, rules) in inForce)
        {
            foreach (var (rule, due) in rules)
            {
                if (due.At is { } at && World.WorkingAfter(at) >= Allowed && rules.Remove(rule))
                    Breach($"rule {rule} is still in force for {subject}, though it was to be undone at {Moments.Format(at)}");
            }
        }
    }
}
