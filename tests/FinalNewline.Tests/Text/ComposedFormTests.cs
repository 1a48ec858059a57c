using System.Text;
using FinalNewline.Text;

namespace FinalNewline.Tests.Text;

[TestClass]
public sealed class ComposedFormTests
{
    [TestMethod]
    public void Every_character_that_comes_apart_is_joined_as_the_runtime_joins_it()
    {
        if ("e\u0301".Normalize() != "é")
        {
            Assert.Inconclusive("The runtime has no Unicode tables here.");
        }

        var characters = Enumerable.Range(0, 0xFFFE).Where(code => char.IsLetter((char)code)).Select(code => $"{(char)code}");
        var wrong = characters.Where(text => text.IsNormalized() && ComposedForm.Of(text.Normalize(NormalizationForm.FormD)) != text);

        Assert.AreEqual("", string.Concat(wrong));
    }
}
