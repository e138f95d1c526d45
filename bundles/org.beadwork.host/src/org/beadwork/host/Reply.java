package org.beadwork.host;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Optional;
import java.util.stream.Stream;

/** A host's answer. */
public record Reply(int status, String body) {
    public static final int CONFLICT = 409;

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    /** Why the host could not answer, if the fault is on its side, as when it has lost its printer. */
    public Optional<String> serverFailure() {
        return status / 100 == 5 ? Optional.of(reason().isEmpty() ? "error " + status : reason()) : Optional.empty();
    }

    boolean refusesKey() {
        return status == 401 || status == 403;
    }

    /** The value under some keys, one within the other; nothing if there is none, or the answer is no JSON. */
    public Optional<JsonElement> find(String... keys) {
        try {
            return find(JsonParser.parseString(body), keys);
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<JsonElement> find(JsonElement root, String... keys) {
        Optional<JsonElement> found = Optional.of(root);
        for (String key : keys) {
            found = found.filter(JsonElement::isJsonObject)
                    .map(object -> object.getAsJsonObject().get(key));
        }
        return found;
    }

    /** The same as text; empty if there is none. */
    public String text(String... keys) {
        return find(keys).map(found -> text(found)).orElse("");
    }

    public static String text(JsonElement root, String... keys) {
        return find(root, keys)
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .orElse("");
    }

    /** What the host says went wrong, in one of the places where the hosts put it. */
    public String reason() {
        return Stream.of(text("error", "message"), text("error"), text("message"), text("text"), text("title"))
                .filter(words -> !words.isBlank())
                .findFirst()
                .orElse("");
    }
}
