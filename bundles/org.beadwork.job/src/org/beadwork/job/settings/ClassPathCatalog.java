package org.beadwork.job.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.io.FileNames;
import org.beadwork.io.SettingsText;

/** Makes a catalog of the services and printer profiles in plain jars, where there is no OSGi. */
public final class ClassPathCatalog {
    private ClassPathCatalog() {}

    public static Catalog take() {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassPathCatalog.class.getClassLoader());
        List<Catalog.Entry> entries = new ArrayList<>();
        Catalog.KINDS
                .keySet()
                .forEach(kind -> ServiceLoader.load(kind, loader)
                        .forEach(service -> entries.add(
                                new Catalog.Entry(service, service.getClass().getName()))));
        List<ProfileSource> printers = new ArrayList<>();
        List<ProfileSource> materials = new ArrayList<>();
        try {
            for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
                if (manifest.openConnection() instanceof JarURLConnection jar) {
                    addProfiles(jar.getJarFile(), Catalog.PRINTERS_HEADER, printers);
                    addProfiles(jar.getJarFile(), Catalog.MATERIALS_HEADER, materials);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Catalog(entries, printers, materials, List.of());
    }

    /** The jar is the class loader's own, and is not closed. */
    private static void addProfiles(JarFile jar, String header, List<ProfileSource> profiles) throws IOException {
        String folder = jar.getManifest().getMainAttributes().getValue(header);
        for (JarEntry entry : folder == null ? List.<JarEntry>of() : Collections.list(jar.entries())) {
            String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
            if (name.endsWith(".toml") && entry.getName().equals(folder.strip() + "/" + name)) {
                try (InputStream in = jar.getInputStream(entry)) {
                    SettingsText read = SettingsText.of(in.readAllBytes());
                    profiles.add(new ProfileSource(FileNames.stem(name), name, read.text(), read.isGuessed()));
                }
            }
        }
    }
}
