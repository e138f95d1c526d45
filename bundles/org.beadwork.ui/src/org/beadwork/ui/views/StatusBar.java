package org.beadwork.ui.views;

import jakarta.inject.Inject;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.ui.Actions;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;

/** The strip along the bottom: the layer slider, what is going on, and the way to stop it. */
public final class StatusBar {
    private static final int SLIDER_WIDTH = 280;
    private static final int PROGRESS_WIDTH = 120;

    private final Session session;
    private final Scale slider;
    private final Label layer;
    private final Label status;
    private final ProgressBar progress;
    private final Button cancel;

    @Inject
    public StatusBar(Composite parent, Session session, Actions actions) {
        this.session = session;
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(8, 1)
                .spacing(10, 0)
                .applyTo(bar);
        slider = new Scale(bar, SWT.HORIZONTAL);
        slider.setData("layer");
        slider.setToolTipText("Layer (Page Up, Page Down)");
        slider.addListener(SWT.Selection, event -> session.slicing().showLayer(slider.getSelection()));
        layer = Widgets.label(bar, "Layer 0000 (0 to 0000), z 000.00 mm");
        status = Widgets.label(bar, "");
        progress = new ProgressBar(bar, SWT.NONE);
        cancel = Widgets.button(bar, SWT.PUSH, "Cancel", actions::cancel);
        GridDataFactory centred = GridDataFactory.swtDefaults();
        centred.copy().hint(SLIDER_WIDTH, SWT.DEFAULT).applyTo(slider);
        centred.copy()
                .hint(layer.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(layer);
        centred.copy()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(status);
        centred.copy().hint(PROGRESS_WIDTH, SWT.DEFAULT).applyTo(progress);
        Widgets.follow(bar, session, this::showLayer, Session.Change.LAYER, Session.Change.JOB);
        Widgets.follow(bar, session, this::showStatus, Session.Change.STATUS);
    }

    private void showLayer() {
        int index = session.slicing().layerIndex();
        int last = session.slicing().layerCount() - 1;
        slider.setEnabled(last > 0);
        slider.setMaximum(Math.max(1, last));
        slider.setSelection(index);
        layer.setText(session.slicing()
                .part()
                .map(part -> "Layer " + index + " (0 to " + last + "), z "
                        + Decimals.of(part.stack().layer(index).z(), 3) + " mm")
                .orElse(""));
    }

    private void showStatus() {
        Session.Status now = session.status();
        status.setText(now.text().replace("mm3", "mm³").replace("&", "&&"));
        status.setToolTipText(status.getText());
        if (progress.getVisible() != (now.total() > 0)) {
            progress.setVisible(now.total() > 0);
            cancel.setVisible(now.total() > 0);
            ((GridData) progress.getLayoutData()).exclude = now.total() == 0;
            progress.getParent().layout();
        }
        progress.setMaximum(Math.max(1, now.total()));
        progress.setSelection(now.done());
    }
}
