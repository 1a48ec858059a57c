namespace FinalNewline.Reporting;

/// <summary>Says how to make Git write the tracked files again, after their attributes have changed.</summary>
internal static class CheckoutAdvice
{
    // Git knows the empty tree without storing it.
    private const string EmptyTreeInSha1 = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
    private const string EmptyTreeInSha256 = "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";

    // Under the setting submodule.recurse, Git would otherwise remove the submodules too, and fail to bring them back.
    private const string Command = "git read-tree --no-recurse-submodules -mu";

    // Git does not rewrite a file that it considers unchanged, so the first command removes all of them.
    // Unlike "reset --hard", both commands refuse to run while any file has an edit, even one that assume-unchanged hides.
    // A fix cannot replace them, because it is unsafe wherever a string contains a line ending.
    public static string Sentence(bool usesSha256)
    {
        var emptyTree = usesSha256 ? EmptyTreeInSha256 : EmptyTreeInSha1;
        return "Then commit that with your other edits, and check the files out again with these two commands, "
            + $"which Git refuses if they would lose an edit: '{Command} HEAD {emptyTree}' and '{Command} {emptyTree} HEAD'.";
    }
}
