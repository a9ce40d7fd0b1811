package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Verdict;
import org.shortlist.study.internal.text.Figures;

/** The factor axis of a tree: a ruler above it, and below it the factors' verdicts and names. */
record TreeAxis(TreeLayout layout, int response, Theme theme, TreeFrame frame) {
  private static final double SLANT = Math.toRadians(45);
  private static final int STRIP = 6;

  void paint(Graphics2D graphics) {
    if (layout.places() > 0) {
      int first = layout.placeAt(frame.position(0));
      int last = layout.placeAt(frame.position(frame.width()));
      ruler(graphics, first, last);
      verdicts(graphics, first, last);
      names(graphics, first, last);
    }
  }

  /** Numbers the two ends, then the places where groups end, as far as there is room. */
  private void ruler(Graphics2D graphics, int first, int last) {
    IntStream ends =
        layout.snapshot().groups().stream()
            .flatMap(group -> group.spans().stream())
            .mapToInt(span -> span.to() - 1);
    BitSet taken = new BitSet();
    graphics.setColor(theme.threshold());
    graphics.setStroke(new BasicStroke(1));
    for (int place : IntStream.concat(IntStream.of(first, last), ends).toArray()) {
      if (place >= first && place <= last) {
        String text = Figures.number(place + 1);
        int width = graphics.getFontMetrics().stringWidth(text);
        int x = (int) centre(place);
        boolean fits = x >= width / 2 && x + width / 2 <= frame.width();
        if (fits && claim(taken, x, width + frame.line())) {
          graphics.drawString(text, x - width / 2, frame.head() - 5);
          graphics.drawLine(x, frame.head() - 3, x, frame.head() - 1);
        }
      }
    }
  }

  private void verdicts(Graphics2D graphics, int first, int last) {
    int from = first;
    for (int to = first + 1; to <= last + 1; to++) {
      if (to > last || verdict(to) != verdict(from)) {
        double left = frame.x(layout.x(from));
        graphics.setColor(theme.of(verdict(from)));
        graphics.fill(
            new Rectangle2D.Double(left, frame.axis(), frame.x(layout.x(to)) - left, STRIP));
        from = to;
      }
    }
  }

  /**
   * Names the important factors, the largest first, and the others once they are wide enough. Names
   * that would collide are moved apart, and a line leads to each.
   */
  private void names(Graphics2D graphics, int first, int last) {
    double spacing = frame.line() / Math.sin(SLANT);
    double right = frame.width() - 5.5 * frame.line();
    Comparator<Integer> largest =
        Comparator.comparingDouble(
            place -> -Math.abs(finding(place).effects().get(response).estimate()));
    List<Integer> places =
        IntStream.rangeClosed(first, last)
            .filter(place -> centre(place) >= 0 && centre(place) <= frame.width())
            .filter(place -> isImportant(place) || width(place) >= 2 * spacing)
            .boxed()
            .sorted(Comparator.comparing((Integer p) -> !isImportant(p)).thenComparing(largest))
            .limit((long) Math.max(0, 0.8 * right / spacing))
            .sorted()
            .toList();
    double[] xs =
        Spacing.spread(places.stream().mapToDouble(this::centre).toArray(), spacing, right);
    for (int i = 0; i < xs.length; i++) {
      name(graphics, places.get(i), xs[i]);
    }
  }

  private void name(Graphics2D graphics, int place, double x) {
    double top = frame.axis() + STRIP;
    double y = top + frame.line() * 0.7;
    graphics.setColor(theme.of(verdict(place)));
    graphics.draw(new Line2D.Double(centre(place), top, x, y - 1));
    double room =
        Math.min(
            (frame.height() - y - 4) / Math.sin(SLANT), (frame.width() - x - 4) / Math.cos(SLANT));
    String name = layout.factorAt(place).name();
    String text = name;
    Graphics2D slanted = (Graphics2D) graphics.create();
    if (frame.height() - frame.axis() < 7 * frame.line()) {
      slanted.setFont(graphics.getFont().deriveFont(graphics.getFont().getSize2D() * 0.85f));
    }
    for (int length = Math.min(name.length() - 1, 60);
        length > 0 && slanted.getFontMetrics().stringWidth(text) > room;
        length--) {
      text = name.substring(0, (length + 1) / 2) + "…" + name.substring(name.length() - length / 2);
    }
    slanted.setColor(isImportant(place) ? theme.text() : theme.threshold());
    slanted.translate(x, y);
    slanted.rotate(SLANT);
    slanted.drawString(text, 1, frame.line() * 0.3f);
    slanted.dispose();
  }

  /** Takes the pixels around a centre, if they are free. */
  private static boolean claim(BitSet taken, int centre, int width) {
    int from = Math.max(0, centre - width / 2);
    if (centre < 0 || !taken.get(from, from + width).isEmpty()) {
      return false;
    }
    taken.set(from, from + width);
    return true;
  }

  private double centre(int place) {
    return frame.x(layout.x(place)) + width(place) / 2;
  }

  private double width(int place) {
    return frame.x(layout.x(place + 1)) - frame.x(layout.x(place));
  }

  private boolean isImportant(int place) {
    return verdict(place) == Verdict.IMPORTANT;
  }

  private Verdict verdict(int place) {
    return finding(place).verdict();
  }

  private Finding finding(int place) {
    return layout.snapshot().findings().get(layout.snapshot().axis().get(place));
  }
}
