package org.beadwork.io;

import java.util.Optional;
import java.util.stream.Stream;

/** What a volume does to the part that it belongs to. */
public enum VolumeRole {
    /** Within it the part has other settings. */
    MODIFIER("modifier"),
    /** It is cut out of the part. */
    NEGATIVE("negative"),
    /** Within it no overhang is supported. */
    BLOCKER("blocker"),
    /** Within it every overhang is. */
    ENFORCER("enforcer");

    private final String token;

    VolumeRole(String token) {
        this.token = token;
    }

    /** What a saved job calls it. It never changes. */
    public String token() {
        return token;
    }

    public static Optional<VolumeRole> ofToken(String token) {
        return Stream.of(values()).filter(role -> role.token.equals(token)).findFirst();
    }
}
