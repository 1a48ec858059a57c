namespace FinalNewline.Languages;

/// <summary>The languages that are one row each.</summary>
internal static class Unscanned
{
    private const string Quotes = "\" '";
    private const string TripleQuote = "\"\"\"";

    public static readonly Language Unknown = new("unknown", "") { IsKnown = false };

    /// <summary>Also any file whose <c>#!</c> line names a program that we do not know.</summary>
    public static readonly Language Script = Cautious("script", ".awk .sed .tcl .fish .csh .nix .r .jl .ex .exs", Quotes + " << `");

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
        new("template", ".tt .t4 .ttinclude .hbs .handlebars .mustache .liquid .scriban .sbn .sbntxt .sbnhtml .sbncs .j2 .jinja .ejs .erb .tmpl")
        {
            Caution = new(new Hazard("a template's text is its output"), text => Caution.From(text, 0), coversFinalNewline: true),
        },
        Script,
        Cautious("go", ".go", "`"),
        Cautious("rust", ".rs", "\""),
        Cautious("cpp", ".c .h .cc .cpp .cxx .hh .hpp .hxx .inl .ixx .m .mm", "R\"", encodings: EncodingRules.NeedsMark),
        Cautious("java", ".java", TripleQuote),
        Cautious("kotlin", ".kt .kts", TripleQuote),
        Cautious("scala", ".scala .sbt", TripleQuote),
        Cautious("groovy", ".groovy .gradle jenkinsfile", TripleQuote + " ''' $/"),
        Cautious("dart", ".dart", TripleQuote + " '''"),
        Cautious("swift", ".swift", TripleQuote + " #/"),
        Cautious("ruby", ".rb .rake .gemspec gemfile rakefile vagrantfile", Quotes + " << % ` / __END__", "ruby"),
        Cautious("php", ".php .phtml", Quotes + " <<< ` >", "php"),
        Cautious("perl", ".pl .pm", Quotes + " << ` / q( q{ q[ q< q| q! __DATA__ __END__", "perl"),
        Cautious("lua", ".lua", "[[ [=", "lua luajit"),
        Cautious("hcl", ".tf .tfvars .hcl", "<<"),
        Cautious("bicep", ".bicep .bicepparam", "'''"),
        Cautious("graphql", ".graphql .graphqls .gql", TripleQuote),
        Cautious("dockerfile", ".dockerfile dockerfile.* containerfile.*", "<< escape="),
        Cautious("cmake", ".cmake cmakelists.txt", "\" [[ [="),
        Cautious("gherkin", ".feature", TripleQuote + " ```"),
        Cautious("component", ".vue .svelte .astro", "` <pre <textarea"),
    ];

    /// <summary>A language with literals that span lines.</summary>
    private static Language Cautious(string name, string files, string openers, string interpreters = "", EncodingRules? encodings = null) => new(name, files)
    {
        Interpreters = interpreters,
        Caution = Caution.After(openers),
        LineComments = name is "cpp" or "rust" or "swift" ? "//" : name == "lua" ? "--" : "# //",
        Endings = EndingRules.LfOrCrLf,
        Encodings = encodings ?? EncodingRules.Unknown,
    };
}
