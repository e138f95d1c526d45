package org.beadwork.cli;

import org.beadwork.job.Catalog;
import org.beadwork.job.Settings;
import org.beadwork.job.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(
        name = "settings",
        description = "Lists every key for --set, with the value that these options give it.",
        footer = {"%nExample:", "  beadwork settings --printer ultimaker-s5 --material petg"})
final class SettingsCommand extends Task {
    @Mixin
    private SettingOptions options = new SettingOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        Setup setup = new Setup(catalog, options.over(Settings.DEFAULT));
        for (Setup.Group group : setup.groups()) {
            terminal.result(group.title() + ":");
            group.parameters().forEach(parameter -> Listing.parameter(parameter, setup.text(parameter), 2, terminal));
        }
        return ExitCode.OK;
    }
}
