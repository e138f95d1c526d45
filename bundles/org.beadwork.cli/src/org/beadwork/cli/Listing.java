package org.beadwork.cli;

import java.util.Locale;
import org.beadwork.beading.Extension;
import org.beadwork.beading.Parameter;
import org.beadwork.job.settings.Catalog;

/** How services and their parameters look in a list. */
final class Listing {
    private Listing() {}

    static void service(Catalog.Entry entry, Terminal terminal) {
        Extension service = entry.service();
        terminal.result(
                String.format(Locale.ROOT, "  %-15s %s [%s]", service.id(), service.description(), entry.origin()));
        service.parameters().forEach(parameter -> parameter(parameter, parameter.defaultText(), 20, terminal));
    }

    static void parameter(Parameter parameter, String value, int indent, Terminal terminal) {
        terminal.result(" ".repeat(indent) + parameter.key() + " = " + value + "  (" + parameter.expectation() + ")");
        terminal.result(" ".repeat(indent + 4) + parameter.help());
    }
}
