package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.beadwork.geometry.Mesh;
import org.beadwork.job.model.Contents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Words that exporters add to the lines of an ASCII STL change nothing. */
class AsciiStlTest extends Reading {
    private static final String TETRAHEDRON = ModelFiles.asciiStl(0);

    private void assertWhole(String text) throws IOException {
        Contents contents = read("a.stl", text, "");
        assertEquals(ModelFiles.VOLUME, ((Mesh) contents.project().merged()).volume(), 1e-3);
        assertEquals(List.of(), contents.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        endfacet   | body1
        endfacet   | 17 of my part
        endfacet   | '# the end of a facet'
        endloop    | loop
        outer loop | 1
        normal .*  | top side
        vertex .*  | // a vertex
        vertex .*  | red 255 0 0
        """)
    void wordsAfterAStatementArePassedOver(String statement, String words) throws IOException {
        assertWhole(TETRAHEDRON.replaceAll(statement, "$0 " + words));
    }

    @Test
    void commentLinesArePassedOver() throws IOException {
        assertWhole("# exported\n" + TETRAHEDRON.replace("\n", "\n; vertex 1 2 3\n"));
    }

    @Test
    void facetsThatShareALineAreAllRead() throws IOException {
        assertWhole(TETRAHEDRON.replace("endfacet", "endfacet body1").replaceAll("(?<!part)\n", " "));
    }

    @Test
    void whatCouldHideAVertexIsRefused() {
        assertRefused("more than three numbers", "a.stl", TETRAHEDRON.replace("20.01", "1 020.01"));
        assertRefused("STL needs 'facet' here", "a.stl", TETRAHEDRON.replace("endfacet", "endfacet vertex 1 2 3"));
    }
}
