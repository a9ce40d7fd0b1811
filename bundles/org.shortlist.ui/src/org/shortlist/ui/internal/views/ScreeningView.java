// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Actions;
import org.shortlist.ui.internal.widgets.RowTable;

/**
 * What the three views share: the {@link CurrentScreening}, the empty state, the status line, the
 * buttons to run, pause and cancel, and the selection of factors. A hidden view does no work.
 */
public abstract class ScreeningView extends ViewPart {
  private final HelpContext helpContext;
  private final String purpose;
  private final Runnable refresh = this::refresh;
  private final FactorLink link = new FactorLink(this);
  private Optional<Parts> parts = Optional.empty();
  private Optional<ShownResult> shown = Optional.empty();

  private record Parts(
      PageBook book,
      Control empty,
      Composite filled,
      StatusBar status,
      RunActions actions,
      Content content) {}

  /** What is special to one view. */
  interface Content {

    /** Shows a session's latest state; {@code fresh} if it is not the session shown before. */
    void show(ShownResult state, boolean fresh);

    /** Follows factors that were selected elsewhere. */
    void select(List<String> factors);

    /** Takes the keyboard. */
    void setFocus();
  }

  ScreeningView(HelpContext helpContext, String purpose) {
    this.purpose = purpose;
    this.helpContext = helpContext;
  }

  /** Creates the content, adds to the tool bar and the status bar, and may publish selections. */
  abstract Content createContent(Composite parent, StatusBar status, FactorLink selection);

  /** Each view restores the screening, since the workbench makes only those that are in sight. */
  @Override
  public final void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null) {
      LastScreening.restore(memento);
    }
  }

  @Override
  public final void saveState(IMemento memento) {
    LastScreening.save(memento);
  }

  @Override
  public final void createPartControl(Composite parent) {
    PageBook book = new PageBook(parent, SWT.NONE);
    Composite filled = new Composite(book, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(filled);
    StatusBar status = new StatusBar(filled);
    RunActions actions = new RunActions(getViewSite().getActionBars());
    Composite body = new Composite(filled, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Content content = createContent(body, status, link);
    Control empty = EmptyState.create(book, purpose, this instanceof ShortlistView);
    filled.setVisible(false);
    book.showPage(empty);
    parts = Optional.of(new Parts(book, empty, filled, status, actions, content));
    helpContext.setInPart(parent, getSite());
    // Coming to the front keeps the workbench busy enough for one event.
    link.connect(
        content::select,
        () ->
            ShortlistUi.later(
                () -> {
                  if (!book.isDisposed()) {
                    refresh();
                  }
                }));
    CurrentScreening.get().addListener(refresh);
    refresh();
  }

  private void refresh() {
    Parts made = parts.orElseThrow();
    CurrentScreening current = CurrentScreening.get();
    made.actions.update();
    Control page = current.state().isPresent() ? made.filled : made.empty;
    if (!page.getVisible()) {
      made.book.showPage(page);
      if (getSite().getPage().getActivePart() == this) {
        setFocus();
      }
    }
    if (current.state().isEmpty()) {
      shown = Optional.empty();
    } else if (getSite().getPage().isPartVisible(this)) {
      ShownResult now = new ShownResult(current.state().get(), current.response());
      Session session = now.session();
      boolean fresh = shown.filter(before -> before.session().equals(session)).isEmpty();
      made.status.show(now);
      if (!shown.equals(Optional.of(now))) {
        shown = Optional.of(now);
        made.content.show(now, fresh);
      }
    }
  }

  /** Lets Edit &gt; Copy take rows from whichever table has the focus. */
  final void enableCopy(List<RowTable<?>> tables) {
    Runnable copy =
        () ->
            tables.stream()
                .filter(table -> table.control().isFocusControl())
                .forEach(RowTable::copy);
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.COPY.getId(), Actions.of(UiMessages.get("shared.copy"), copy));
  }

  @Override
  public final void setFocus() {
    parts.ifPresent(
        made -> {
          if (CurrentScreening.get().state().isPresent()) {
            made.content.setFocus();
          } else {
            made.empty.setFocus();
          }
        });
  }

  @Override
  public final void dispose() {
    CurrentScreening.get().removeListener(refresh);
    link.disconnect();
    super.dispose();
  }
}
