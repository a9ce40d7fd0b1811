// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.chart;

import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.report.internal.data.GroupNames;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/**
 * The picture of a search, for every method, in the view and in the report. All factors start in
 * question at the left. As the runs go on they turn grey where they are cleared, and orange where
 * one is found to matter; its stripe leads to its name and effect.
 */
public final class TreePainter {
  /** The strengths of the colours: of groups that were in question, still are, or were cleared. */
  private static final double PAST = 0.26;

  private static final double OPEN = 0.6;
  private static final double CLEARED = 0.34;

  /** A block of this many points or more is set off from its neighbours. */
  private static final double ROOM_FOR_GAP = 4;

  private static final double LEAST_STRIPE = 2;

  /** The lines that one label on the axis of runs takes. */
  private static final double TICK_LINES = 4.5;

  /** A printed picture has these many lines for its factors, and this much for each name. */
  private static final int LEAST_LINES = 14;

  private static final int MOST_LINES = 42;
  private static final double LINES_PER_NAME = 1.4;
  private static final int NAMED_STRETCHES = 4;

  private final Pen pen;
  private final TreeLayout layout;
  private final FactorListing listing;
  private final Theme theme;
  private final TreeFrame frame;
  private final TreeLabels labels;
  private final double left;
  private final double width;

  /** A painter of the effects on one response. */
  public TreePainter(
      Pen pen,
      TreeLayout layout,
      FactorListing listing,
      int response,
      Theme theme,
      TreeFrame frame) {
    this.pen = pen;
    this.layout = layout;
    this.listing = listing;
    this.theme = theme;
    this.frame = frame;
    labels = new TreeLabels(pen, layout, listing, response, theme, frame);
    left = pen.line() / 2;
    width = Math.max(1, labels.left() - left);
  }

  /** The lines of height that a picture needs to name its factors, within a printed page. */
  public static double lines(FactorListing listing) {
    double wanted = LINES_PER_NAME * TreeLabels.candidates(listing, 0).size();
    return 2 * TreeFrame.MARGIN_LINES + Math.max(LEAST_LINES, Math.min(MOST_LINES, wanted));
  }

  /** Paints on a background that is there already. */
  public void paint(Optional<TreeLayout.Node> selected) {
    if (layout.nodes().isEmpty() || layout.snapshot().runs() == 0) {
      pen.text(
          ReportMessages.get("treePainter.empty"),
          frame.width() / 2.0,
          frame.height() / 2.0,
          Pen.Anchor.MIDDLE,
          theme.threshold(),
          false);
      return;
    }
    layout.nodes().stream()
        .sorted(Comparator.comparing(node -> node.group().state() == Group.State.IMPORTANT))
        .forEach(node -> pen.explained(() -> describe(node.group()), () -> block(node)));
    selected.ifPresent(this::outline);
    labels.paint();
    legend();
    runs();
  }

  /** The group at a point. */
  public Optional<TreeLayout.Node> nodeAt(double x, double y) {
    if (y < frame.head() || y > frame.foot()) {
      return Optional.empty();
    }
    return layout.nodeAt((x - left) / width, frame.position(y));
  }

  /** The factor that is named at a point. */
  public Optional<Finding> findingAt(double x, double y) {
    return x > left + width ? labels.at(y) : Optional.empty();
  }

  private void block(TreeLayout.Node node) {
    Group group = node.group();
    double x = x(node.life().from());
    double length = gapped(x(node.life().to()) - x);
    Color colour = colour(group.state());
    for (TreeLayout.Bar bar : node.bars()) {
      double top = frame.visibleY(bar.from());
      double height = gapped(frame.visibleY(bar.to()) - top);
      if (height > 0) {
        pen.box(
            x,
            top,
            length,
            group.state() == Group.State.IMPORTANT ? Math.max(LEAST_STRIPE, height) : height,
            colour);
      }
    }
    double top = frame.visibleY(node.main().from());
    double height = frame.visibleY(node.main().to()) - top;
    if (height >= pen.line() && group.state() != Group.State.IMPORTANT) {
      Color ink = group.state() == Group.State.OPEN ? theme.text() : theme.threshold();
      captions(node)
          .filter(text -> pen.width(text, false) + ROOM_FOR_GAP <= length)
          .findFirst()
          .ifPresent(
              text ->
                  pen.text(text, x + length / 2, top + height / 2, Pen.Anchor.MIDDLE, ink, false));
    }
  }

  private static double gapped(double extent) {
    return extent >= ROOM_FOR_GAP ? extent - 1 : extent;
  }

  /** What a block might say, the fullest first. */
  private Stream<String> captions(TreeLayout.Node node) {
    Group group = node.group();
    String size = Figures.number(group.size());
    if (group.size() == 1) {
      return Stream.of(layout.names(group).get(0));
    }
    return switch (group.state()) {
      case UNIMPORTANT ->
          Stream.of(
              ReportMessages.get("treePainter.cleared.long", size),
              ReportMessages.get("treePainter.cleared.short", size),
              size);
      case OPEN ->
          Stream.of(
              ReportMessages.get("treePainter.open.long", size),
              ReportMessages.get("treePainter.open.short", size),
              size);
      default -> Stream.of(ReportMessages.get("treePainter.all.short", size), size);
    };
  }

  private Color colour(Group.State state) {
    return switch (state) {
      case IMPORTANT -> theme.important();
      case UNIMPORTANT -> theme.faded(theme.unimportant(), CLEARED);
      case OPEN -> theme.faded(theme.undecided(), OPEN);
      case SPLIT, MERGED -> theme.faded(theme.undecided(), PAST);
    };
  }

  private void outline(TreeLayout.Node node) {
    double from = x(node.life().from());
    double to = x(node.life().to());
    for (TreeLayout.Bar bar : node.bars()) {
      double top = frame.visibleY(bar.from());
      double bottom = frame.visibleY(bar.to());
      for (int ring = 0; ring < 2 && bottom > top; ring++) {
        pen.path(
            theme.text(),
            from - ring,
            top - ring,
            to + ring - 1,
            top - ring,
            to + ring - 1,
            bottom + ring - 1,
            from - ring,
            bottom + ring - 1,
            from - ring,
            top - ring);
      }
    }
  }

  private void legend() {
    Map<String, Color> keys = new LinkedHashMap<>();
    keys.put(ReportMessages.get("treePainter.wasInQuestion"), colour(Group.State.SPLIT));
    keys.put(ReportMessages.get("treePainter.cleared"), colour(Group.State.UNIMPORTANT));
    keys.put(FactorListing.Fate.IMPORTANT.words(), theme.important());
    if (listing.count(FactorListing.Fate.BORDERLINE) > 0) {
      keys.put(FactorListing.Fate.BORDERLINE.words(), colour(Group.State.OPEN));
    } else if (listing.count(FactorListing.Fate.UNDECIDED) > 0) {
      keys.put(ReportMessages.get("treePainter.stillInQuestion"), colour(Group.State.OPEN));
    }
    if (labels.hasFound()) {
      keys.put(FactorListing.Fate.FOUND.words(), theme.found());
    }
    double x = left;
    for (Map.Entry<String, Color> key : keys.entrySet()) {
      if (x + pen.keyWidth(key.getKey()) <= frame.width() + pen.line()) {
        x = pen.key(key.getKey(), key.getValue(), x, frame.head() / 2, theme);
      }
    }
  }

  /** The axis of runs, which ends in their number. */
  private void runs() {
    Snapshot snapshot = layout.snapshot();
    double y = (frame.foot() + frame.height()) / 2;
    String last = Noun.RUN.count(snapshot.runs());
    pen.text(snapshot.runs() == 0 ? "" : "0", left, y, Pen.Anchor.START, theme.threshold(), false);
    pen.text(last, left + width, y, Pen.Anchor.END, theme.threshold(), false);
    double end = left + width - pen.width(last, false) - TICK_LINES * pen.line() / 2;
    int step =
        (int) Math.max(1, Spacing.roundUp(snapshot.runs() * TICK_LINES * pen.line() / width));
    for (int runs = step; runs < snapshot.runs(); runs += step) {
      double x = x(TreeLayout.time(runs, snapshot));
      if (x < end) {
        pen.path(theme.unimportant(), x, frame.foot(), x, frame.foot() + LEAST_STRIPE);
        pen.text(Figures.number(runs), x, y, Pen.Anchor.MIDDLE, theme.threshold(), false);
      }
    }
  }

  private String describe(Group group) {
    StringBuilder text = new StringBuilder(GroupNames.of(layout, group, NAMED_STRETCHES));
    String state = group.state().name().toLowerCase(Locale.ROOT);
    text.append('\n')
        .append(
            ReportMessages.get(
                "treePainter.step", group.id() + 1, Noun.FACTOR.count(group.size()), state));
    List<Response> responses = layout.snapshot().responses();
    for (int r = 0; r < responses.size(); r++) {
      Effect effect = layout.effect(group, r);
      if (effect.isEstimated()) {
        String size = listing.figures(r).signed(effect.estimate());
        text.append('\n')
            .append(ReportMessages.get("treePainter.effect", responses.get(r).name(), size));
      }
    }
    return text.toString();
  }

  private double x(double time) {
    return left + time * width;
  }
}
