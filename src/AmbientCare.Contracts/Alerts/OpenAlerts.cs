namespace AmbientCare.Contracts.Alerts;

/// <summary>The retained list of a home's open alerts: up to 200 of the <paramref name="Total"/>, the most urgent first.</summary>
public sealed record OpenAlerts(IReadOnlyList<Alert> Items, int Total);
