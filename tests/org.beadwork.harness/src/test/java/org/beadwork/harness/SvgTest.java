package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.beadwork.job.model.Contents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Styles, transforms, strokes and clipping. The page is 100 mm square, and a unit is a millimetre. */
class SvgTest extends Reading {
    private static final String SQUARE = "<rect x='10' y='10' width='10' height='10' ";

    private Contents read(String body, String settings) throws IOException {
        return read("a.svg", ModelFiles.svg(body), settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <circle r='9' fill='rgba(0, 0, 0, 0)'/><circle r='8' fill='#12345600'/>@/>       | 100
        <circle r='9' style='fill:hsl(0 0% 0% / 0%)'/>@fill='rgb(9,9,0)'/>               | 100
        <circle r='9' color='transparent' fill='currentColor'/>@/>                       | 100
        @transform='matrix(2,1e-8,-1.5e-8,1e0,0,0)'/>                                    | 200
        <g clip-rule='evenodd'><clipPath id='C'><path d='M0 0H30V30H0Z M12 12H18V18H12Z'/></clipPath></g>@clip-path='url(#C)'/> | 64
        <clipPath id='C'><rect width='15' height='30' opacity='0'/></clipPath>@clip-path='url(#C)'/> | 50
        @style='transform:scale(2)' transform='scale(3)'/>                               | 400
        <style>rect{transform:translateX(5px) rotate(.25turn) scaleY(50%)}</style>@/>    | 50
        @/>@transform='rotate(180)' transform-origin='17.5 15'/>                         | 150
        <svg width='10' height='10'><rect width='30' height='30'/></svg>                 | 100
        <svg width='10' height='10' overflow='visible'><rect width='30' height='30'/></svg> | 900
        <clipPath id='C'><circle cx='5' cy='5' r='2' fill='none' transform='scale(2)'/></clipPath><g clip-path='url(#C)'>@/></g> | 12.566
        <switch><desc>a</desc><circle systemLanguage='de' r='3'/>@/><circle r='5'/></switch> | 100
        <style>g > g .a.b{display:none}</style><g><g><a><circle class='b a' r='5'/></a></g>@class='a b'/></g> | 100
        <style>circle{display:none!important}</style><circle style='display:inline' r='5'/>@/> | 100
        """)
    void whatABrowserShowsIsRead(String body, double area) throws IOException {
        Contents contents = read(body.replace("@", SQUARE), "");
        assertEquals(area, area(contents), 0.002 * area);
        assertEquals(List.of(), contents.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        @stroke='red' stroke-width='6'/>                                       | auto     | 100
        @stroke='red' stroke-width='6'/>                                       | width    | 256
        @stroke='red' stroke-width='2' fill='none'/>                           | auto     | 80
        @stroke='red' stroke-width='2' fill='none'/>                           | enclosed | 100
        <g stroke='red' stroke-width='.2' fill='none'>@/><circle cx='15' cy='15' r='2'/></g> | auto | 87.434
        <g stroke='red' stroke-width='.2'><line x2='6'/><line x1='6' y2='4'/><line y2='4'/></g> | auto | 12
        <line x2='10' stroke='red' stroke-width='.5' stroke-linecap='square'/> | auto     | 5.25
        <line x2='10' stroke='red' stroke-width='2' stroke-linecap='round' transform='scale(1 3)'/> | auto | 69.425
        <line x2='10' stroke='red' stroke-dasharray='3 2'/>                    | auto     | 6
        """)
    void strokesAreWallsOrEdgesAndAutoSaysWhich(String body, String mode, double area) throws IOException {
        Contents contents = read(body.replace("@", SQUARE), "svg.strokes=" + mode);
        assertEquals(area, area(contents), 0.002 * area);
        assertEquals(mode.equals("auto"), contents.warnings().toString().contains("svg.strokes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <polygon points='10,10 20,10 20,20 10,20, '/>   | points is broken at its end
        <path d='M0 0h10v10h-10zM5 5 x 9 9 9'/>         | d is broken near its character 2
        @mask='url(#m)'/>                               | mask was ignored
        @marker-end='url(#m)'/>                         | marker was ignored
        @clip-path='circle(5px)'/>                      | a clip that is missing
        <style>rect:not(.a){fill:none}</style>@/>       | CSS was not understood
        """)
    void whatIsNotUnderstoodIsWarnedOf(String body, String words) throws IOException {
        Contents contents = read(body.replace("@", SQUARE), "");
        assertEquals(100, area(contents), 1e-6);
        assertWarned(words, contents);
    }

    @ParameterizedTest
    @CsvSource({"0.48.4 r9939, 744, 100", "0.91, 210mm, 100", "0.92.1, 744, 93.75", "1.3, 744, 93.75"})
    void oldInkscapeCountsNinetyToTheInch(String version, String width, double sizeMm) throws IOException {
        String text = "<svg inkscape:version='" + version + "' width='" + width + "' height='" + width
                + "'><rect width='354.33' height='9'/></svg>";
        assertEquals(sizeMm, read("a.svg", text, "").project().merged().bounds().sizeX(), 0.002);
    }

    @Test
    void mutationsGiveResultsOrClearErrors() throws IOException {
        String body =
                "<style> g .a { stroke-linejoin:round; transform: rotate(5deg) } </style><clipPath id='c'><circle r='30'/></clipPath><g clip-path='url(#c)' fill='none' stroke='red' stroke-width='2' stroke-dasharray='4 1' stroke-dashoffset='1'><path class='a' d='M 1 1 C 9 0 9 9 20 5 A 4 4 0 0 1 9 9 z'/><svg width='9' height='9' viewBox='0 0 5 5'>"
                        + SQUARE + "/></svg></g>";
        assertSurvivesMutation("a.svg", ModelFiles.svg(body), " ", 100);
    }

    @Test
    void twoLoopsAboutOneCentreAreNotOneDrawnTwice() throws IOException {
        String cross =
                "<g fill='none' stroke='black'><rect x='10' y='20' width='30' height='10'/><rect x='20' y='10' width='10' height='30'/></g>";
        assertEquals(400, area(read(cross, "svg.strokes=enclosed")), 0.01);
    }
}
