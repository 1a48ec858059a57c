using FinalNewline.Settings;

namespace FinalNewline.Skipping;

/// <summary>Skips a file because its <c>.editorconfig</c> says so.</summary>
internal static class SkipBySettings
{
    public static Skip Always(FileSettings settings) => settings.Is(Keys.Skip, "true") ? Skip.SkipKey : Skip.None;

    public static Skip AsGenerated(FileSettings settings) => settings.Is(Keys.GeneratedCode, "true") ? Skip.GeneratedCodeKey : Skip.None;
}
