using System.Text.RegularExpressions;
using FinalNewline.Files;

namespace FinalNewline.Skipping;

/// <summary>Skips a file because of its name.</summary>
internal static class SkipByName
{
    public const string Baseline = ".finalnewline-baseline";

    private const string BinaryExtensions =
        ".png.jpg.jpeg.gif.bmp.ico.cur.icns.tif.tiff.webp.avif.heic.psd.ai.eps.emf.wmf.dds.tga.exr.hdr" +
        ".mp3.mp4.m4a.m4v.wav.ogg.opus.flac.aac.wma.wmv.avi.mov.mkv.webm.mpg.mpeg.mid" +
        ".ttf.otf.ttc.woff.woff2.eot" +
        ".zip.gz.tgz.bz2.xz.7z.rar.tar.br.zst.cab.jar.aar.apk.nupkg.snupkg.vsix.msi.msix.appx.iso.dmg" +
        ".dll.exe.pdb.so.dylib.lib.a.o.wasm.winmd.class.pyc.bin.resources.baml.binlog" +
        ".pdf.rtf.doc.docx.xls.xlsx.xlsm.ppt.pptx.odt.ods.vsd.vsdx.chm" +
        ".snk.pfx.p12.der.jks.keystore.db.sqlite.sqlite3.mdf.ldf.mdb.accdb.dacpac.bacpac.parquet.onnx.";

    // Visual Studio's designers and service references, localisation, NCrunch, Guardian, test and analysis reports, Xcode and Unity.
    private const string ToolExtensions =
        ".resx.resw.xlf.lcl.settings.edmx.dbml.xsc.xss.datasource.svcmap.svcinfo.refactorlog.user.filters" +
        ".ncrunchproject.ncrunchsolution.gdnbaselines.gdnsuppress.trx.sarif" +
        ".pbxproj.xcscheme.xcworkspacedata.xcsettings.xib.storyboard.plist.entitlements" +
        ".unity.prefab.asmdef.asmref.";

    private static readonly char[] DotAndUnderscore = ['.', '_'];
    private static readonly string[] SnapshotWords = [".verified", ".received", ".approved"];

    public static Skip Always(string fileName)
    {
        if (IsPlainCSharp(fileName))
        {
            return Skip.None;
        }

        var name = fileName.ToLowerInvariant();
        var extension = Path.GetExtension(name);
        if (extension == TemporaryFiles.Extension)
        {
            return Skip.TemporaryFile;
        }

        if (name == Baseline)
        {
            return Skip.Baseline;
        }

        return IsAmong(BinaryExtensions, extension) ? Skip.BinaryExtension : Skip.None;
    }

    public static Skip AsGenerated(string fileName)
    {
        if (IsPlainCSharp(fileName))
        {
            return Skip.None;
        }

        var name = fileName.ToLowerInvariant();
        var extension = Path.GetExtension(name);
        var inner = Path.GetExtension(Path.GetFileNameWithoutExtension(name));

        var skip = inner.Length == 0 || FileTypes.IsProject(name) || FileTypes.IsSolution(name) ? Skip.None : SkipByInnerPart(fileName);
        if (skip != Skip.None)
        {
            return skip;
        }

        if (IsAmong(ToolExtensions, extension)
            || name is ".gitmodules" or "version.details.xml" or "compatibilitysuppressions.xml" or "apicompatsuppressions.xml"
            || name is "dotnet-tools.json" or "libman.json" or "kiota-lock.json" or ".secrets.baseline"
            || name is "gradlew" or "gradlew.bat" or "mvnw" or "mvnw.cmd" or "dotnet-install.ps1" or "dotnet-install.sh"
            || name.EndsWith(".staticwebassets.endpoints.json", StringComparison.Ordinal)
            || name.StartsWith(".pnp.", StringComparison.Ordinal)
            || name.StartsWith("temporarygeneratedfile_", StringComparison.Ordinal))
        {
            return Skip.ToolOwned;
        }

        return (inner, extension) switch
        {
            (".run", ".xml") or (".deps" or ".runtimeconfig", ".json") => Skip.ToolOwned,
            (_, ".js" or ".mjs" or ".css") => SkipOfScriptOrStyle(Path.GetFileNameWithoutExtension(name)),
            (".js" or ".mjs" or ".cjs" or ".ts" or ".css" or ".min", ".map") => Skip.SourceMap,
            (_, ".svg" or ".dotsettings") => Skip.DrawingOrIdeFile,
            (_, ".snap") => Skip.Snapshot,
            (_, ".patch" or ".diff") => Skip.Patch,
            (_, ".lock" or ".lockfile") or (".lock", ".json" or ".yaml" or ".yml" or ".toml" or ".hcl" or ".txt") => Skip.LockFile,
            _ when name is "package-lock.json" or "npm-shrinkwrap.json" or "pnpm-lock.yaml" or "go.sum" => Skip.LockFile,
            _ when name is "package.resolved" => Skip.LockFile,
            _ => Skip.None,
        };
    }

    // Most files have a name such as Order.cs, which none of the patterns matches. This saves about 3% of the CPU on eShop.
    private static bool IsPlainCSharp(string fileName) =>
        fileName.EndsWith(".cs", StringComparison.Ordinal) && fileName.IndexOfAny(DotAndUnderscore) == fileName.Length - ".cs".Length;

    // In Acme.Designer.Host.json the word is part of a product's name. So it counts only right before the extension.
    private static Skip SkipByInnerPart(string fileName)
    {
        var stem = Path.GetFileNameWithoutExtension(fileName).ToLowerInvariant();
        var isCode = FileTypes.ExtensionOf(fileName) is ".cs" or ".vb" or ".fs";
        if (EndsInAny(stem, ".generated", ".generated.d") || (isCode && EndsInAny(stem, ".designer", ".g", ".g.i", ".feature")))
        {
            return Skip.GeneratedName;
        }

        // Snapshot tools write their word in lower case. With a capital, as in Order.Approved.cs, it names a part of a class.
        foreach (var word in SnapshotWords)
        {
            if (fileName.Contains(word + ".") || (!FileTypes.IsDotNetSource(fileName) && EndsInAny(stem, word)))
            {
                return Skip.Snapshot;
            }
        }

        return Skip.None;
    }

    private static Skip SkipOfScriptOrStyle(string stem)
    {
        if (EndsInAny(stem, ".min", "-min"))
        {
            return Skip.Minified;
        }

        // NuGet puts libraries into a classic web project under names such as jquery-3.7.1.js and jquery.validate-vsdoc.js.
        var mayHaveVersion = stem.Contains("-") && char.IsDigit(Path.GetFileNameWithoutExtension(stem).LastOrDefault());
        var isLibrary = EndsInAny(stem, "-vsdoc", ".intellisense") || (mayHaveVersion && Regex.IsMatch(stem, @"-v?\d+\.\d+\.\d"));
        return isLibrary ? Skip.PublishedLibrary : Skip.None;
    }

    private static bool IsAmong(string extensions, string extension) =>
        extension.Length > 1 && extensions.IndexOf(extension + ".", StringComparison.Ordinal) >= 0;

    private static bool EndsInAny(string text, params string[] endings)
    {
        foreach (var ending in endings)
        {
            if (text.EndsWith(ending, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
