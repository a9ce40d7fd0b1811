// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.Figures;

/**
 * The factors that the picture of a search names, at its right, each with its effect and a bar. The
 * shortlist comes first. While a search goes on, its leading candidates take the room that is left.
 */
final class TreeLabels {
  /** Widths and heights, in lines. */
  private static final double LEADER = 2.2;

  private static final double GAP = 0.5;
  private static final double LOOSEST = 1.4;
  private static final double BAR_HEIGHT = 0.62;

  /** Shares of the picture's width. */
  private static final double MOST_FOR_NAMES = 0.3;

  private static final double FOR_BARS = 0.13;

  private static final double LEADER_STRENGTH = 0.6;

  /** The most candidates that are named while a search goes on. */
  private static final int MOST_CANDIDATES = 10;

  private final Pen pen;
  private final FactorListing listing;
  private final int response;
  private final Theme theme;
  private final TreeFrame frame;
  private final List<Label> labels = new ArrayList<>();
  private final int unnamed;
  private final double spacing;
  private final double nameWidth;
  private final double figureWidth;

  private record Label(Finding finding, double anchor, double y) {}

  TreeLabels(
      Pen pen,
      TreeLayout layout,
      FactorListing listing,
      int response,
      Theme theme,
      TreeFrame frame) {
    this.pen = pen;
    this.listing = listing;
    this.response = response;
    this.theme = theme;
    this.frame = frame;
    Map<String, Double> anchors = new HashMap<>();
    for (int place = 0; place < layout.places(); place++) {
      double centre = (layout.border(place) + layout.border(place + 1)) / 2;
      if (frame.shows(centre)) {
        anchors.put(layout.factorAt(place).name(), frame.y(centre) - frame.head());
      }
    }
    ToDoubleFunction<Finding> anchor = finding -> anchors.get(finding.factor().name());
    List<Finding> wanted =
        candidates(listing, response).stream()
            .filter(it -> anchors.containsKey(it.factor().name()))
            .toList();
    List<Finding> kept =
        wanted.subList(0, Math.min(wanted.size(), (int) (frame.room() / pen.line())));
    unnamed =
        (int)
            wanted.stream()
                .skip(kept.size())
                .filter(it -> listing.fate(it).isShortlisted())
                .count();
    List<Finding> named = kept.stream().sorted(Comparator.comparingDouble(anchor)).toList();
    spacing = Math.min(LOOSEST * pen.line(), frame.room() / Math.max(1, named.size()));
    double[] ys =
        Spacing.spread(
            named.stream().mapToDouble(anchor).toArray(), spacing, frame.room() - spacing / 2);
    for (int i = 0; i < ys.length; i++) {
      labels.add(
          new Label(
              named.get(i),
              frame.head() + anchor.applyAsDouble(named.get(i)),
              frame.head() + ys[i]));
    }
    nameWidth =
        Math.min(MOST_FOR_NAMES * frame.width(), widest(named, finding -> finding.factor().name()));
    figureWidth = widest(named, this::figure);
  }

  /** The factors worth naming, the most deserving first. */
  static List<Finding> candidates(FactorListing listing, int response) {
    int settled = listing.shortlist().size() + listing.count(FactorListing.Fate.BORDERLINE);
    Stream<Finding> leading =
        listing.ranked().stream()
            .skip(settled)
            .limit(Math.min(MOST_CANDIDATES, listing.count(FactorListing.Fate.UNDECIDED)))
            .filter(finding -> finding.effects().stream().anyMatch(Effect::isEstimated));
    return Stream.concat(listing.ranked(response).stream().limit(settled), leading).toList();
  }

  private double widest(List<Finding> named, Function<Finding, String> text) {
    return named.stream()
        .mapToDouble(finding -> pen.width(text.apply(finding), true))
        .max()
        .orElse(0);
  }

  /** Where the blocks must end. */
  double left() {
    double taken =
        labels.isEmpty()
            ? 0
            : (LEADER + 3 * GAP) * pen.line() + nameWidth + figureWidth + FOR_BARS * frame.width();
    return frame.width() - GAP * pen.line() - taken;
  }

  /** The factor that is named at a height. */
  Optional<Finding> at(double y) {
    return labels.stream()
        .filter(label -> Math.abs(label.y - y) <= spacing / 2)
        .map(Label::finding)
        .findFirst();
  }

  /** Whether a factor is named that validation found. */
  boolean hasFound() {
    return labels.stream()
        .anyMatch(label -> listing.fate(label.finding) == FactorListing.Fate.FOUND);
  }

  void paint() {
    if (labels.isEmpty()) {
      return;
    }
    double largest = listing.ranked().stream().mapToDouble(this::size).max().orElse(0);
    labels.forEach(label -> paint(label, largest));
    double right = frame.width() - GAP * pen.line();
    String count = Figures.number(unnamed);
    String more = unnamed == 0 ? "" : " · " + ReportMessages.get("treeLabels.more", count);
    String caption =
        ReportMessages.get(
            "treeLabels.effectOn", listing.snapshot().responses().get(response).name());
    double room = right - left() - GAP * pen.line();
    String fullest =
        Stream.of(
                unnamed == 0
                    ? caption
                    : caption + " · " + ReportMessages.get("treeLabels.moreNotNamed", count),
                caption + more,
                unnamed == 0 ? caption : ReportMessages.get("treeLabels.effect") + more)
            .filter(text -> pen.width(text, false) <= room)
            .findFirst()
            .orElse(pen.fitted(caption + more, room, false));
    pen.text(
        fullest,
        right,
        (frame.foot() + frame.height()) / 2,
        Pen.Anchor.END,
        theme.threshold(),
        false);
  }

  private void paint(Label label, double largest) {
    Finding finding = label.finding;
    FactorListing.Fate fate = listing.fate(finding);
    Verdict verdict = finding.verdicts().get(response);
    boolean bold = verdict == Verdict.IMPORTANT || fate == FactorListing.Fate.FOUND;
    Color ink = fate.isShortlisted() ? theme.text() : theme.undecided();
    double line = pen.line();
    double x = left() + LEADER * line;
    pen.path(
        theme.faded(theme.of(fate), LEADER_STRENGTH),
        left(),
        label.anchor,
        x - GAP * line / 2,
        label.y,
        x,
        label.y);
    x += GAP * line / 2;
    pen.text(
        pen.fitted(finding.factor().name(), nameWidth, bold),
        x,
        label.y,
        Pen.Anchor.START,
        ink,
        bold);
    x += nameWidth + GAP * line;
    if (fate == FactorListing.Fate.FOUND) {
      pen.box(
          left() - GAP * line / 2,
          label.anchor - GAP * line / 2,
          GAP * line,
          GAP * line,
          theme.found());
      pen.text(
          ReportMessages.get("treeLabels.byValidation"),
          x + GAP * line,
          label.y,
          Pen.Anchor.START,
          theme.found(),
          false);
      return;
    }
    x += figureWidth + GAP * line;
    pen.text(figure(finding), x, label.y, Pen.Anchor.END, ink, bold);
    if (fate == FactorListing.Fate.IMPORTANT && verdict != Verdict.IMPORTANT) {
      String others =
          ReportMessages.get(
              "treeLabels.forResponses", String.join(", ", listing.mattersFor(finding)));
      pen.text(
          pen.fitted(others, FOR_BARS * frame.width(), false),
          x + GAP * line,
          label.y,
          Pen.Anchor.START,
          theme.threshold(),
          false);
    } else if (size(finding) > 0) {
      pen.box(
          x + GAP * line,
          label.y - BAR_HEIGHT * line / 2,
          Math.max(1, FOR_BARS * frame.width() * size(finding) / largest),
          BAR_HEIGHT * line,
          theme.of(verdict));
    }
  }

  private String figure(Finding finding) {
    return listing.figures(response).signed(listing.effect(finding, response).estimate());
  }

  private double size(Finding finding) {
    double size = Math.abs(listing.effect(finding, response).estimate());
    return Double.isFinite(size) ? size : 0;
  }
}
