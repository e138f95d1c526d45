package org.beadwork.fabrication;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Spells a name in ASCII letters, for the ids, labels and file names that can hold no others. Accents are dropped,
 * Cyrillic and Greek are spelled out, and a letter of any other script becomes its Unicode number, as in "u6253". So
 * names that differ in their letters still differ afterwards.
 */
public final class LatinNames {
    /** Each word is a small letter, followed by its spelling. */
    private static final Map<Integer, String> SPELLINGS = spellings("""
            ßss æae œoe øo łl đd ðd þth ıi
            аa бb вv гg ґg дd ђdj еe ёyo єye жzh зz иi іi їyi йy јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu фf
            хkh цts чch џdz шsh щshch ъ ыy ь эe юyu яya
            αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo
            """);

    private static final int ASCII_CHARACTERS = 128;

    private LatinNames() {}

    private static Map<Integer, String> spellings(String words) {
        Map<Integer, String> spellings = new HashMap<>();
        for (String word : words.strip().split("\\s+", -1)) {
            spellings.put(word.codePointAt(0), word.substring(1));
        }
        return spellings;
    }

    /** Whatever is no letter or digit stays as it is, for the caller to replace by its own rules. */
    public static String of(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatinNames::spelled)
                .collect(Collectors.joining());
    }

    /** Whether it has letters of another script, so that its Latin spelling is no longer the name that people know. */
    public static boolean hasOtherScript(String name) {
        return name.codePoints()
                .anyMatch(letter -> Character.isLetter(letter)
                        && Character.UnicodeScript.of(letter) != Character.UnicodeScript.LATIN);
    }

    private static String spelled(int character) {
        String itself = Character.toString(character);
        if (character < ASCII_CHARACTERS || !(Character.isLetterOrDigit(character) || itself.matches("\\p{M}"))) {
            return itself;
        }
        String bare =
                Normalizer.normalize(itself, Normalizer.Form.NFKD).replaceAll("\\p{InCombiningDiacriticalMarks}", "");
        if (bare.matches("[A-Za-z0-9]*")) {
            return bare;
        }
        String spelling = SPELLINGS.getOrDefault(
                Character.toLowerCase(character), SPELLINGS.get(Character.toLowerCase(bare.codePointAt(0))));
        if (spelling == null) {
            return "u" + Integer.toHexString(character);
        }
        return Character.isUpperCase(character) ? spelling.toUpperCase(Locale.ROOT) : spelling;
    }
}
