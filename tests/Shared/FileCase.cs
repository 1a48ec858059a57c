using System.Text.Json;

namespace FinalNewline.Testing;

/// <summary>A line of cases.jsonl (model-labelled). In the config, the input and the fixed text, each character is one byte.</summary>
internal sealed record FileCase(string Name, string EditorConfig, string File, string Input, string[] Codes, string Fixed, string[] Left)
{
    public static readonly FileCase[] All =
    [
        .. System.IO.File.ReadLines(Path.Combine(Repository.Root, "tests", "Shared", "cases.jsonl"))
            .Select(line => JsonSerializer.Deserialize<FileCase>(line, JsonSerializerOptions.Web)),
    ];

    /// <summary>Returns the file's name in the sandbox.</summary>
    public string WriteTo(Sandbox sandbox, string folder)
    {
        sandbox.Write($"{folder}/.editorconfig", EditorConfig);
        sandbox.Write($"{folder}/{File}", Input);
        return $"{folder}/{File}";
    }
}
