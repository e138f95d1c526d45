package org.beadwork.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseTest extends Product {
    private static final Path ARCHIVES = ROOT.resolve("product/target/products");

    /** A bare Equinox that starts every installed bundle, and fails if one does not resolve. */
    private static final String HOST = """
            import java.util.*;
            import org.osgi.framework.launch.*;

            class Host {
                public static void main(String[] args) throws Exception {
                    var factory = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow();
                    var framework = factory.newFramework(Map.of("org.osgi.framework.storage", "state"));
                    framework.start();
                    var context = framework.getBundleContext();
                    for (var jar : new java.io.File("host/plugins").listFiles()) {
                        if (!jar.getName().startsWith("org.eclipse.osgi_")) {
                            context.installBundle(jar.toURI().toString());
                        }
                    }
                    for (var bundle : context.getBundles()) {
                        bundle.start();
                        System.out.println("started " + bundle.getSymbolicName());
                    }
                    for (var scheme : context.getAllServiceReferences("org.beadwork.beading.SchemeProvider", null)) {
                        Objects.requireNonNull(context.getService(scheme));
                        System.out.println("scheme of " + scheme.getBundle().getSymbolicName());
                    }
                    context.installBundle(new java.io.File("api/target/slice.jar").toURI().toString()).start();
                    framework.stop();
                }
            }
            """;

    @Test
    void linuxArchiveRunsReadOnlyFromAPathWithASpace() throws IOException {
        Path install = Files.createDirectory(work.resolve("my programs"));
        assertEquals(
                "",
                run("tar", "-xzf %s -C %s", ARCHIVES.resolve("beadwork-linux.gtk.x86_64.tar.gz"), install)
                        .succeeded()
                        .err());
        assertEquals(
                "",
                run("find", "%s -name build.sh ! -perm -111", install)
                        .succeeded()
                        .out());
        run("chmod", "-R a-w %s", install).succeeded();
        String before = run("ls", "-lR --full-time %s", install).out();
        environment.put("XDG_CACHE_HOME", scratch.resolve("my cache").toString());
        for (int time = 0; time < 2; time++) {
            Run run = run(
                    install.resolve("beadwork/bin/beadwork"),
                    "slice %s -o a.gcode",
                    install.resolve("beadwork/examples/knob.stl"));
            assertTrue(
                    run.succeeded().out().startsWith("a.gcode: 100 layers")
                            && run.err().isEmpty(),
                    run::toString);
        }
        // Root may write anywhere, so look as well.
        assertEquals(before, run("ls", "-lR --full-time %s", install).out());
        run("chmod", "-R u+w %s", install).succeeded();
    }

    @Test
    void cacheThatIsCutShortIsMadeAnewQuietly() throws IOException {
        Path cache = scratch.resolve("cache");
        environment.put("XDG_CACHE_HOME", cache.toString());
        String printers = beadwork("printers").succeeded().out();
        String cut =
                "find \"$0\" -name classes.jsa -exec truncate -s 3000000 {} +; find \"$0\" -name 'framework.info*' -exec truncate -s 99 {} +";
        run("sh", "-ec %s %s", cut, cache).succeeded();
        assertEquals(new Run(0, printers, ""), beadwork("printers"));
        List<String> archives =
                run("find", "%s -name classes.jsa", cache).out().lines().toList();
        assertEquals(1, archives.size());
        assertTrue(Files.size(Path.of(archives.get(0))) > 3_000_000);
    }

    @Test
    void commandRunsQuietlyWhenTheCacheCannotBeWritten() throws IOException {
        String printers = beadwork("printers").succeeded().out();
        environment.put(
                "XDG_CACHE_HOME", Files.createFile(scratch.resolve("a file")).toString());
        environment.put("TMPDIR", work.toString());
        assertEquals(new Run(0, printers, ""), beadwork("printers"));
        assertEquals(1, files().size(), "the state went among the temporary files");
    }

    @ParameterizedTest
    @CsvSource({
        "linux.gtk.x86_64.tar.gz, bin/beadwork",
        "macosx.cocoa.aarch64.tar.gz, bin/beadwork",
        "win32.win32.x86_64.zip, bin/beadwork.bat"
    })
    void eachArchiveHasItsScriptAndTheNotices(String name, String script) {
        Path archive = ARCHIVES.resolve("beadwork-" + name);
        String listing = run(name.endsWith(".zip") ? "jar" : "tar", "-tf %s", archive)
                .succeeded()
                .out();
        for (String file : List.of(
                script,
                "THIRD-PARTY.md",
                "docs/README.md",
                "api/sources.jar",
                "api/org/beadwork/beading/Parameter.html")) {
            assertTrue(listing.contains(file + "\n"), file);
        }
    }

    @Test
    void featuresInstallAndStartInAnotherApplication() throws IOException {
        String tycho = Files.readString(ROOT.resolve("pom.xml")).replaceAll("(?s).*<tycho.version>(.*?)<.*", "$1");
        String features = Stream.of("core", "schemes", "printers")
                .map(name -> "org.beadwork." + name + ".feature.feature.group")
                .collect(Collectors.joining(","));
        // The user's own cache has the Maven that the build needs.
        environment.remove("XDG_CACHE_HOME");
        run(
                        ROOT.resolve("mvnw"),
                        "-B -q org.eclipse.tycho:tycho-p2-director-plugin:" + tycho
                                + ":director -Dprofile=host %s %s %s",
                        "-Ddestination=" + work.resolve("host"),
                        "-Drepositories="
                                + ROOT.resolve("product/target/repository").toUri(),
                        "-DinstallIUs=" + features)
                .succeeded();
        run("cp", "-r %s .", ROOT.resolve("examples/api")).succeeded();
        run("sh", "api/build.sh %s", HOME).succeeded();
        Files.writeString(work.resolve("Host.java"), HOST);
        String equinox =
                run("find", "host/plugins -name org.eclipse.osgi_*").out().strip();
        String out = run("java", "-cp %s Host.java", equinox).succeeded().out();
        assertTrue(out.contains("scheme of org.beadwork.scheme.inward\n"), out);
        assertTrue(
                out.contains("started org.beadwork.printer.prusa\n") && out.contains("started org.beadwork.job\n"),
                out);
        assertTrue(out.contains("sliced 30 layers\n") && read("pyramid.gcode").contains(";Z:5\n"), out);
        assertFalse(out.contains("swt") || out.contains("org.beadwork.ui"), out);
    }

    @Test
    void kernelWorksAsPlainJars() throws IOException {
        try (Stream<Path> jars = Files.list(HOME.resolve("plugins"))) {
            String path = jars.map(Path::toString)
                    .filter(jar -> jar.matches(
                            ".*/org\\.(locationtech.*|beadwork\\.(geometry|skeleton|beading|toolpath|scheme).*)"))
                    .collect(Collectors.joining(File.pathSeparator));
            String out = run("java", "-cp %s %s", path, ROOT.resolve("examples/kernel/FillWedge.java"))
                    .succeeded()
                    .out();
            assertEquals(
                    List.of("bead 0", "bead 1"),
                    out.lines()
                            .map(line -> line.split(":")[0])
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    @Test
    void whatOutsidersBuiltWithTheLastReleaseStillRuns() {
        needsShared();
        Run run = run("sh", "%s %s", SHARED.resolve("compat/check"), HOME);
        assertTrue(run.exit() == 0 && run.out().endsWith(" passed, 0 failed\n"), run::toString);
    }

    /** The toolpaths may improve, so the figures need only be near enough to show that they keep their units. */
    @Test
    void sliceReportKeepsTheKeysAndUnitsOfTheSecondRelease() throws IOException {
        String released =
                Files.readString(ROOT.resolve("tests/org.beadwork.harness/src/test/released/0.2.0/reports/slice.json"));
        String today = beadwork(
                        "slice %s --scale 0.5 --layer-height 0.4 --orient auto --json -o tee.gcode",
                        ROOT.resolve("examples/tee.3mf"))
                .succeeded()
                .out();
        assertEquals(18, keysWithTypes(released).size());
        assertTrue(keysWithTypes(today).containsAll(keysWithTypes(released)), today);
        assertTrue(today.startsWith(released.substring(0, released.indexOf("\"seconds\""))), today);
        Map<String, Double> figures = figures(today);
        figures(released).forEach((key, value) -> assertWithin(0.85 * value, 1.15 * value, figures.get(key)));
    }

    /** Each key of a JSON text, followed by a quote for a text, a bracket for a list, or 0 for a number. */
    private static Set<String> keysWithTypes(String json) {
        return Pattern.compile("\"(\\w+)\":(.)")
                .matcher(json)
                .results()
                .map(member -> member.group(1) + ":" + member.group(2).replaceAll("[-\\d]", "0"))
                .collect(Collectors.toSet());
    }

    private static Map<String, Double> figures(String report) {
        return numbers(report.substring(0, report.indexOf("\"warnings\"")), "\"(\\w+)\":([\\d.]+)");
    }

    /** It installs what is committed into a repository of its own, behind which the user's is only read. */
    @Test
    void mavenProjectBuildsOnTheInstalledJars() throws IOException {
        assumeTrue(Files.exists(ROOT.resolve(".git")), "needs a git checkout");
        run("git", "clone -q %s clone", ROOT.toUri()).succeeded();
        environment.remove("XDG_CACHE_HOME");
        String own = "-Dmaven.repo.local=" + work.resolve("repository");
        String users = "-Dmaven.repo.local.tail=" + System.getProperty("beadwork.repository");
        run(
                        ROOT.resolve("mvnw"),
                        "-B -q -f clone -Dquick -Dmaven.test.skip -pl maven/slicer -am %s %s install",
                        own,
                        users)
                .succeeded();
        run(ROOT.resolve("mvnw"), "-B -q -f clone/examples/maven %s %s verify", own, users)
                .succeeded();
        assertTrue(read("clone/examples/maven/target/wedge.txt").contains("bead 1"));
        assertTrue(read("clone/examples/maven/target/plate.txt").startsWith("40 layers in"));
    }

    /** It clones what is committed. */
    @Test
    void freshCloneSlicesWithTheReadmesFirstCommand() throws IOException {
        assumeTrue(Files.exists(ROOT.resolve(".git")), "needs a git checkout");
        run("git", "clone -q %s %s", ROOT.toUri(), "my clone").succeeded();
        String command = read("my clone/README.md")
                .lines()
                .filter(line -> line.startsWith("./beadwork "))
                .findFirst()
                .orElseThrow();
        // The user's own cache has the Maven that the build needs.
        environment.remove("XDG_CACHE_HOME");
        Run run = run("sh", "-c %s", "cd 'my clone' && " + command).succeeded();
        assertTrue(run.out().startsWith("part.gcode: 100 layers") && run.err().contains("Building"), run::toString);
    }
}
