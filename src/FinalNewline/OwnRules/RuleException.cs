using System.Reflection;

namespace FinalNewline.OwnRules;

/// <summary>FNL908: a team's rule did not load or misbehaved. The message is whole sentences, and names it.</summary>
internal sealed class RuleException(string message) : Exception(message)
{
    /// <summary>Describes the cause of a failure in a rule's code, for use in parentheses.</summary>
    public static string Describe(Exception error)
    {
        if (error is TargetInvocationException or TypeInitializationException && error.InnerException is { } inner)
        {
            return Describe(inner);
        }

        if (error is FileNotFoundException { FileName: { } name } && name.Contains(", Version="))
        {
            return $"it uses the assembly {name.Split(',')[0]}, which is not beside it. If that comes from a package, "
                + "set CopyLocalLockFileAssemblies to true in the rule's project";
        }

        return $"{error.GetType().Name}: {error.Message.Trim().TrimEnd('.')}";
    }
}
