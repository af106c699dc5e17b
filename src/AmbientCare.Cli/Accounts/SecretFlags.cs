using System.CommandLine;
using AmbientCare.Access.Accounts;

namespace AmbientCare.Cli.Accounts;

/// <summary>How an account gets its secret. None is ever taken as an argument, where other users of the machine could read it.</summary>
internal sealed class SecretFlags
{
    private readonly Option<bool> typed = new("--password-stdin") { Description = "Read a password from standard input." };
    private readonly Option<bool> key = new("--generate-key") { Description = "Generate a key, for a program with a staff role." };

    public SecretFlags(Command command)
    {
        command.Options.Add(typed);
        command.Options.Add(key);
    }

    /// <summary>The hash to keep, and the secret to show if it was generated.</summary>
    public (string? Generated, SecretHash Hash) Read(ParseResult parsed, bool isForPerson)
    {
        if (parsed.GetValue(typed))
        {
            return parsed.GetValue(key)
                ? throw new InvalidDataException("--password-stdin and --generate-key are two ways to a secret. Give one.")
                : (null, SecretHash.OfPassword(Console.IsInputRedirected ? Console.ReadLine()?.TrimStart('\uFEFF') ?? "" : Prompt()));
        }

        if (!isForPerson || parsed.GetValue(key))
            return SecretHash.NewKey();
        var password = SecretHash.NewPassword();
        return (password, SecretHash.OfPassword(password));
    }

    private static string Prompt()
    {
        Console.Error.Write("Password: ");
        var password = "";
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } pressed)
            password = pressed.Key == ConsoleKey.Backspace ? password[..Math.Max(password.Length - 1, 0)] : password + pressed.KeyChar;
        Console.Error.WriteLine();
        return password;
    }
}
