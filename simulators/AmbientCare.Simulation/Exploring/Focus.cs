namespace AmbientCare.Simulation.Exploring;

/// <summary>
/// What a trial spends its incidents and faults on. Deep bugs need several things to befall one job, which an even spread seldom brings
/// about (swarm testing; Groce et al., 2012).
/// </summary>
internal enum Focus
{
    Everything,
    Medicine,
    Handrails,
    Rooms,
    Alerts,
}
