using FinalNewline.Files;

namespace FinalNewline.Skipping;

/// <summary>What a file's name alone says.</summary>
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
        ".resx.resw.xlf.settings.edmx.dbml.xsc.xss.datasource.svcmap.svcinfo.refactorlog.user.filters" +
        ".ncrunchproject.ncrunchsolution.gdnbaselines.gdnsuppress.trx.sarif" +
        ".pbxproj.xcscheme.xcworkspacedata.xcsettings.xib.storyboard.plist.entitlements" +
        ".unity.prefab.asmdef.asmref.";

    private static readonly string[] GeneratedInfixes = [".designer.", ".generated.", ".g.i."];
    private static readonly string[] SnapshotInfixes = [".verified.", ".received.", ".approved."];

    public static Skip Always(string fileName)
    {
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
        var name = fileName.ToLowerInvariant();
        var extension = Path.GetExtension(name);
        var inner = Path.GetExtension(Path.GetFileNameWithoutExtension(name));

        // Snapshot tools write their word in lower case. With a capital, as in Order.Approved.cs, it names a part of a class.
        var asSnapshot = FileTypes.IsDotNetSource(name) ? fileName : name;
        if (inner.Length > 0 && (HasAny(name, GeneratedInfixes) || HasAny(asSnapshot, SnapshotInfixes)))
        {
            return Skip.GeneratedOrSnapshotName;
        }

        if (IsAmong(ToolExtensions, extension)
            || name is ".gitmodules" or "version.details.xml" or "compatibilitysuppressions.xml"
            || name is "dotnet-tools.json" or "libman.json" or "kiota-lock.json"
            || name.EndsWith(".staticwebassets.endpoints.json", StringComparison.Ordinal)
            || name.StartsWith(".pnp.", StringComparison.Ordinal)
            || name.StartsWith("temporarygeneratedfile_", StringComparison.Ordinal))
        {
            return Skip.ToolOwned;
        }

        return (inner, extension) switch
        {
            (".run", ".xml") or (".deps" or ".runtimeconfig", ".json") => Skip.ToolOwned,
            (".g", ".cs" or ".vb" or ".fs") => Skip.GeneratedName,
            (".min", ".js" or ".mjs" or ".css") => Skip.Minified,
            (".js" or ".mjs" or ".cjs" or ".ts" or ".css" or ".min", ".map") => Skip.SourceMap,
            (_, ".svg" or ".dotsettings") => Skip.DrawingOrIdeFile,
            (_, ".snap") => Skip.Snapshot,
            (_, ".patch" or ".diff") => Skip.Patch,
            (_, ".lock" or ".lockfile") or (".lock", ".json" or ".yaml" or ".yml" or ".toml" or ".hcl" or ".txt") => Skip.LockFile,
            _ when name is "package-lock.json" or "npm-shrinkwrap.json" or "pnpm-lock.yaml" or "go.sum" => Skip.LockFile,
            _ => Skip.None,
        };
    }

    private static bool IsAmong(string extensions, string extension) =>
        extension.Length > 1 && extensions.IndexOf(extension + ".", StringComparison.Ordinal) >= 0;

    private static bool HasAny(string name, string[] infixes)
    {
        foreach (var infix in infixes)
        {
            if (name.IndexOf(infix, StringComparison.Ordinal) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
