package org.beadwork.io.read;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;

/**
 * The grammar of ASCII STL: any number of solids, each a list of facets. Normals are not trusted, and not read.
 * Words that follow a complete statement on its line are passed over, and so are comments.
 */
final class AsciiStl {
    private static final List<String> KEYWORDS =
            List.of("solid", "facet", "outer", "vertex", "endloop", "endfacet", "endsolid");

    private static final List<String> COMMENT_STARTS = List.of("#", ";", "//");

    private final Words words;
    private final MeshBuilder mesh;
    private boolean inSolid;

    AsciiStl(Words words, MeshBuilder mesh) {
        this.words = words;
        this.mesh = mesh;
    }

    void read(Consumer<Warning> warnings) throws IOException {
        for (boolean more = toStatement(); more; more = nextStatement()) {
            if (words.is("solid") || words.is("endsolid") || words.is("end")) {
                inSolid = words.is("solid");
                words.skipLine();
            } else if (words.is("facet")) {
                facet();
            } else if (words.is("color")) {
                words.skipLine();
            } else {
                throw unexpected(inSolid ? "facet" : "solid");
            }
        }
        if (inSolid) {
            warnings.accept(new Warning(
                    "it ends after a whole facet, but with no 'endsolid'; check that none of it is missing"));
        }
    }

    private void facet() throws IOException {
        advance();
        if (words.is("normal")) {
            for (int i = 0; i < 3 && !words.is("outer"); i++) {
                advance();
            }
            if (!words.is("outer")) {
                endStatement();
            }
        }
        require("outer");
        advance();
        require("loop");
        endStatement();
        int first = vertex();
        int previous = vertex();
        // Some programs write a flat quadrilateral as one facet.
        do {
            int next = vertex();
            mesh.triangle(first, previous, next);
            previous = next;
        } while (words.is("vertex"));
        require("endloop");
        endStatement();
        require("endfacet");
    }

    private int vertex() throws IOException {
        require("vertex");
        int vertex = mesh.vertex(number(), number(), number());
        // A further number may mean that one was split in two, so it is not passed over.
        if (words.nextOnLine() && words.isNumber()) {
            throw words.error("a vertex has more than three numbers");
        }
        if (!toStatement()) {
            throw cutShort();
        }
        return vertex;
    }

    private void endStatement() throws IOException {
        if (!nextStatement()) {
            throw cutShort();
        }
    }

    /** Moves from the last word of a statement to the first of the next. Returns false at the end of the text. */
    private boolean nextStatement() throws IOException {
        words.nextOnLine();
        return toStatement();
    }

    /** The same, from the word after the statement, which is empty if the line ends there. */
    private boolean toStatement() throws IOException {
        for (; !words.isEmpty(); words.nextOnLine()) {
            if (KEYWORDS.stream().anyMatch(words::is)) {
                return true;
            }
            skipIfComment();
        }
        boolean more = words.next();
        while (more && skipIfComment()) {
            more = words.next();
        }
        return more;
    }

    private boolean skipIfComment() throws IOException {
        for (String start : COMMENT_STARTS) {
            if (words.startsWith(start)) {
                words.skipLine();
                return true;
            }
        }
        return false;
    }

    private double number() throws IOException {
        advance();
        return words.number();
    }

    private void advance() throws IOException {
        if (!words.next()) {
            throw cutShort();
        }
    }

    private void require(String keyword) throws IOException {
        if (!words.is(keyword)) {
            throw unexpected(keyword);
        }
    }

    private InputException unexpected(String keyword) throws IOException {
        InputException error = words.error("STL needs '" + keyword + "' here, not " + Text.quote(words.text()));
        return inSolid && !words.next() ? cutShort() : error;
    }

    private static InputException cutShort() {
        return new InputException("it is cut short: the text ends within a facet; export or copy it again");
    }
}
