namespace AmbientCare.Simulation.Expectations;

/// <summary>
/// A few happenings on either side of one moment. Those that bear on the expectation are kept apart from the rest, so that a busy
/// home cannot crowd them out.
/// </summary>
internal sealed class Surroundings(string? about)
{
    private readonly Strand alike = new(before: 3, after: 5);
    private readonly Strand related = new(before: 3, after: 6);
    private readonly Strand others = new(before: 4, after: 10);

    public bool IsFocused { get; private set; }

    /// <summary>The moment is just before whatever is added next.</summary>
    public void FocusHere()
    {
        IsFocused = true;
        alike.Focus();
        related.Focus();
        others.Focus();
    }

    public void Add(Happening happening, Likeness likeness)
    {
        if (likeness == Likeness.None && !happening.IsNoteworthy)
            return;
        var concerns = about is null || happening.Concerns(about);
        if (concerns && likeness != Likeness.None)
            alike.Add(happening);
        else if (happening.IsNoteworthy)
            (concerns && about is not null ? related : others).Add(happening);
    }

    public override string ToString()
    {
        var kept = new[] { alike, related, others }.SelectMany(strand => strand.Kept).OrderBy(happening => happening.Sequence).ToList();
        return kept.Count == 0 ? "Nothing of note happened." : $"Around then:\n{string.Join('\n', kept)}";
    }

    private sealed class Strand(int before, int after)
    {
        private readonly Queue<Happening> recent = [];
        private List<Happening>? focused;
        private int room;

        public IEnumerable<Happening> Kept => focused ?? [.. recent];

        public void Focus() => (focused, room) = ([.. recent], after);

        public void Add(Happening happening)
        {
            recent.Enqueue(happening);
            if (recent.Count > before)
                recent.Dequeue();
            if (room == 0)
                return;
            focused!.Add(happening);
            room--;
        }
    }
}
