namespace FinalNewline.Reporting;

/// <summary>How to have Git write the tracked files anew, once their attributes have changed.</summary>
internal static class CheckoutAdvice
{
    // Git knows this tree without storing it.
    private const string EmptyTree = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

    // Git rewrites no file that it takes for unchanged, so the first command removes them all. Unlike "reset --hard", both
    // commands refuse while any file has an edit, even one that assume-unchanged hides. A fix would not do instead of them:
    // it is unsafe wherever a string holds a line ending.
    public const string Sentence = "Then commit that with your other edits, and check the files out again with these two commands, "
        + $"which Git refuses if they would lose an edit: 'git read-tree -mu HEAD {EmptyTree}' and 'git read-tree -mu {EmptyTree} HEAD'.";
}
