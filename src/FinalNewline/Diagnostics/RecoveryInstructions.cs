namespace FinalNewline.Diagnostics;

/// <summary>FNL904 for a file whose text is left in a temporary file. No setting hides it, because it says where the text is.</summary>
internal sealed class RecoveryInstructions(string path, string message) : Diagnostic(Codes.FileAccessFailed, path, message)
{
    public override bool IgnoresNoWarn => true;
}
