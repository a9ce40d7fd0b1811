package org.shortlist.report.internal.html;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Group;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.report.internal.data.GroupNames;
import org.shortlist.study.internal.text.Figures;

/**
 * The search as SVG: each group is a bar under the group that it came from. Unlike the view's
 * painter it measures no text, so it works on a server without fonts, and it has tooltips and fits
 * a printed page.
 */
final class TreeFigure {
  private static final double ROW_HEIGHT = 30;

  /** What fits on a printed page above the names. More rows are squeezed into it. */
  private static final double MOST_HEIGHT = 600;

  /** A narrower bar gets no edge, which would hide it, and an important one is widened to this. */
  private static final double SLIVER = 5;

  private static final double LEAST_LABELLED_HEIGHT = 13;
  private static final double CHARACTER_WIDTH = 6.4;
  private static final int NAMED_STRETCHES = 4;

  private final Markup html;
  private final TreeLayout tree;
  private final List<Response> responses;
  private final double rowHeight;
  private final double barHeight;

  private TreeFigure(Markup html, Snapshot snapshot) {
    this.html = html;
    tree = TreeLayout.of(snapshot, TreeLayout.Scale.WIDENED);
    responses = snapshot.responses();
    rowHeight = Math.min(ROW_HEIGHT, MOST_HEIGHT / tree.rows());
    barHeight = 0.8 * rowHeight;
  }

  static void write(Markup html, Snapshot snapshot) {
    if (snapshot.groups().isEmpty()) {
      html.paragraph("No group has been formed.");
    } else {
      new TreeFigure(html, snapshot).draw();
    }
  }

  private void draw() {
    html.paragraph(
        "Each bar is a group of factors that were switched together, under the group that it came"
            + " from. It shows the number of factors"
            + (responses.size() == 1 ? " and their summed effect," : ",")
            + " where there is room. Small groups are drawn wider than their share.",
        "class",
        "aside");
    double bottom = tree.rows() * rowHeight;
    TreeNames names = new TreeNames(tree, bottom);
    html.start("figure");
    html.start(
        "svg",
        "viewBox",
        "0 0 " + ChartSvg.WIDTH + " " + Markup.pixels(bottom + names.height()),
        "class",
        "tree",
        "role",
        "img",
        "aria-label",
        "The search tree");
    edges();
    tree.nodes().stream().sorted(Comparator.comparing(TreeFigure::isImportant)).forEach(this::bar);
    names.write(html, node -> node.row() * rowHeight + barHeight);
    html.end();
    legend();
    html.end();
  }

  private void edges() {
    StringBuilder path = new StringBuilder();
    for (TreeLayout.Node node : tree.nodes()) {
      for (int id : node.group().parents()) {
        TreeLayout.Node parent = tree.nodes().get(id);
        TreeLayout.Node smaller = TreeLayout.inner(parent, node);
        if (smaller.main().width() * ChartSvg.WIDTH < SLIVER) {
          continue;
        }
        path.append('M').append(Markup.pixels(smaller.main().centre() * ChartSvg.WIDTH));
        path.append(' ').append(Markup.pixels(parent.row() * rowHeight + barHeight));
        path.append('V').append(Markup.pixels(node.row() * rowHeight));
      }
    }
    html.element("path", "", "class", "edge", "d", path);
  }

  private void bar(TreeLayout.Node node) {
    double top = node.row() * rowHeight;
    html.start("g", "class", style(node.group().state())).element("title", tooltip(node.group()));
    for (TreeLayout.Bar bar : node.bars()) {
      double width = bar.width() * ChartSvg.WIDTH;
      double drawn = Math.max(isImportant(node) ? SLIVER : 0.5, width - Math.min(2, width / 8));
      double left = bar.centre() * ChartSvg.WIDTH - drawn / 2;
      html.element("rect", "", "x", left, "y", top, "width", drawn, "height", barHeight, "rx", 2);
    }
    String label = label(node);
    if (!label.isEmpty() && barHeight >= LEAST_LABELLED_HEIGHT) {
      double middle = node.main().centre() * ChartSvg.WIDTH;
      html.element("text", label, "x", middle, "y", top + barHeight / 2 + 4);
    }
    html.end();
  }

  private static boolean isImportant(TreeLayout.Node node) {
    return node.group().state() == Group.State.IMPORTANT;
  }

  /** The fullest label that fits. */
  private String label(TreeLayout.Node node) {
    Group group = node.group();
    String size = Figures.number(group.size());
    String factors = Figures.count(group.size(), "factor");
    String effect = responses.size() == 1 ? Figures.number(tree.effect(group, 0).estimate()) : "";
    String suffix = effect.isEmpty() ? "" : " · " + effect;
    double room = (node.main().width() * ChartSvg.WIDTH - 5) / CHARACTER_WIDTH;
    return List.of(factors + suffix, size + suffix, size).stream()
        .filter(label -> label.length() <= room)
        .findFirst()
        .orElse("");
  }

  private String tooltip(Group group) {
    StringBuilder text = new StringBuilder(GroupNames.of(tree, group, NAMED_STRETCHES));
    text.append("\nStep ").append(group.id() + 1).append(": ");
    text.append(Figures.count(group.size(), "factor")).append(", ").append(style(group.state()));
    for (int r = 0; r < responses.size(); r++) {
      Effect effect = tree.effect(group, r);
      if (effect.isEstimated()) {
        text.append("\nEffect on ").append(responses.get(r).name()).append(": ");
        text.append(Figures.signed(effect.estimate()));
      }
    }
    return text.toString();
  }

  private void legend() {
    html.start("figcaption", "class", "legend");
    tree.nodes().stream()
        .map(node -> node.group().state())
        .distinct()
        .sorted()
        .forEach(state -> html.element("span", style(state), "class", style(state)));
    html.end();
  }

  private static String style(Group.State state) {
    return state == Group.State.OPEN ? "undecided" : state.name().toLowerCase(Locale.ROOT);
  }
}
