package org.beadwork.settings;

/** The narrowest place where a setting may be given. It may also be given in any that is listed before it, and always for the machine, the material or the plate. */
public enum Scope {
    MACHINE("the machine"),
    MATERIAL("the material"),
    PLATE("the whole plate"),
    PART("a whole part"),
    RANGE("a range of heights"),
    VOLUME("a modifier volume");

    private final String words;

    Scope(String words) {
        this.words = words;
    }

    /** To follow "for". */
    public String words() {
        return words;
    }

    /** Whether a setting of this scope takes effect in the given place. */
    public boolean allows(Scope place) {
        return place.compareTo(PLATE) <= 0 || place.compareTo(this) <= 0;
    }
}
