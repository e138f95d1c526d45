package org.beadwork.ui;

import org.beadwork.ui.paint.Palette;
import org.beadwork.ui.session.Preferences;
import org.beadwork.ui.session.Session;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Light or dark, for the workbench's style sheet, the native controls and our own drawings. */
public final class Theme {
    private final IEclipseContext context;
    private final Session session;
    private final Preferences preferences;
    private boolean dark;

    Theme(IEclipseContext context, Session session, Preferences preferences) {
        this.context = context;
        this.session = session;
        this.preferences = preferences;
        dark = preferences.isDark(Display.isSystemDarkTheme());
    }

    public Palette palette() {
        return dark ? Palette.DARK : Palette.LIGHT;
    }

    void toggle() {
        dark = !dark;
        preferences.setDark(dark);
        apply();
    }

    void apply() {
        applyNatively();
        context.get(IThemeEngine.class).setTheme(dark ? "org.beadwork.ui.dark" : "org.beadwork.ui.light", false);
        session.announce(Session.Change.THEME);
    }

    /** This SWT has no public way to ask for dark native controls; each platform has its own class for it. */
    private void applyNatively() {
        String platform = SWT.getPlatform();
        try {
            Class.forName("org.eclipse.swt.internal." + platform + ".OS", true, SWT.class.getClassLoader())
                    .getMethod(platform.equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            System.err.println("warning: native controls keep the system's theme (" + e + ")");
        }
    }
}
