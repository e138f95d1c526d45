package org.beadwork.io.svg;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.io.ModelReader;
import org.beadwork.io.TextInput;
import org.osgi.service.component.annotations.Component;

/** Reads the union of an SVG drawing's filled shapes, at the drawing's physical size. Strokes are not material. */
@Component
public final class SvgReader implements ModelReader {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String description() {
        return "SVG outline";
    }

    @Override
    public Model read(Path file, Consumer<Warning> warnings) throws IOException {
        String text = TextInput.read(file, Limits.OUTLINE_FILE_BYTES);
        Document document = new Document(text);
        Drawing drawing = new Drawing(document);
        Outline outline = Outline.of(drawing.rings(), FillRule.NON_ZERO);
        if (outline.isEmpty()) {
            throw new InputException("it has no filled shape: "
                    + drawing.notes().stream().findFirst().orElse("draw one, or show its layer"));
        }
        drawing.notes().forEach(note -> warnings.accept(new Warning(note)));
        if (text.contains("Adobe Illustrator")
                && !document.root.get("width", "").matches(".*(mm|cm|in|pt)")) {
            warnings.accept(new Warning("it gives no physical size, so 96 px are an inch; Illustrator counts 72, which"
                    + " --scale 1.33333 restores"));
        }
        return outline;
    }
}
