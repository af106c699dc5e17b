using System.Security.Cryptography;
using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;

namespace AmbientCare.Access.SigningIn;

/// <summary>
/// The one-time code that makes the first administrator. It is only in this process's memory, and ends once there is one.
/// </summary>
public sealed class FirstStart
{
    private readonly Gatekeeper gate;
    private volatile string? code = RandomNumberGenerator.GetHexString(32, lowercase: true);

    internal FirstStart(Gatekeeper gate)
    {
        this.gate = gate;
        gate.Changed += Review;
        Review();
    }

    public string? Code => code;

    /// <summary>False if that is not the code, or it has been used.</summary>
    /// <exception cref="InvalidDataException">The name or the password will not do. The code can be used again.</exception>
    public bool TryMakeAdministrator(string given, string name, string password)
    {
        if (code is not { } expected
            || !CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(expected)))
        {
            return false;
        }

        var account = new Account(name, SecretHash.OfPassword(password), [new Grant(Grant.Every, Role.Administrator)], gate.Now);
        var made = false;
        gate.Amend(book => (made = !book.HasAdministrator()) ? book.Add(account) : book);
        return made;
    }

    private void Review()
    {
        if (gate.Roster.Book.HasAdministrator())
            code = null;
    }
}
