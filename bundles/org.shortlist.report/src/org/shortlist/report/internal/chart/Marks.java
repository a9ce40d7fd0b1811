package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.shortlist.engine.Group;

/** The mark of each state of a group. States differ in shape, so that colour is never needed. */
record Marks(Theme theme, double radius) {
  /** The colour of a state's mark and bar. */
  Color colour(Group.State state) {
    return switch (state) {
      case IMPORTANT -> theme.important();
      case UNIMPORTANT -> theme.unimportant();
      case OPEN -> theme.undecided();
      case SPLIT, MERGED -> theme.threshold();
    };
  }

  /**
   * Draws a mark. That of an open group is a ring that fills with its evidence: clockwise towards
   * important, and the other way towards unimportant.
   */
  void draw(Graphics2D graphics, Group.State state, double evidence, double x, double y) {
    double r = radius;
    graphics.setStroke(new BasicStroke(1.6f));
    graphics.setColor(colour(state));
    switch (state) {
      case IMPORTANT -> graphics.fill(polygon(x, y, 1.3 * r, 0, -1, 1, 0, 0, 1, -1, 0));
      case MERGED -> graphics.fill(polygon(x, y, 0.8 * r, -1, -0.8, 1, -0.8, 0, 1));
      case SPLIT -> graphics.fill(circle(x, y, 0.6 * r));
      case UNIMPORTANT -> {
        double arm = 0.6 * r;
        graphics.setColor(theme.threshold());
        graphics.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
        graphics.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
      }
      case OPEN -> {
        Ellipse2D ring = circle(x, y, 1.15 * r);
        graphics.setColor(theme.background());
        graphics.fill(ring);
        if (!Double.isNaN(evidence)) {
          graphics.setColor(evidence > 0 ? theme.important() : theme.threshold());
          graphics.fill(new Arc2D.Double(ring.getBounds2D(), 90, -360 * evidence, Arc2D.PIE));
        }
        graphics.setColor(theme.undecided());
        graphics.draw(ring);
      }
    }
  }

  /** Explains the marks that a tree uses, in one line that shrinks if it is short of room. */
  void legend(Graphics2D graphics, List<Group> groups, double left, double y, double room) {
    List<Entry> entries = entries(groups);
    FontMetrics metrics = graphics.getFontMetrics();
    ToDoubleFunction<Entry> width = entry -> 6 * radius + metrics.stringWidth(entry.text);
    double scale = Math.min(1, Math.max(1, room) / entries.stream().mapToDouble(width).sum());
    Graphics2D line = (Graphics2D) graphics.create();
    line.translate(left, y);
    line.scale(scale, scale);
    double x = 0;
    for (Entry entry : entries) {
      draw(line, entry.state, entry.evidence, x + radius, 0);
      line.setColor(theme.text());
      line.drawString(entry.text, (float) (x + 3 * radius), metrics.getAscent() * 0.36f);
      x += width.applyAsDouble(entry);
    }
    line.dispose();
  }

  private record Entry(Group.State state, double evidence, String text) {}

  private static List<Entry> entries(List<Group> groups) {
    List<Entry> entries = new ArrayList<>();
    for (Group.State state : groups.stream().map(Group::state).distinct().sorted().toList()) {
      entries.add(new Entry(state, Double.NaN, state.name().toLowerCase(Locale.ROOT)));
      if (state == Group.State.OPEN
          && groups.stream().anyMatch(it -> it.state() == state && !Double.isNaN(it.evidence()))) {
        entries.add(new Entry(state, 0.6, "evidence for"));
        entries.add(new Entry(state, -0.6, "against"));
      }
    }
    return entries;
  }

  static Ellipse2D circle(double x, double y, double r) {
    return new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
  }

  private static Shape polygon(double x, double y, double size, double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + size * corners[0], y + size * corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(x + size * corners[i], y + size * corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
