package org.beadwork.cli;

import java.util.Map;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.MaterialOverrides;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.plugins.DataFolder;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "settings",
        description =
                "Lists every key for --set, with the value that these options give it; or saves them under a name.",
        footer = {
            "%nExamples:",
            "  beadwork settings --printer ultimaker-s5 --material petg",
            "  beadwork settings --save strong --walls 5 --infill 40%%"
        })
final class SettingsCommand extends Task {
    @Option(
            names = "--save",
            paramLabel = "NAME|FILE",
            description = "Keeps the given settings, for --settings and the window.")
    private @Nullable String name;

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        Setup setup = new Setup(catalog, options.over(Settings.DEFAULT, catalog));
        NamedSettings named = DataFolder.namedSettings();
        if (name != null) {
            if (setup.settings().profile() != null) {
                throw new InputException(
                        "settings can name only an installed printer; give the profile with --printer when you slice");
            }
            Map<String, String> values = new SettingTable(catalog)
                    .read(
                            MaterialOverrides.withoutRepeated(catalog, setup.settings())
                                    .values(),
                            Scope.PLATE);
            terminal.result(named.save(name, values) + ": " + Text.count(values.size(), "setting"));
            return ExitCode.OK;
        }
        for (Setup.Group group : setup.groups()) {
            terminal.result(group.title() + ":");
            for (Setting setting : group.settings()) {
                Listing.parameter(setting.parameter(), setup.text(setting.parameter()), 2, terminal);
                terminal.result(
                        "      " + setting.label() + "; for " + setting.scope().words() + ".");
            }
        }
        if (!named.names().isEmpty()) {
            terminal.result("Saved, for --settings: " + String.join(", ", named.names()));
        }
        return ExitCode.OK;
    }
}
