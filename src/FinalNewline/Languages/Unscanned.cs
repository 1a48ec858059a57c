namespace FinalNewline.Languages;

/// <summary>The languages that are one row each.</summary>
internal static class Unscanned
{
    private const string Quotes = "\" '";
    private const string TripleQuote = "\"\"\"";

    public static readonly Language Unknown = new("unknown", "") { IsKnown = false };

    /// <summary>Also any file whose <c>#!</c> line names a program that we do not know.</summary>
    public static readonly Language Script = WithLiterals("script", ".awk .sed .tcl .fish .csh .nix .r .jl .ex .exs", Quotes + " << `");

    public static readonly Language[] All =
    [
        // Only finalnewline_language chooses the first, which is edited as an editor would.
        new("text", "") { Continuations = "", Encodings = EncodingRules.TakesMark },
        new("text", ".txt") { Encodings = EncodingRules.TakesMark },
        new("text", ".text .log .rst .adoc .tex .cfg .conf .editorconfig .globalconfig .gitignore .gitattributes .dockerignore"),
        new("text", "license licence copying notice authors readme changelog"),
        new("text", ".ini .inf .reg .rc .rc2 .vbs .bas .iss .nsi") { Encodings = EncodingRules.NeedsMark },
        new("protobuf", ".proto") { Indentation = IndentRole.Layout },
        new("sln", ".sln") { Indentation = IndentRole.Fixed, Encodings = new() { TakesBom = true, GetsBomFromTool = _ => true } },
        new("fixed-format", ".ics .vcf .eml .mht .mhtml") { HasFixedFormat = true },
        new("template",
            ".tt .t4 .ttinclude .hbs .handlebars .mustache .liquid .scriban .sbn .sbntxt .sbnhtml .sbncs .j2 .jinja .ejs .erb .tmpl")
        {
            PossibleData = new(new Hazard("a template's text is its output"), text => PossibleData.From(text, 0), coversFinalNewline: true),
        },
        Script,
        WithLiterals("go", ".go", "`"),
        WithLiterals("rust", ".rs", "\""),
        WithLiterals("cpp", ".c .h .cc .cpp .cxx .hh .hpp .hxx .inl .ixx .m .mm", "R\"", encodings: EncodingRules.NeedsMark),
        WithLiterals("java", ".java", TripleQuote),
        WithLiterals("kotlin", ".kt .kts", TripleQuote),
        WithLiterals("scala", ".scala .sbt", TripleQuote),
        WithLiterals("groovy", ".groovy .gradle jenkinsfile", TripleQuote + " ''' $/"),
        WithLiterals("dart", ".dart", TripleQuote + " '''"),
        WithLiterals("swift", ".swift", TripleQuote + " #/"),
        WithLiterals("ruby", ".rb .rake .gemspec gemfile rakefile vagrantfile", Quotes + " << % ` / __END__", "ruby"),
        WithLiterals("php", ".php .phtml", Quotes + " <<< ` >", "php"),
        WithLiterals("perl", ".pl .pm", Quotes + " << ` / q( q{ q[ q< q| q! __DATA__ __END__", "perl"),
        WithLiterals("lua", ".lua", "[[ [=", "lua luajit"),
        WithLiterals("hcl", ".tf .tfvars .hcl", "<<"),
        WithLiterals("bicep", ".bicep .bicepparam", "'''"),
        WithLiterals("graphql", ".graphql .graphqls .gql", TripleQuote),
        WithLiterals("dockerfile", ".dockerfile dockerfile.* containerfile.*", "<< escape="),
        WithLiterals("cmake", ".cmake cmakelists.txt", "\" [[ [="),
        WithLiterals("gherkin", ".feature", TripleQuote + " ```"),
        WithLiterals("component", ".vue .svelte .astro", "` <pre <textarea"),
    ];

    /// <summary>A language with literals that span lines.</summary>
    private static Language WithLiterals(
        string name, string files, string openers, string interpreters = "", EncodingRules? encodings = null) => new(name, files)
    {
        Interpreters = interpreters,
        PossibleData = PossibleData.After(openers),
        LineComments = name switch
        {
            "cpp" or "rust" or "swift" => "//",
            "lua" => "--",
            _ => "# //",
        },
        Endings = EndingRules.LfOrCrLf,
        Encodings = encodings ?? EncodingRules.Unknown,
    };
}
