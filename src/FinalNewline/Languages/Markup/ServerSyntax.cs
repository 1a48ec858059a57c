namespace FinalNewline.Languages.Markup;

/// <summary>How the server's code appears in a page.</summary>
internal sealed class ServerSyntax(string codeOpener, string commentOpener, string commentCloser)
{
    public static readonly ServerSyntax Razor = new("@", "@*", "*@");
    public static readonly ServerSyntax WebForms = new("<%", "<%--", "--%>");

    /// <summary>Each piece of code and each comment starts with this.</summary>
    public readonly string CodeOpener = codeOpener;

    public readonly string CommentOpener = commentOpener;
    public readonly string CommentCloser = commentCloser;
}
