package org.beadwork.ui.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.beadwork.job.Job;
import org.beadwork.job.ModelFile;
import org.beadwork.job.Part;
import org.beadwork.job.Recipe;
import org.jspecify.annotations.Nullable;

/** A job that is being worked on, with its history. A recipe is a value, so undo just keeps the earlier ones. */
public final class OpenJob {
    private record Step(String label, Recipe recipe) {}

    private final ModelFile model;
    private final Part part;
    private final Deque<Step> undone = new ArrayDeque<>();
    private final Deque<Step> done = new ArrayDeque<>();
    private Recipe recipe;
    private @Nullable Recipe saved;
    private @Nullable Path file;

    /** @param file where it was saved, if it has been */
    OpenJob(Job job, Part part, @Nullable Path file) {
        model = job.model();
        recipe = job.recipe();
        saved = recipe;
        this.part = part;
        this.file = file;
    }

    public Part part() {
        return part;
    }

    public Recipe recipe() {
        return recipe;
    }

    Job job() {
        return new Job(model, recipe);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String name() {
        return file == null ? model.name() : String.valueOf(file.getFileName());
    }

    public boolean isDirty() {
        return !recipe.equals(saved);
    }

    void markSaved(Path to, Recipe what) {
        file = to;
        saved = what;
    }

    void markRecovered() {
        saved = null;
    }

    void change(String label, Recipe next) {
        done.push(new Step(label, recipe));
        undone.clear();
        recipe = next;
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Returns what was undone. */
    String undo() {
        return move(done, undone);
    }

    String redo() {
        return move(undone, done);
    }

    private String move(Deque<Step> from, Deque<Step> to) {
        Step step = from.pop();
        to.push(new Step(step.label, recipe));
        recipe = step.recipe;
        return step.label;
    }
}
