// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.text.internal.KeyWords;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.widgets.Actions;
import org.shortlist.ui.internal.widgets.Banner;

/**
 * Shows a {@link Page}. There is one for each kind, which stays open until the next replaces it.
 */
public final class PageView extends ViewPart {
  private final Runnable watch = this::watch;
  private Optional<Composite> area = Optional.empty();
  private Optional<Page> page = Optional.empty();
  private List<Path> studies = List.of();
  private boolean outdated;

  /** What a page is about. */
  public enum Kind {
    TEST(Icons.CHECK),
    PLAN(Icons.PLAN),
    VALIDATION(Icons.VALIDATE),
    COMPARISON(Icons.COMPARE),
    SUMMARY(Icons.SUMMARY),
    REPORT(Icons.REPORT);

    private final Icons icon;

    Kind(Icons icon) {
      this.icon = icon;
    }

    private String title() {
      return switch (this) {
        case TEST -> UiMessages.get("pageView.test");
        case PLAN -> UiMessages.get("pageView.plan");
        case VALIDATION -> UiMessages.get("pageView.validation");
        case COMPARISON -> UiMessages.get("pageView.comparison");
        case SUMMARY -> UiMessages.get("pageView.summary");
        case REPORT -> UiMessages.get("pageView.report");
      };
    }
  }

  /**
   * Brings a page to the front.
   *
   * @param studies the studies that it is about, so that it can tell when one has changed
   * @param links what its verdict offers to do, by label
   */
  public static void show(Kind kind, Page page, List<Path> studies, Map<String, Runnable> links) {
    try {
      PageView view =
          (PageView)
              ShortlistUi.page()
                  .showView(ShortlistUi.PAGE_VIEW, kind.name(), IWorkbenchPage.VIEW_VISIBLE);
      view.setPartName(kind.title());
      view.setTitleImage(icon(kind, page).image());
      view.fill(KeyWords.plain(page), studies, links);
      ShortlistUi.page().bringToTop(view);
    } catch (PartInitException e) {
      ShortlistCore.log(e.getMessage(), e);
    }
  }

  /** Bad news shows on the tab too, since the usual icon of a validation is a green tick. */
  private static Icons icon(Kind kind, Page page) {
    return page.blocks().stream()
        .limit(1)
        .filter(Page.Standing.class::isInstance)
        .map(block -> ((Page.Standing) block).tone())
        .filter(tone -> tone == Page.Tone.BAD || kind == Kind.VALIDATION && tone != Page.Tone.GOOD)
        .map(Icons::of)
        .findFirst()
        .orElse(kind.icon);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    area = Optional.of(parent);
    new Banner(
        parent,
        new Page.Standing(Page.Tone.NEUTRAL, UiMessages.get("pageView.emptyPage")),
        Map.of());
    IAction copy =
        Actions.of(
            UiMessages.get("shared.copyAll"),
            () -> page.map(PageViewer::plainText).ifPresent(Clipboards::write));
    copy.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_TOOL_COPY));
    getViewSite().getActionBars().getToolBarManager().add(copy);
    CurrentScreening.get().addListener(watch);
  }

  private void fill(Page value, List<Path> about, Map<String, Runnable> links) {
    Composite parent = area.orElseThrow();
    page = Optional.of(value);
    studies = about;
    outdated = isOutdated();
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(new PageViewer(parent, value, links));
    parent.layout(true, true);
  }

  /** A page is a still picture, so it says when its study has moved on. */
  private void watch() {
    if (!outdated && isOutdated()) {
      outdated = true;
      Composite parent = area.orElseThrow();
      new Banner(
              parent,
              new Page.Standing(Page.Tone.DOUBT, UiMessages.get("pageView.outOfDate")),
              Map.of())
          .moveAbove(null);
      parent.layout(true, true);
    }
  }

  private boolean isOutdated() {
    return CurrentScreening.get()
        .state()
        .filter(
            state ->
                !state.outOfDate().isEmpty() && studies.contains(state.session().study().file()))
        .isPresent();
  }

  @Override
  public void setFocus() {
    area.ifPresent(Composite::setFocus);
  }

  @Override
  public void dispose() {
    CurrentScreening.get().removeListener(watch);
    super.dispose();
  }
}
