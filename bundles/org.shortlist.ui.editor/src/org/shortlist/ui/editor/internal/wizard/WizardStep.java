// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.internal.HelpContext;

/**
 * A wizard page that scrolls, and is built when it is shown, since its fields depend on the answers
 * before it. The answers are kept outside the widgets.
 */
abstract class WizardStep extends WizardPage {

  private static final int COLUMNS = 124;
  private static final int LINES = 24;

  private final HelpContext help;

  WizardStep(HelpContext help, String title, String description) {
    super(title);
    this.help = help;
    setTitle(title);
    setDescription(description);
  }

  /** Makes the page's widgets. */
  abstract void build(FormWidgets kit, Composite parent);

  /** Where the user will type first, once the page is built. */
  Control firstToFill(Composite body) {
    return body;
  }

  /** What must be done before going on, as a sentence. */
  abstract Optional<String> complaint();

  @Override
  public final boolean isPageComplete() {
    return complaint().isEmpty();
  }

  @Override
  public final void createControl(@Nullable Composite parent) {
    initializeDialogUnits(parent);
    Point size =
        new Point(convertWidthInCharsToPixels(COLUMNS), convertHeightInCharsToPixels(LINES));
    SharedScrolledComposite scroller = new Scroller(parent, size);
    help.setInDialog(scroller);
    setControl(scroller);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      rebuild();
    }
  }

  final void rebuild() {
    SharedScrolledComposite scroller = (SharedScrolledComposite) getControl();
    for (Control child : scroller.getChildren()) {
      child.dispose();
    }
    Composite body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(8, 10).applyTo(body);
    scroller.setContent(body);
    build(FormWidgets.ofDialog(body), body);
    reflow();
    firstToFill(body).setFocus();
    setMessage(null);
    getContainer().updateButtons();
  }

  /** Says what is still needed. It is no error, since the user may be about to supply it. */
  void changed() {
    setMessage(complaint().isPresent() ? complaint().get() : null, INFORMATION);
    if (getContainer() != null && getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }

  final void reflow() {
    ((SharedScrolledComposite) getControl()).reflow(true);
  }

  /** Wraps its content to its own width, and scrolls only up and down. */
  private static final class Scroller extends SharedScrolledComposite {
    private final Point size;

    Scroller(@Nullable Composite parent, Point size) {
      super(parent, SWT.V_SCROLL);
      this.size = size;
      setExpandHorizontal(true);
      setExpandVertical(true);
      setShowFocusedControl(true);
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
      return new Point(size.x, size.y);
    }

    @Override
    public void reflow(boolean flushCache) {
      if (getContent() instanceof Composite body && !body.isDisposed()) {
        int width = getSize().x - getVerticalBar().getSize().x;
        setMinSize(0, body.computeSize(Math.max(width, size.x / 2), SWT.DEFAULT, true).y);
        layout(true, true);
      }
    }
  }
}
