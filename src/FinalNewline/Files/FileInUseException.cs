namespace FinalNewline.Files;

/// <summary>Another program is writing the file. Whatever it wrote after a replacement would be lost.</summary>
internal sealed class FileInUseException() : IOException("another program has it open for writing");
