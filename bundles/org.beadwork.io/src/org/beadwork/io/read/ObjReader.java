package org.beadwork.io.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Numbers;
import org.beadwork.io.Project;
import org.beadwork.io.TextInput;
import org.osgi.service.component.annotations.Component;

/** Reads the vertices and faces of Wavefront OBJ. Groups, materials, normals and texture coordinates do not matter. */
@Component
public final class ObjReader implements ModelReader {
    @Override
    public String id() {
        return "obj";
    }

    @Override
    public String description() {
        return "Wavefront OBJ mesh";
    }

    @Override
    public Project read(Path file, Consumer<Warning> warnings) throws IOException {
        MeshBuilder mesh = new MeshBuilder();
        IntList vertices = new IntList();
        // A face may come before its vertices, so those are all read first.
        try (Reader text = TextInput.open(file)) {
            for (Words words = new Words(text); words.next(); words.skipLine()) {
                if (words.is("v")) {
                    // A file that shares no vertices has three for each triangle.
                    Limits.requireTriangles(vertices.size() / 3);
                    vertices.add(mesh.vertex(number(words), number(words), number(words)));
                }
            }
        }
        try (Reader text = TextInput.open(file)) {
            readFaces(new Words(text), vertices, mesh);
        }
        return Project.of(mesh.build(warnings));
    }

    private static void readFaces(Words words, IntList vertices, MeshBuilder mesh) throws IOException {
        for (int passed = 0; words.next(); words.skipLine()) {
            if (words.is("v")) {
                passed++;
            } else if (words.is("f")) {
                Faces.add(face(words, vertices, passed), mesh);
            } else if (words.is("surf")) {
                throw words.error("free-form surfaces cannot be read, only polygons");
            }
        }
    }

    /** A backslash joins the next line to this one. */
    private static boolean advance(Words words) throws IOException {
        return words.nextOnLine()
                && (!words.is("\\") || words.next())
                && !words.text().startsWith("#");
    }

    private static double number(Words words) throws IOException {
        advance(words);
        return words.number();
    }

    /** A negative index counts back from the vertices that have been passed. */
    private static IntList face(Words words, IntList vertices, int passed) throws IOException {
        IntList corners = new IntList(4);
        while (advance(words)) {
            String word = words.text();
            int slash = word.indexOf('/');
            double number = Numbers.parse(slash < 0 ? word : word.substring(0, slash));
            double index = number < 0 ? passed + number : number - 1;
            if (!(index >= 0 && index < vertices.size() && index == Math.rint(index))) {
                throw words.error(Text.quote(word) + " is not one of its " + vertices.size() + " vertices");
            }
            Limits.requireTriangles(corners.size());
            corners.add(vertices.get((int) index));
        }
        if (corners.size() < 3) {
            throw words.error("a face needs three vertices");
        }
        return corners;
    }
}
