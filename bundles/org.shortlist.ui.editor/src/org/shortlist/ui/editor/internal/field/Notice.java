// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shortlist.engine.Fault;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * What is wrong and how to mend it, in full and with an icon. It takes no room while all is well.
 */
public final class Notice {
  private static final int MOST = 3;

  private final FormWidgets kit;
  private final Composite row;
  private final Composite links;
  private final Label icon;
  private final Label text;
  private String message = "";

  /** Adds a hidden notice to a grid. */
  public Notice(FormWidgets kit, Composite parent) {
    this.kit = kit;
    row = kit.group(parent, 2);
    icon = kit.toolkit().createLabel(row, "");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 1).applyTo(icon);
    text = kit.paragraph(row, "");
    links = kit.toolkit().createComposite(row);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(links);
    FormWidgets.wide().span(2, 1).indent(22, 0).applyTo(links);
    Controls.setShown(links, false);
    Controls.setShown(row, false);
  }

  /** The platform's icon for an error or a warning. */
  public static Image icon(boolean error) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK);
  }

  /** A fault's message and remedy, without its place. */
  public static String words(Fault fault) {
    return (fault.message() + " " + fault.remedy()).strip();
  }

  /** Whether its form is gone. */
  public boolean isDisposed() {
    return row.isDisposed();
  }

  /** Shows the first few faults, and tells whether the notice changed. */
  public boolean show(List<Fault> faults) {
    return show(faults, fault -> Map.of());
  }

  /** The same, with links to the edits of a study that would mend them. */
  public boolean show(List<Fault> faults, FormValues values) {
    return show(faults, fault -> FormFault.fixes(fault, values));
  }

  private boolean show(List<Fault> faults, Function<Fault, Map<String, Runnable>> fixes) {
    String next =
        faults.stream()
            .map(FormFault::words)
            .distinct()
            .limit(MOST)
            .collect(Collectors.joining("\n"));
    if (next.equals(message)) {
      return false;
    }
    message = next;
    icon.setImage(icon(faults.stream().anyMatch(Fault::isError)));
    Controls.setText(text, message);
    Stream.of(links.getChildren()).forEach(Control::dispose);
    Map<String, Runnable> offered = new LinkedHashMap<>();
    faults.stream().limit(MOST).forEach(fault -> fixes.apply(fault).forEach(offered::putIfAbsent));
    offered.forEach((label, fix) -> kit.link(links, label, fix).setLayoutData(null));
    Controls.setShown(links, !offered.isEmpty());
    Controls.setShown(row, !faults.isEmpty());
    return true;
  }
}
