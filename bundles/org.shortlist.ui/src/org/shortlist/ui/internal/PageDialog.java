package org.shortlist.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.shortlist.study.internal.text.Page;

/** Shows a {@link Page} in a window that may stay open while the user edits the study. */
public final class PageDialog extends Dialog {
  private static final int COPY = IDialogConstants.CLIENT_ID;
  private static final int OPEN = COPY + 1;
  private static final int WIDTH_IN_CHARACTERS = 105;

  private final Page page;
  private final Optional<Path> file;

  private PageDialog(Shell parent, Page page, Optional<Path> file) {
    super(parent);
    this.page = page;
    this.file = file;
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | SWT.RESIZE | SWT.MAX);
    setBlockOnOpen(false);
  }

  /** Opens the window, and returns at once. */
  public static void show(Shell parent, Page page) {
    new PageDialog(parent, page, Optional.empty()).open();
  }

  /** The same, with a button that opens a file in its place. */
  public static void show(Shell parent, Page page, Path file) {
    new PageDialog(parent, page, Optional.of(file)).open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(page.title());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    PageViewer viewer = new PageViewer(parent, page);
    Rectangle screen = parent.getMonitor().getClientArea();
    int wanted = Math.max(viewer.tableWidth(), convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS));
    int width = Math.min(wanted, screen.width * 9 / 10);
    int tallest = screen.height * 3 / 4;
    int height = Math.min(tallest, viewer.heightAt(width) + convertHeightInCharsToPixels(1));
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(viewer);
    return viewer;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, COPY, Messages.copy, false);
    file.ifPresent(present -> createButton(parent, OPEN, Messages.open, true));
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, file.isEmpty())
        .setFocus();
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case COPY -> Clipboards.write(PageViewer.plainText(page));
      case OPEN -> {
        close();
        file.ifPresent(ShortlistUi::open);
      }
      default -> super.buttonPressed(button);
    }
  }
}
