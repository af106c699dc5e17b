using AmbientCare.Access.SigningIn;

namespace AmbientCare.Web.Access;

/// <summary>
/// Calls back now and at each change of the accounts, and never once it is disposed: by then the server has reused the request.
/// </summary>
internal sealed class AccountWatch : IDisposable
{
    private readonly Gatekeeper gate;
    private readonly Lock turn = new();
    private Action? review;

    public AccountWatch(Gatekeeper gate, Action review)
    {
        (this.gate, this.review) = (gate, review);
        gate.Changed += Review;
        Review();
    }

    public void Dispose()
    {
        gate.Changed -= Review;
        lock (turn)
            review = null;
    }

    private void Review()
    {
        lock (turn)
            review?.Invoke();
    }
}
