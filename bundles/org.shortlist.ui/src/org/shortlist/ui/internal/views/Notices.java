// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.study.Progress;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.KeyWords;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.ResultState;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.Analyses;
import org.shortlist.ui.internal.commands.Screenings;
import org.shortlist.ui.internal.widgets.Banner;

/** Everything that qualifies the result on show, in full, the gravest first. It scrolls if long. */
final class Notices {
  /** A table that is doubtful in every row has a warning for each; the summary lists them all. */
  private static final int MOST_WARNINGS = 12;

  private static final int MOST_NAMED = 4;
  private static final int LONGEST_TEXT = 900;

  private final ScrolledComposite scroller;
  private final Composite body;
  private List<Object> shown = List.of();

  private record Item(Page.Standing standing, Map<String, Runnable> links) {
    Item(Page.Tone tone, String text, Map<String, Runnable> links) {
      this(
          new Page.Standing(
              tone,
              KeyWords.plain(
                  text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text)),
          links);
    }
  }

  Notices(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  Control control() {
    return scroller;
  }

  /** The height that shows them all. */
  int heightAt(int width) {
    return shown.isEmpty() ? 0 : body.computeSize(width, SWT.DEFAULT).y;
  }

  void show(ResultState state) {
    List<Item> items = items(state);
    List<Object> looks =
        items.stream().<Object>map(item -> List.of(item.standing, item.links.keySet())).toList();
    if (!looks.equals(shown)) {
      shown = looks;
      Stream.of(body.getChildren()).forEach(Control::dispose);
      items.forEach(item -> new Banner(body, item.standing, item.links));
      scroller.getParent().layout(true);
      reflow();
      body.layout(true, true);
    }
  }

  private void reflow() {
    scroller.setMinHeight(heightAt(scroller.getClientArea().width));
  }

  private static List<Item> items(ResultState state) {
    List<Item> items = new ArrayList<>();
    Progress progress = state.progress();
    boolean current = state.outOfDate().isEmpty();
    if (!current) {
      items.add(
          new Item(
              Page.Tone.DOUBT,
              state.outOfDate(),
              Map.of(
                  UiMessages.get("notices.linkRun"),
                  () -> CurrentScreening.get().launch().ifPresent(Screenings::run))));
    }
    if (progress.status() == Progress.Status.FAILED) {
      items.add(failure(state));
    } else if (current && state.hasResult() && !progress.message().isBlank()) {
      items.add(new Item(Page.Tone.NEUTRAL, progress.message(), Map.of()));
    }
    state
        .verdict()
        .ifPresent(
            verdict ->
                items.add(
                    new Item(
                        verdict.tone(),
                        verdict.text() + found(state.listing()),
                        Map.of(UiMessages.get("notices.linkDetails"), Analyses::showValidation))));
    List<String> warnings = progress.warnings();
    String folder = state.session().study().file().getParent() + File.separator;
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(
            warning ->
                items.add(
                    FailureText.isAboutRuns(warning)
                        ? new Item(
                            Page.Tone.DOUBT,
                            FailureText.brief(warning),
                            failureLinks(
                                state, warning.contains(UiMessages.get("notices.linkCulprits"))))
                        : new Item(Page.Tone.DOUBT, warning.replace(folder, ""), Map.of())));
    if (warnings.size() > MOST_WARNINGS) {
      items.add(
          new Item(
              Page.Tone.DOUBT,
              UiMessages.get("notices.moreWarnings", warnings.size() - MOST_WARNINGS),
              Map.of(UiMessages.get("notices.linkDetails"), Analyses::summarize)));
    }
    if (current && state.listing().count(FactorListing.Fate.BORDERLINE) > 0) {
      items.add(
          new Item(
              Page.Tone.NEUTRAL,
              UiMessages.get(
                  "notices.borderlineNote",
                  Noun.RUN.count(progress.snapshot().runsToSettle().orElse(0))),
              Map.of()));
    }
    return items;
  }

  /** Names what validation found, since it may stand far down the table. */
  private static String found(FactorListing listing) {
    List<String> found = listing.found().stream().map(finding -> finding.factor().name()).toList();
    return found.isEmpty()
        ? ""
        : " " + UiMessages.get("notices.foundNote", Figures.some(found, MOST_NAMED));
  }

  /** The cause and any culprits. The Runs view has the inputs and the log. */
  private static Item failure(ResultState state) {
    Progress progress = state.progress();
    boolean unknown =
        progress.culprits().isEmpty()
            && state.session().runs().stream().anyMatch(run -> run.failure().isEmpty());
    return new Item(Page.Tone.BAD, FailureText.of(progress), failureLinks(state, unknown));
  }

  private static Map<String, Runnable> failureLinks(ResultState state, boolean causeUnknown) {
    Map<String, Runnable> links = new HashMap<>();
    links.put(UiMessages.get("shared.linkLog"), () -> ShortlistUi.showView(ShortlistUi.RUNS_VIEW));
    if (causeUnknown && state.outOfDate().isEmpty()) {
      links.put(
          UiMessages.get("notices.linkCulprits"),
          () -> CurrentScreening.get().launch().ifPresent(Analyses::findCulprits));
    }
    return links;
  }
}
