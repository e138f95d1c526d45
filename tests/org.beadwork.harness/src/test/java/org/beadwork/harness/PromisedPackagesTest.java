package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was compiled against a release must still link, and its source must still compile. */
class PromisedPackagesTest {
    /** Each promised package, and the bundle that exports it. */
    private static final Map<String, String> PROMISED = Map.of(
            "org.beadwork.api", "org.beadwork.job",
            "org.beadwork.beading", "org.beadwork.beading",
            "org.beadwork.fabrication.spi", "org.beadwork.fabrication",
            "org.beadwork.io.spi", "org.beadwork.io",
            "org.beadwork.patterns.spi", "org.beadwork.patterns",
            "org.beadwork.toolpath.api", "org.beadwork.toolpath");

    private static Path bundle(String name) {
        return Installed.ROOT.resolve("bundles").resolve(name);
    }

    /** The promised packages as they are now; a class in the given folder takes the place of today's. */
    private static JApiCmpArchive today(Path replacements) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            for (Map.Entry<String, String> promised : PROMISED.entrySet()) {
                String folder = promised.getKey().replace('.', '/') + "/";
                for (Path file :
                        Installed.list(bundle(promised.getValue()).resolve("target/classes/" + folder), ".class")) {
                    Path other = replacements.resolve(folder + file.getFileName());
                    jar.putNextEntry(new JarEntry(folder + file.getFileName()));
                    Files.copy(Files.exists(other) ? other : file, jar);
                }
            }
        }
        return new JApiCmpArchive(bytes.toByteArray(), "1", "today");
    }

    private static List<String> brokenClasses(JApiCmpArchive now) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        options.getClassPathEntries().removeIf(entry -> entry.contains("org.beadwork"));
        PROMISED.keySet()
                .forEach(name -> options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
        List<String> broken = new ArrayList<>();
        for (Path release : SavedFilesTest.releases()) {
            List<JApiClass> classes = new JarArchiveComparator(options)
                    .compare(new JApiCmpArchive(release.resolve("api.jar").toFile(), "1"), now);
            assertTrue(classes.size() > 10, "the release's classes were compared");
            classes.stream()
                    .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                    .forEach(type -> broken.add(type.getFullyQualifiedName()));
        }
        return broken;
    }

    @Test
    void nothingThatWasReleasedIsBroken(@TempDir Path none) throws IOException {
        assertEquals(List.of(), brokenClasses(today(none)));
    }

    @Test
    void theComparisonSeesALostMethodAndANewDuty(@TempDir Path folder) throws IOException {
        Path lost = Files.writeString(
                folder.resolve("Widths.java"), "package org.beadwork.beading; public final class Widths {}");
        Path duty = Files.writeString(folder.resolve("FlowModel.java"), """
                package org.beadwork.fabrication.spi;
                public interface FlowModel {
                    double speed(double width, double layerHeight);
                    default boolean isAtFloor(double width) { return false; }
                    default boolean needsExactSpeed() { return false; }
                    void newDuty();
                }
                """);
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", folder.toString(), lost.toString(), duty.toString());
        assertEquals(
                List.of("org.beadwork.beading.Widths", "org.beadwork.fabrication.spi.FlowModel"),
                brokenClasses(today(folder)).stream().distinct().sorted().toList());
    }

    /** These packages were first promised by release 0.2.0, so only its jar can show that they are broken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.beadwork.api.SliceService",
                "org.beadwork.io.spi.ShapeSink",
                "org.beadwork.patterns.spi.InfillPattern"
            })
    void theComparisonCoversThePackagesOfTheSecondRelease(String type, @TempDir Path folder) throws IOException {
        int dot = type.lastIndexOf('.');
        String name = type.substring(dot + 1);
        Path emptied = Files.writeString(
                folder.resolve(name + ".java"),
                "package " + type.substring(0, dot) + "; public interface " + name + " {}");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", folder.toString(), emptied.toString());
        assertTrue(brokenClasses(today(folder)).contains(type));
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.beadwork.step", "org.beadwork.infill"})
    void ownPlugInsImportOnlyWhatIsPromised(String name) throws IOException {
        try (var in = Files.newInputStream(bundle(name).resolve("META-INF/MANIFEST.MF"))) {
            String imports = new Manifest(in).getMainAttributes().getValue("Import-Package");
            assertEquals(
                    List.of(),
                    Pattern.compile("org\\.beadwork[\\w.]*")
                            .matcher(imports)
                            .results()
                            .map(MatchResult::group)
                            .filter(imported -> !imported.matches(".*\\.(beading|spi)"))
                            .toList());
        }
    }

    /** Plug-ins import the range [1.0,2). */
    @Test
    void promisedPackagesAreExportedInTheirFirstMajorVersion() throws IOException {
        for (Map.Entry<String, String> promised : PROMISED.entrySet()) {
            try (var in = Files.newInputStream(bundle(promised.getValue()).resolve("META-INF/MANIFEST.MF"))) {
                String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
                assertTrue(exports.contains(promised.getKey() + ";version=\"1."), exports);
            }
        }
    }
}
