package org.beadwork.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.geometry.util.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** Keeps the framework's bundles in step with the jars in a folder, and remembers why any of them failed. */
final class PluginFolder {
    private static final String LOCATION = "plug-in:";
    private static final Pattern MISSING = Pattern.compile("Unresolved requirement: ([^\\r\\n]*)");

    private final BundleContext context;
    private final Path folder;
    private final Map<Path, Stamp> seen = new HashMap<>();
    private final Map<Path, Bundle> installed = new TreeMap<>();
    private final Map<Path, String> faults = new TreeMap<>();

    PluginFolder(BundleContext context, Path folder) {
        this.context = context;
        this.folder = folder;
    }

    /** The jar that a bundle came from, if it is a plug-in. */
    static Optional<String> jarOf(Bundle bundle) {
        String location = bundle.getLocation();
        return location.startsWith(LOCATION) ? Optional.of(location.substring(LOCATION.length())) : Optional.empty();
    }

    List<String> problems() {
        return faults.entrySet().stream()
                .map(fault -> fault.getKey().getFileName() + ": " + Text.oneLine(fault.getValue()))
                .toList();
    }

    /** Returns whether anything changed. */
    boolean scan() {
        Map<Path, Stamp> now = Stamp.ofFiles(folder, ".jar");
        if (now.equals(seen)) {
            return false;
        }
        // One plug-in may build on another, or have been refused because of it, so all are loaded afresh.
        removeAll();
        seen.putAll(now);
        now.keySet().forEach(this::install);
        installed.forEach(this::start);
        return true;
    }

    void removeAll() {
        faults.clear();
        seen.clear();
        installed.forEach((jar, bundle) -> {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                faults.put(jar, "it could not be removed (" + e.getMessage() + "); restart Beadwork");
            }
        });
        installed.clear();
    }

    private void install(Path jar) {
        try (JarFile file = new JarFile(jar.toFile());
                InputStream bytes = Files.newInputStream(jar)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
                faults.put(jar, "it is not an OSGi bundle; give its manifest a Bundle-SymbolicName");
            } else {
                // From a stream, so that the framework has its own copy and the jar can be replaced.
                installed.put(jar, context.installBundle(LOCATION + jar.getFileName(), bytes));
            }
        } catch (IOException | SecurityException e) {
            faults.put(jar, "it is corrupt or cannot be read (" + e.getMessage() + "); copy it again");
        } catch (BundleException e) {
            faults.put(jar, "it cannot be installed (" + e.getMessage() + "); mend or remove it");
        }
    }

    private void start(Path jar, Bundle bundle) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
            loadClasses(bundle);
        } catch (BundleException e) {
            Matcher missing = MISSING.matcher(String.valueOf(e.getMessage()));
            faults.put(
                    jar,
                    missing.find()
                            ? "it does not resolve, for want of " + missing.group(1) + "; install that, or rebuild it"
                            : "it does not start (" + e.getMessage() + "); send this to its author");
        } catch (UnsupportedClassVersionError e) {
            faults.put(jar, "it was built for a newer Java; build it with --release 17");
        }
    }

    /** Loads all now, so that a running job can finish with the old code after the jar has gone. */
    private static void loadClasses(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        // A multi-release jar keeps classes for newer Javas there, which this one never loads.
        wiring.listResources("/", "*.class", options).stream()
                .filter(resource -> !resource.startsWith("META-INF/"))
                .forEach(resource -> load(bundle, resource));
    }

    /** A library may hold classes for optional dependencies. If one is needed after all, that job says so. */
    private static Optional<Class<?>> load(Bundle bundle, String resource) {
        try {
            return Optional.of(bundle.loadClass(
                    resource.substring(0, resource.lastIndexOf('.')).replace('/', '.')));
        } catch (UnsupportedClassVersionError e) {
            throw e;
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }
}
