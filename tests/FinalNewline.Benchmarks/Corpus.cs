using System.Globalization;
using System.Text;

namespace FinalNewline.Benchmarks;

/// <summary>A Git repository of clean C# files of about 6 kB, under the five standard rules and 300 keys for other tools.</summary>
internal static class Corpus
{
    private const string Rules = """
        root = true

        [*]
        charset = utf-8
        end_of_line = lf
        indent_style = space
        indent_size = 4
        insert_final_newline = true
        trim_trailing_whitespace = true

        [*.{csproj,json,yml}]
        indent_size = 2

        [*.cs]

        """;

    public static string Create(string folder, int files)
    {
        Write(folder, files, isDirty: false);
        var otherKeys = Enumerable.Range(1000, 300).Select(id => $"# Some rule\ndotnet_diagnostic.SA{id}.severity = none\n");
        File.WriteAllText(Path.Combine(folder, ".editorconfig"), Rules.ReplaceLineEndings("\n") + string.Concat(otherKeys));
        new Command(folder, ["git", "init", "-q"]).Run();
        new Command(folder, ["git", "add", "."]).Run();
        return folder;
    }

    public static void Write(string folder, int files, bool isDirty)
    {
        var random = new Random(1);
        for (var i = 0; i < files; i++)
        {
            var text = new StringBuilder($"// Copyright{(i % 20 == 0 ? " ©" : "")} the authors.\n\nnamespace Area{i / 10};\n\npublic class Type{i}\n{{\n");
            for (var method = random.Next(4, 44); method > 0; method--)
            {
                text.Append(CultureInfo.InvariantCulture, $"    /// <summary>Describes the value number {method} for a person to read.</summary>\n");
                text.Append(CultureInfo.InvariantCulture, $"    public string Describe{method}(int value)\n    {{\n");
                text.Append(CultureInfo.InvariantCulture, $"        if (value > {random.Next(1000)})\n        {{\n");
                text.Append("            return \"large: \" + value;\n        }\n\n        return \"small\";\n    }\n\n");
            }

            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(folder, $"Module{i / 100}", $"Area{i / 10}")).FullName, $"Type{i}.cs");
            File.WriteAllText(path, text.Append("    public int Id { get; }\n}\n").Replace(";\n", isDirty ? "; \n" : ";\n").ToString());
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-1));
        }
    }
}
