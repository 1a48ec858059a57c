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
        (input, _) =>
        {
            var bounds = Engine.Scan(name, input).Literals.Bounds;
            Assert.IsTrue(bounds.Zip(bounds.Skip(1).Append(input.Length + 1)).All(pair => pair.First < pair.Second));
        });
}
