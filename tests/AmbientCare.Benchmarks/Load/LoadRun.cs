using System.Diagnostics;
using AmbientCare.Testing;

namespace AmbientCare.Benchmarks.Load;

/// <summary>Runs a <see cref="LoadPlan"/> on loopback, with this process as the generator, and prints what it measured.</summary>
internal static class LoadRun
{
    private static readonly TimeSpan BetweenSamples = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LastAnswers = TimeSpan.FromSeconds(3);

    /// <returns>1 if a call or a fall raised no alert.</returns>
    public static async Task<int> RunAsync(LoadPlan plan)
    {
        using var generator = new Generator(plan);
        using var folder = new ScratchFolder();
        await using var broker = plan.Subject == Subject.Embedded ? null
            : await Mosquitto.StartWithAsync($"allow_anonymous true\n{(plan.Nagle ? "set_tcp_nodelay false" : "")}");
        await using var subject = await SubjectProcess.StartAsync(plan, folder, broker);
        using var station = new NursesStation(plan);
        await station.ConnectAsync(subject.MqttPort);
        Console.WriteLine($"{plan}\nready after {subject.ReadyAfter.TotalSeconds:0.0} s");

        using var ended = new CancellationTokenSource();
        var (atStart, watch) = (subject.Measure(), Stopwatch.StartNew());
        Task[] beside = [station.PressAsync(ended.Token), WatchAsync(subject, station, ended.Token)];
        await Task.Factory.StartNew(() => generator.Run(subject.MqttPort, station.Fell), TaskCreationOptions.LongRunning);
        var atEnd = subject.Measure();
        await ended.CancelAsync();
        await Task.WhenAll([.. beside, Task.Delay(LastAnswers)]);

        var seconds = watch.Elapsed.TotalSeconds - LastAnswers.TotalSeconds;
        Console.WriteLine($"""
            sent   {generator.Sent:N0}, {generator.Sent / seconds:N0} a second, at most {generator.LongestLag.TotalMilliseconds:0} ms late
            flood  {generator.Flooded:N0} more, {generator.Flooded / seconds:N0} a second
            calls  {station.Calls}
            falls  {station.Falls}
            broker {station.Echoes}
            cost   {(atEnd.Cpu - atStart.Cpu).TotalSeconds / seconds:0.00} cores, peak {atEnd.PeakMegabytes:0} MB
            """);
        if (await subject.ReadMetricsAsync() is { Count: > 0 } metrics)
        {
            double Total(string name) => metrics.GetValueOrDefault($"ambientcare_{name}_total");
            Console.WriteLine(
                $"intake {Total("readings"):N0} with calls, {Total("readings_shed"):N0} shed, {Total("readings_refused"):N0} refused; "
                + $"{Total("events"):N0} events, {station.OtherAlerts} other alerts");
            Console.WriteLine(
                $"pauses {metrics.GetValueOrDefault("dotnet_gc_pause_time_seconds_total"):0.0} s "
                + $"in {metrics.GetValueOrDefault("dotnet_gc_collections_total")} collections");
        }

        return station.Calls.Unanswered + station.Falls.Unanswered == 0 ? 0 : 1;
    }

    private static async Task WatchAsync(SubjectProcess subject, NursesStation station, CancellationToken ended)
    {
        using var timer = new PeriodicTimer(BetweenSamples);
        using var stopping = ended.Register(timer.Dispose);
        var before = subject.Measure();
        for (var at = BetweenSamples; await timer.WaitForNextTickAsync(CancellationToken.None); at += BetweenSamples)
        {
            var now = subject.Measure();
            Console.WriteLine(
                $"{at.TotalSeconds,5} s {(now.Cpu - before.Cpu) / BetweenSamples,5:0.00} cores {now.Megabytes,5:0} MB; "
                + $"slowest call {station.Calls.SlowestLately()}, fall {station.Falls.SlowestLately()}, "
                + $"broker {station.Echoes.SlowestLately()}");
            before = now;
        }
    }
}
