using FinalNewline.EditorConfig;
using FinalNewline.Planning;

namespace FinalNewline.Tests.EditorConfig;

[TestClass]
public sealed class CoreTests
{
    [TestMethod]
    public void The_official_core_cases_resolve_to_their_pairs()
    {
        foreach (var core in CoreCase.LoadOrSkip())
        {
            var pairs = new ConfigTree(core.ConfigName).SectionsOf(core.FullPath).SelectMany(section => section.Pairs);
            var resolved = CoreProperties.Resolve(pairs, core.SpecVersion is null ? null : Version.Parse(core.SpecVersion));
            CollectionAssert.AreEquivalent(core.Lines, resolved.Select(pair => $"{pair.Key}={pair.Value}").ToArray(), core.Name);
        }
    }

    [TestMethod]
    public void Each_config_is_read_once_and_root_stops_the_search()
    {
        using var sandbox = new Sandbox("outer = 1");
        sandbox.Write("a/.editorconfig", "ROOT = True\n[*]\ninner = 2\n");
        var tree = new ConfigTree();

        foreach (var name in new[] { "a/x", "a/b/y", "a/b/c/z" })
        {
            Assert.AreEqual("inner", tree.SectionsOf(sandbox[name]).Single().Pairs.Single().Key);
        }

        Assert.HasCount(1, tree.Loaded);
    }

    [TestMethod]
    public void Any_bytes_parse_without_an_exception() => Seeds.Try(
        3000,
        random => random.Soup(
            40, "[", "]", "*", "{", "}", ",", "=", " ", "\n", "\r", "#", ";", "\\", "\u00ff\u00fe", "\u00ef\u00bb\u00bf", "\0", "\u00e9",
            "\n[*]\n",
            "root", "(", "-1",
            "\nindent_size=", "\ntab_width=", "99999999999", "\nfinalnewline_forbid.a=", "\nfinalnewline_ignore_lines=", "\ncharset=",
            "unset", "tab"),
        (input, _) =>
        {
            var config = Engine.Config(input);
            ConfigValidator.Validate(config);
            var pairs = config.Sections.Where(section => section.Matches(config.Folder + "a.cs")).SelectMany(section => section.Pairs);
            Assert.IsGreaterThan(0, new Settings.FileSettings([.. pairs.Where(pair => Settings.Keys.IsOurs(pair.Key))]).TabWidth);
        });
}
