package org.beadwork.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beadwork.beading.Extension;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;
import org.beadwork.io.SettingsText;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Makes a catalog of the services and printer profiles that the framework's bundles offer. */
final class Inventory {

    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private final BundleContext context;
    private final List<Catalog.Entry> entries = new ArrayList<>();
    private final List<ProfileSource> printers = new ArrayList<>();
    private final List<ProfileSource> materials = new ArrayList<>();
    private final List<String> problems;

    /** Who has each kind and id. The product's own bundles come first, so that a plug-in cannot displace them. */
    private final Map<String, String> owners = new HashMap<>();

    private Inventory(BundleContext context, List<String> problems) {
        this.context = context;
        this.problems = new ArrayList<>(problems);
    }

    /** The files are the user's own profiles and materials. */
    static Catalog take(BundleContext context, List<String> problems, Set<Path> printerFiles, Set<Path> materialFiles) {
        Inventory inventory = new Inventory(context, problems);
        Arrays.stream(context.getBundles())
                .sorted(Comparator.comparingLong(Bundle::getBundleId))
                .forEach(inventory::add);
        printerFiles.forEach(file -> inventory.addFile(file, "printer", inventory.printers));
        materialFiles.forEach(file -> inventory.addFile(file, "material", inventory.materials));
        return new Catalog(inventory.entries, inventory.printers, inventory.materials, inventory.problems);
    }

    private int size() {
        return entries.size() + printers.size() + materials.size() + problems.size();
    }

    private void add(Bundle bundle) {
        Optional<String> jar = PluginFolder.jarOf(bundle);
        if (jar.isPresent() && problems.stream().anyMatch(problem -> problem.startsWith(jar.get() + ": "))) {
            return;
        }
        String origin = jar.orElse(bundle.getSymbolicName());
        int before = size();
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
            List<String> types = Arrays.asList((String[]) service.getProperty("objectClass"));
            Catalog.KINDS.forEach((kind, noun) -> {
                if (types.contains(kind.getName())) {
                    addService(service, kind, noun, origin);
                }
            });
        }
        addProfiles(bundle, origin, Catalog.PRINTERS_HEADER, "printer", printers);
        addProfiles(bundle, origin, Catalog.MATERIALS_HEADER, "material", materials);
        boolean idle = before == size();
        if (jar.isPresent() && idle && bundle.getHeaders().get("Export-Package") == null) {
            problems.add(origin + ": it offers nothing; check its Service-Component or " + Catalog.PRINTERS_HEADER
                    + " header");
        }
    }

    private void addService(
            ServiceReference<?> reference, Class<? extends Extension> kind, String noun, String origin) {
        Object service = context.getService(reference);
        if (!kind.isInstance(service)) {
            problems.add(origin + ": its " + noun + " " + reference.getProperty("component.name")
                    + " could not be made; it needs a public constructor that does not throw, and all its imports");
            return;
        }
        try {
            Extension extension = kind.cast(service);
            Objects.requireNonNull(extension.description(), "no description");
            extension.parameters().forEach(Objects::requireNonNull);
            if (claim(noun, extension.id(), origin)) {
                entries.add(new Catalog.Entry(extension, origin));
            }
        } catch (RuntimeException | LinkageError e) {
            problems.add(origin + ": its " + noun + " cannot describe itself (" + e + "); send this to its author");
        }
    }

    private void addFile(Path file, String noun, List<ProfileSource> profiles) {
        try {
            ProfileSource source = Settings.readProfile(file);
            String id = FileNames.stem(source.id());
            if (claim(noun, id, file.toString())) {
                profiles.add(new ProfileSource(id, source.origin(), source.text(), source.isEncodingGuessed()));
            }
        } catch (InputException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }

    private void addProfiles(Bundle bundle, String origin, String header, String noun, List<ProfileSource> profiles) {
        String folder = bundle.getHeaders("").get(header);
        Enumeration<URL> files = folder == null ? null : bundle.findEntries(folder.strip(), "*.toml", false);
        for (URL file : files == null ? List.<URL>of() : Collections.list(files)) {
            String name = file.getPath().substring(file.getPath().lastIndexOf('/') + 1);
            try (InputStream in = file.openStream()) {
                SettingsText read = SettingsText.of(in.readAllBytes());
                if (claim(noun, FileNames.stem(name), origin)) {
                    profiles.add(
                            ProfileSource.bundled(FileNames.stem(name), origin, name, read.text(), read.isGuessed()));
                }
            } catch (IOException e) {
                problems.add(origin + ": " + name + " cannot be read (" + e.getMessage() + "); copy the jar again");
            }
        }
    }

    private boolean claim(String noun, String id, String origin) {
        if (!ID.matcher(id).matches()) {
            problems.add(origin + ": the " + noun + " id " + Text.quote(id)
                    + " is not valid; use lower-case letters, digits, dots and hyphens");
            return false;
        }
        String owner = owners.putIfAbsent(noun + " " + id, origin);
        if (owner != null) {
            problems.add(origin + ": the " + noun + " id '" + id + "' is taken by " + owner + "; give it another");
        }
        return owner == null;
    }
}
