package org.shortlist.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Group;
import org.shortlist.study.internal.text.Figures;

/**
 * Draws a tree that can be zoomed and scrolled, for a view. Each group is a bar with a mark and,
 * where there is room, its effect. An edge is a vertical line, since of a parent and its child one
 * always lies within the other.
 */
public final class TreePainter {
  private static final Stroke THIN = new BasicStroke(1);
  private static final Stroke DOTTED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 2}, 0);
  private static final double BAR = 4;

  private final TreeLayout layout;
  private final int response;
  private final Theme theme;
  private final TreeFrame frame;
  private final Marks marks;
  private final Marks smallMarks;

  /** A painter of the effects on one response. */
  public TreePainter(TreeLayout layout, int response, Theme theme, TreeFrame frame) {
    this.layout = layout;
    this.response = response;
    this.theme = theme;
    this.frame = frame;
    this.marks = new Marks(theme, frame.line() * 0.32);
    this.smallMarks = new Marks(theme, Math.min(marks.radius(), frame.rowHeight() * 0.4));
  }

  /** Paints in the graphics' font, on a background that is there already. */
  public void paint(Graphics2D graphics, Optional<TreeLayout.Node> selected) {
    Graphics2D rows = (Graphics2D) graphics.create();
    rows.clipRect(0, frame.head(), frame.width(), frame.room());
    selected.ifPresent(node -> highlight(rows, node));
    layout.nodes().forEach(node -> edges(rows, node));
    List<TreeLayout.Node> marked = new ArrayList<>();
    for (int row = 0; row < layout.rows(); row++) {
      if (frame.y(row) > 0 && frame.y(row) < frame.height()) {
        layout.row(row).forEach(node -> bars(rows, node));
        List<TreeLayout.Node> inRow = layout.row(row).stream().filter(this::hasMark).toList();
        if (frame.rowHeight() >= 0.75 * frame.line()) {
          labels(rows, inRow);
        }
        marked.addAll(inRow);
      }
    }
    marked.sort(Comparator.comparing(TreePainter::isProminent));
    marked.forEach(node -> mark(rows, node));
    rows.dispose();
    marks.legend(
        graphics,
        layout.snapshot().groups(),
        frame.line(),
        frame.line() * 0.75,
        frame.width() - frame.line());
    new TreeAxis(layout, response, theme, frame).paint(graphics);
  }

  private void highlight(Graphics2D graphics, TreeLayout.Node node) {
    graphics.setColor(faded(theme.undecided(), 0.16));
    for (TreeLayout.Bar bar : node.bars()) {
      fill(graphics, bar, frame.head(), frame.room());
    }
    graphics.setColor(theme.text());
    graphics.setStroke(new BasicStroke(1.4f));
    graphics.draw(Marks.circle(centre(node), frame.y(node.row()), 1.8 * marks.radius()));
  }

  private void edges(Graphics2D graphics, TreeLayout.Node node) {
    graphics.setStroke(THIN);
    graphics.setColor(faded(theme.threshold(), node.group().parents().size() > 1 ? 0.2 : 0.5));
    for (int id : node.group().parents()) {
      TreeLayout.Node parent = layout.nodes().get(id);
      double x = centre(TreeLayout.inner(parent, node));
      vertical(graphics, x, frame.y(parent.row()), frame.y(node.row()));
    }
    if (node.group().state() == Group.State.IMPORTANT) {
      graphics.setStroke(DOTTED);
      graphics.setColor(theme.important());
      vertical(graphics, centre(node), frame.y(node.row()), frame.axis());
    }
  }

  private void vertical(Graphics2D graphics, double x, int from, int to) {
    if (isInWindow(x) && to > frame.head() && from < frame.axis()) {
      graphics.draw(new Line2D.Double(x, Math.max(from, 0), x, Math.min(to, frame.axis())));
    }
  }

  /** The stretches of a merged group are joined by a dotted line. */
  private void bars(Graphics2D graphics, TreeLayout.Node node) {
    Group.State state = node.group().state();
    int y = frame.y(node.row());
    List<TreeLayout.Bar> bars = node.bars();
    if (bars.size() > 1) {
      graphics.setStroke(DOTTED);
      graphics.setColor(faded(marks.colour(state), 0.5));
      double from = bars.stream().mapToDouble(TreeLayout.Bar::from).min().orElse(0);
      double to = bars.stream().mapToDouble(TreeLayout.Bar::to).max().orElse(0);
      graphics.draw(new Line2D.Double(clamp(frame.x(from)), y, clamp(frame.x(to)), y));
    }
    double strength =
        switch (state) {
          case SPLIT, MERGED -> 0.55;
          case UNIMPORTANT -> 0.45;
          case OPEN, IMPORTANT -> 1;
        };
    graphics.setColor(faded(marks.colour(state), strength));
    double thickness = Math.min(BAR, frame.rowHeight() / 3.0);
    bars.forEach(bar -> fill(graphics, bar, y - thickness / 2, thickness));
  }

  private void fill(Graphics2D graphics, TreeLayout.Bar bar, double top, double height) {
    double from = clamp(frame.x(bar.from()));
    double to = clamp(frame.x(bar.to()));
    double gap = Math.min(1, Math.max(0, to - from - 2) / 4);
    if (to > from) {
      graphics.fill(new Rectangle2D.Double(from + gap, top, to - from - 2 * gap, height));
    }
  }

  private void mark(Graphics2D graphics, TreeLayout.Node node) {
    Group group = node.group();
    (isProminent(node) ? marks : smallMarks)
        .draw(graphics, group.state(), group.evidence(), centre(node), frame.y(node.row()));
  }

  /** Settled groups too narrow for a mark have none, so that they hide no neighbour. */
  private boolean hasMark(TreeLayout.Node node) {
    return isInWindow(centre(node)) && (isProminent(node) || width(node) >= marks.radius());
  }

  private static boolean isProminent(TreeLayout.Node node) {
    return node.group().state() == Group.State.IMPORTANT
        || node.group().state() == Group.State.OPEN;
  }

  /**
   * An effect stands to the left of its mark, or else to the right, and only where it cannot be
   * taken for a neighbour's. It stands above the bar, or on it if the rows are low.
   */
  private void labels(Graphics2D graphics, List<TreeLayout.Node> marked) {
    double gap = 1.4 * marks.radius();
    boolean above = frame.rowHeight() >= frame.line() + 3;
    double taken = -2 * gap;
    for (int i = 0; i < marked.size(); i++) {
      TreeLayout.Node node = marked.get(i);
      String text = Figures.number(layout.effect(node.group(), response).estimate());
      double width = graphics.getFontMetrics().stringWidth(text);
      double x = centre(node);
      double next = i + 1 < marked.size() ? centre(marked.get(i + 1)) : frame.width() + 2 * gap;
      boolean owned =
          above ? isProminent(node) || width(node) > width / 2 : width(node) > 2.5 * width;
      boolean left = x - gap - width > taken + 2 * gap;
      if (owned && (left || x + 3 * gap + width < next)) {
        double start = left ? x - gap - width : x + gap;
        label(graphics, node, text, start, above ? -BAR - 1 : frame.line() * 0.3);
        taken = start + width - gap;
      }
      taken = Math.max(taken, x);
    }
  }

  private void label(
      Graphics2D graphics, TreeLayout.Node node, String text, double x, double offset) {
    double baseline = frame.y(node.row()) + offset;
    double height = frame.line() * 0.66;
    int width = graphics.getFontMetrics().stringWidth(text);
    graphics.setColor(theme.background());
    graphics.fill(new Rectangle2D.Double(x - 1, baseline - height, width + 2, height + 1));
    boolean minor = node.group().state() == Group.State.UNIMPORTANT;
    graphics.setColor(minor ? faded(theme.text(), 0.62) : theme.text());
    graphics.drawString(text, (float) x, (float) baseline);
  }

  private double width(TreeLayout.Node node) {
    return frame.x(node.main().to()) - frame.x(node.main().from());
  }

  private double centre(TreeLayout.Node node) {
    return frame.x(node.main().centre());
  }

  private boolean isInWindow(double x) {
    return x >= 0 && x <= frame.width();
  }

  private double clamp(double x) {
    return Math.max(0, Math.min(x, frame.width()));
  }

  /** Opaque, since print and SVG treat transparency unevenly. */
  private Color faded(Color colour, double strength) {
    float[] mixed = colour.getRGBColorComponents(null);
    float[] back = theme.background().getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = (float) (strength * mixed[i] + (1 - strength) * back[i]);
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }
}
