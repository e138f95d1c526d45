package org.beadwork.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.io.Archive;
import org.beadwork.io.FileErrors;
import org.beadwork.io.OutputFile;
import org.beadwork.io.TextInput;

/**
 * A model and all that was decided about it. Its file is a zip archive that holds the model's own bytes, the user's
 * printer profile if there is one, and job.xml. Settings stay text, so none is lost when its plug-in is missing.
 */
public record Job(ModelFile model, Recipe recipe) {
    public static final String EXTENSION = "beadwork";

    private static final String DESCRIPTION = "job.xml";
    private static final String MODEL = "model";
    private static final String PROFILE = "printer.toml";

    public static boolean isJobFile(Path file) {
        return Part.extension(file).equals(EXTENSION);
    }

    /**
     * Reads a job file; its model is not parsed yet.
     *
     * @throws InputException whose message starts with the file's name
     */
    public static Job load(Path file) {
        try (Archive archive = new Archive(file)) {
            JobXml.Reading xml = new JobXml.Reading(archive.has(PROFILE) ? TextInput.read(archive.open(PROFILE)) : "");
            archive.readXml(DESCRIPTION, xml::read);
            try (InputStream model = archive.open(MODEL)) {
                return new Job(new ModelFile(xml.modelName(), model.readAllBytes()), xml.recipe());
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** The file appears whole or not at all. */
    public void save(Path file) {
        OutputFile.write(file, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(DESCRIPTION));
            zip.write(JobXml.write(model.name(), recipe).getBytes(StandardCharsets.UTF_8));
            ProfileSource profile = recipe.settings().profile();
            if (profile != null) {
                zip.putNextEntry(new ZipEntry(PROFILE));
                zip.write(profile.text().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry(MODEL));
            model.writeTo(zip);
            zip.finish();
        });
    }
}
