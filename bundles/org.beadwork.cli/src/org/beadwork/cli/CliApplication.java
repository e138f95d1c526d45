package org.beadwork.cli;

import java.util.Objects;
import org.beadwork.plugins.PluginHost;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Hands the launcher's arguments to the command line, and its exit code back. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] args =
                (String[]) Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        BundleContext bundles = FrameworkUtil.getBundle(CliApplication.class).getBundleContext();
        Terminal terminal = new Terminal(System.out, System.err, Boolean.getBoolean("beadwork.terminal"));
        return new Beadwork(folder -> new PluginHost(bundles, folder).catalog(), terminal).execute(args);
    }

    @Override
    public void stop() {
        // Commands end by themselves.
    }
}
