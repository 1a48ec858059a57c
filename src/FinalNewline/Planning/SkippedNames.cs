using FinalNewline.Files;

namespace FinalNewline.Checking;

/// <summary>What a file's name alone says. Each method takes it in lower case and returns the reason to skip, or null.</summary>
internal static class SkippedNames
{
    private const string BinaryExtensions =
        ".png.jpg.jpeg.gif.bmp.ico.cur.icns.tif.tiff.webp.avif.heic.psd.ai.eps.emf.wmf.dds.tga.exr.hdr" +
        ".mp3.mp4.m4a.m4v.wav.ogg.opus.flac.aac.wma.wmv.avi.mov.mkv.webm.mpg.mpeg.mid" +
        ".ttf.otf.ttc.woff.woff2.eot" +
        ".zip.gz.tgz.bz2.xz.7z.rar.tar.br.zst.cab.jar.aar.apk.nupkg.snupkg.vsix.msi.msix.appx.iso.dmg" +
        ".dll.exe.pdb.so.dylib.lib.a.o.wasm.winmd.class.pyc.bin.resources.baml.binlog" +
        ".pdf.rtf.doc.docx.xls.xlsx.xlsm.ppt.pptx.odt.ods.vsd.vsdx.chm" +
        ".snk.pfx.p12.der.jks.keystore.db.sqlite.sqlite3.mdf.ldf.mdb.accdb.dacpac.bacpac.parquet.onnx.";

    // Visual Studio's designers and service references, localisation, NCrunch, Guardian, Xcode and Unity.
    private const string ToolExtensions =
        ".resx.resw.xlf.settings.edmx.dbml.xsc.xss.datasource.svcmap.svcinfo.refactorlog.user.filters" +
        ".ncrunchproject.ncrunchsolution.gdnbaselines.gdnsuppress" +
        ".pbxproj.xcscheme.xcworkspacedata.xcsettings.xib.storyboard.plist.entitlements" +
        ".unity.prefab.asmdef.asmref.";

    private const string OwnedByTool = "written by a tool, which would undo a fix";

    private static readonly string[] Marks = [".designer.", ".generated.", ".verified.", ".received.", ".approved.", ".g.i."];

    public static string? Always(string name)
    {
        var extension = Path.GetExtension(name);
        return extension == TemporaryFiles.Extension ? "a temporary file of an interrupted fix"
            : name == BaselineFile.Name ? "the baseline"
            : extension.Length > 1 && BinaryExtensions.IndexOf(extension + ".", StringComparison.Ordinal) >= 0 ? "binary, by its extension"
            : null;
    }

    public static string? Generated(string name)
    {
        var extension = Path.GetExtension(name);
        var inner = Path.GetExtension(Path.GetFileNameWithoutExtension(name));
        if (inner.Length > 0)
        {
            foreach (var mark in Marks)
            {
                if (name.IndexOf(mark, StringComparison.Ordinal) >= 0)
                {
                    return "generated or a snapshot, by its name";
                }
            }
        }

        if ((extension.Length > 1 && ToolExtensions.IndexOf(extension + ".", StringComparison.Ordinal) >= 0)
            || name is ".gitmodules" or "version.details.xml" or "compatibilitysuppressions.xml"
            || name.StartsWith("temporarygeneratedfile_", StringComparison.Ordinal))
        {
            return OwnedByTool;
        }

        return (inner, extension) switch
        {
            (".run", ".xml") => OwnedByTool,
            (".g", ".cs" or ".vb" or ".fs") => "generated, by its name",
            (".min", ".js" or ".mjs" or ".css") => "minified",
            (".js" or ".mjs" or ".cjs" or ".ts" or ".css" or ".min", ".map") => "a source map",
            (_, ".svg" or ".dotsettings") => "written by a drawing program or an IDE, which would undo a fix",
            (_, ".snap") => "a snapshot",
            (_, ".patch" or ".diff") => "a patch",
            (_, ".lock" or ".lockfile") or (".lock", _) => "a lock file",
            _ => name is "package-lock.json" or "npm-shrinkwrap.json" or "pnpm-lock.yaml" or "go.sum" ? "a lock file" : null,
        };
    }
}
