namespace FinalNewline.OwnRules;

/// <summary>FNL908: a team's rule did not load or misbehaved. The message is whole sentences, and names it.</summary>
internal sealed class RuleException(string message) : Exception(message)
{
    public static string Describe(Exception error) =>
        error is System.Reflection.TargetInvocationException or TypeInitializationException && error.InnerException is { } inner
            ? Describe(inner)
        : $"{error.GetType().Name}: {error.Message.Trim().TrimEnd('.')}";
}
