namespace FinalNewline.EditorConfig;

/// <summary>What the specification asks a core to report: every key's last value, and the indentation defaults.</summary>
internal static class CoreProperties
{
    public static readonly Version Specification = new(0, 17, 2);

    private static readonly Version FirstWithTabIndentSize = new(0, 9, 0);

    private static readonly string[] CaseInsensitiveKeys =
        ["indent_style", "indent_size", "tab_width", "end_of_line", "charset", "insert_final_newline", "trim_trailing_whitespace"];

    public static List<KeyValuePair<string, string>> Resolve(IEnumerable<Pair> pairs, Version? specification = null)
    {
        var keys = new List<string>();
        var values = new Dictionary<string, string>();
        foreach (var pair in pairs)
        {
            Set(pair.Key, CaseInsensitiveKeys.Contains(pair.Key) ? pair.Value.ToLowerInvariant() : pair.Value);
        }

        if ((specification ?? Specification) >= FirstWithTabIndentSize)
        {
            if (Get("indent_style") == "tab" && Get("indent_size") is null)
            {
                Set("indent_size", "tab");
            }

            if (Get("indent_size") == "tab" && Get("tab_width") is { } width)
            {
                Set("indent_size", width);
            }
        }

        if (Get("indent_size") is { } size and not "tab" && Get("tab_width") is null)
        {
            Set("tab_width", size);
        }

        return keys.ConvertAll(key => new KeyValuePair<string, string>(key, values[key]));

        string? Get(string key) => values.TryGetValue(key, out var value) ? value : null;

        void Set(string key, string value)
        {
            if (!values.ContainsKey(key))
            {
                keys.Add(key);
            }

            values[key] = value;
        }
    }
}
