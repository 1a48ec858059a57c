namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class ScannerTests
{
    [TestMethod]
    [DataRow("«\"a\\\"\nb\"» + «@\"c\\\"» + «\"\"\"d\"e\"\"\"»")]
    [DataRow("let f (x: 'a) x' = «'\"'», «'\\''», «'\\034'», x'«\"a\"»")]
    [DataRow("(* a (* b *) \"*)\" '\"' it's *) «\"c\"»")]
    [DataRow("List.fold (*) 1 «\"a\"» // \"")]
    [DataRow("let ``it's \"a\"`` = «\"b\"»")]
    [DataRow("«$\"{{a {f '\"'} %d{x:N2}\n\"» «$@\"\\{1}\"\"\"»")]
    [DataRow("«$\"\"\"a {f \"}\" {| X = 1 |} }\n\"\"\"» «$$\"\"\"{ {{\"a\"}} \"\"\"»")]
    [DataRow("<@ «\"a\"» @> @ [ «\"b\"» ]")]
    [DataRow("#if A\n«\"a\n\"»\n#else\n«\"b\"»\n#endif")]
    public void FSharp_literals_are_where_the_marks_are(string marked)
    {
        var source = marked.Replace("«", "").Replace("»", "");

        var map = Engine.Scan("A.fs", source);

        var found = map.Literals.Bounds.Select((offset, index) => (offset, index)).Reverse()
            .Aggregate(source, (text, bound) => text.Insert(bound.offset, bound.index % 2 == 0 ? "«" : "»"));
        Assert.AreEqual(marked, found);
        Assert.IsTrue(map.IsSure);
    }

    [TestMethod]
    [DataRow("A.cs", "a = \"never closed\n;")]
    [DataRow("A.cs", "a = @\"never closed")]
    [DataRow("A.cs", "/* never closed")]
    [DataRow("A.cs", "#if X\n@\"\n#endif\na = @\"b\"\";")]
    [DataRow("A.cs", "#if X\n/*\n#else\na = @\"*/ \n\";\n#endif")]
    [DataRow("A.cs", "a = \"\u0083\\\"; b = @\" \n// \";")]
    [DataRow("A.vb", "#If X\n\"\n#End If\na = \"b\"\"")]
    [DataRow("A.vb", "a = <b>never closed")]
    [DataRow("A.vb", "a <b>missed</b>")]
    [DataRow("A.fs", "(* \" *)")]
    [DataRow("A.fs", "a=@\"b\\\" \"c\"")]
    [DataRow("A.fs", "// a\r\"b\"")]
    [DataRow("A.fs", "f \"\u0083\\\" \n \"\u0083\\\" \"a\" // \"")]
    [DataRow("a.ps1", "$a#'\n'")]
    [DataRow("a.ps1", "@'\n '@")]
    [DataRow("a.sql", "SELECT 'a\\' \nb\\'c'")]
    [DataRow("a.sql", "SELECT ARRAY['a]', ' \n', '[']")]
    [DataRow("a.sh", "cat <<A\na\nA \n")]
    [DataRow("a.js", "x = `${a`")]
    [DataRow("a.jsx", "x = <a>")]
    [DataRow("a.py", "f'''{g('''a \n''')}'''")]
    [DataRow("a.yml", "a: | b")]
    [DataRow("a.xml", "<a><b></a>")]
    [DataRow("a.config", "CONFIG_A=y")]
    [DataRow("a.html", "<a b='c>")]
    [DataRow("a.cshtml", "@{ s = \"<a b='\"; }\n<pre>it's \n</pre>")]
    [DataRow("a.csv", "a,\"b")]
    public void The_scanner_says_when_it_is_unsure(string name, string source) =>
        Assert.IsFalse(Engine.Scan(name, source).IsSure);

    [TestMethod]
    public void A_legacy_letter_before_an_escape_raises_no_doubt() =>
        Assert.IsTrue(Engine.Scan("A.cs", "a = \"caf\u00e9\\n\";").IsSure);

    [TestMethod]
    [DataRow("A.cs", "$\"{")]
    [DataRow("A.cs", "/* ")]
    [DataRow("A.cs", "'")]
    [DataRow("A.vb", "x = <a><%= ")]
    [DataRow("A.vb", "[")]
    [DataRow("A.fs", "$\"\"\"{")]
    [DataRow("A.fs", "(* ")]
    public void Endless_nesting_costs_neither_stack_nor_quadratic_time(string name, string opener) =>
        Assert.IsFalse(Engine.Scan(name, string.Concat(Enumerable.Repeat(opener, 300_000))).IsSure);

    [TestMethod]
    [DataRow("A.cs")]
    [DataRow("A.vb")]
    [DataRow("A.fs")]
    [DataRow("A.razor")]
    public void Any_bytes_give_rising_spans_inside_the_text(string name) => Seeds.Try(
        20_000,
        random => random.Soup(
            20, "\"", "\"\"\"", "@", "$", "{", "}", "'", "\\", "/", "*", "(", ")", "[", "]", "<", ">", "<%=", "%>", "</", "<?xml ", "<!--", "<![CDATA[",
            "=", ":", ".", "#", "#if", "#End If", "``", "\n", "\r", " ", "a", "_", "rem", "Function",
            "\u00e2\u0080\u009c", "\u00e2\u0080\u00a8", "\u00e2", "\u00c2\u00a0"),
        (input, _) => AssertRisingSpans(name, input));

    [TestMethod]
    [DataRow("a.ps1", "\"$(")]
    [DataRow("a.ps1", "$a#")]
    [DataRow("a.sql", "/*")]
    [DataRow("a.sql", " $a")]
    [DataRow("a.js", "`${")]
    [DataRow("a.js", "(")]
    [DataRow("a.js", "}/[")]
    [DataRow("a.tsx", "<a b={")]
    [DataRow("a.tsx", "(<T>(")]
    [DataRow("a.yml", "[")]
    [DataRow("a.yml", "- ")]
    [DataRow("a.yml", "[a ")]
    [DataRow("a.sh", "\"$(")]
    [DataRow("a.sh", "${")]
    [DataRow("a.sh", "(")]
    [DataRow("a.sh", "<<a ")]
    [DataRow("a.py", "f'''{")]
    [DataRow("a.toml", "[")]
    [DataRow("a.css", "url( ")]
    [DataRow("a.xml", "<a>")]
    [DataRow("a.html", "<pre>")]
    [DataRow("a.html", "<script></scripts")]
    [DataRow("a.cshtml", "<a b=\"@(")]
    [DataRow("a.cshtml", "<a ")]
    [DataRow("a.md", "> ")]
    [DataRow("a.md", "- ")]
    [DataRow("a.md", "a `` `  \n")]
    [DataRow("a.csv", "\"\"")]
    public void A_hundred_thousand_levels_are_scanned(string name, string opener) =>
        AssertRisingSpans(name, string.Concat(Enumerable.Repeat(opener, 100_000)) + " \n");

    [TestMethod]
    [DynamicData(nameof(MeaningTests.Files), typeof(MeaningTests))]
    [DataRow("a.csv")]
    public void Any_mix_of_a_languages_signs_gives_rising_spans_inside_the_text(string name)
    {
        string[] pieces = [.. Grammars.Pieces(name == "a.csv" ? "a.json" : name).Select(Sandbox.Utf8), "\r", "\r\n", "\u00e2", "\u0092", "\u00e2\u0080\u00a8"];
        Seeds.Try(5000, random => random.Soup(30, random.GetItems(pieces, random.Next(2, 30))), (input, _) => AssertRisingSpans(name, input));
    }

    private static void AssertRisingSpans(string name, string input)
    {
        var map = Engine.Scan(name, input);
        foreach (var bounds in new[] { map.Literals.Bounds, map.Comments.Bounds })
        {
            Assert.IsTrue(bounds.Zip(bounds.Skip(1).Append(input.Length + 1)).All(pair => pair.First >= 0 && pair.First < pair.Second));
        }
    }
}
