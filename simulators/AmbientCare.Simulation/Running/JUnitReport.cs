using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace AmbientCare.Simulation.Running;

/// <summary>Results as JUnit XML: a suite for each scenario, and a case for each thing that was checked.</summary>
public static class JUnitReport
{
    public static void Write(Stream output, IReadOnlyList<(RunResult Result, TimeSpan Took)> runs)
    {
        using var writer = XmlWriter.Create(output, new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) });
        new XElement("testsuites", Counts([.. runs.SelectMany(run => run.Result.Verdicts)]), runs.Select(Suite)).Save(writer);
    }

    private static XElement Suite((RunResult Result, TimeSpan Took) run)
    {
        var name = Legal(run.Result.Scenario.Name);
        return new XElement(
            "testsuite",
            new XAttribute("name", name),
            Counts(run.Result.Verdicts),
            new XAttribute("time", Math.Round(run.Took.TotalSeconds, 3)),
            run.Result.Verdicts.Select(verdict => Case(name, verdict)));
    }

    private static XElement Case(string suite, Verdict verdict) => new(
        "testcase",
        new XAttribute("classname", suite),
        new XAttribute("name", Legal(verdict.Name)),
        verdict.Failure is { } why ? new XElement("failure", new XAttribute("message", Legal(why.Split('\n')[0])), Legal(why)) : null);

    private static XAttribute[] Counts(IReadOnlyList<Verdict> verdicts) =>
        [new("tests", verdicts.Count), new("failures", verdicts.Count(verdict => verdict.Failure is not null))];

    private static string Legal(string text) => string.Concat(text.Select(letter => XmlConvert.IsXmlChar(letter) ? letter : '?'));
}
