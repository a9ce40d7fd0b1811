package org.shortlist.report.internal.html;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shortlist.engine.Group;
import org.shortlist.report.internal.chart.Spacing;
import org.shortlist.report.internal.chart.TreeLayout;

/**
 * The names of the largest important factors, upright under the tree, each on a line to its bar.
 */
final class TreeNames {
  private static final int MOST_NAMES = 40;
  private static final int LONGEST_NAME = 30;
  private static final double SPACING = 16;
  private static final double BEND = 22;
  private static final double CHARACTER_WIDTH = 6.6;

  private final TreeLayout tree;
  private final double top;
  private final List<TreeLayout.Node> leaves;

  TreeNames(TreeLayout tree, double top) {
    this.tree = tree;
    this.top = top;
    Set<String> largest =
        tree.snapshot().important().stream()
            .limit(MOST_NAMES)
            .map(finding -> finding.factor().name())
            .collect(Collectors.toSet());
    leaves =
        tree.nodes().stream()
            .filter(node -> node.group().state() == Group.State.IMPORTANT)
            .filter(node -> largest.remove(name(node)))
            .sorted(Comparator.comparingDouble(node -> node.main().centre()))
            .toList();
  }

  /** The room that the names take. */
  double height() {
    return leaves.stream()
        .mapToDouble(leaf -> BEND + 10 + CHARACTER_WIDTH * label(leaf).length())
        .max()
        .orElse(0);
  }

  /** Writes the names, given where the bar of each ends below. */
  void write(Markup html, ToDoubleFunction<TreeLayout.Node> barBottom) {
    double[] places = places();
    for (int i = 0; i < places.length; i++) {
      TreeLayout.Node leaf = leaves.get(i);
      String x = Markup.pixels(places[i]);
      String line =
          "M%s %sV%sL%s %s"
              .formatted(
                  Markup.pixels(leaf.main().centre() * ChartSvg.WIDTH),
                  Markup.pixels(barBottom.applyAsDouble(leaf)),
                  Markup.pixels(top),
                  x,
                  Markup.pixels(top + BEND));
      html.element("path", "", "class", "leader", "d", line);
      String turn = "translate(%s %s) rotate(-90)".formatted(x, Markup.pixels(top + BEND + 4));
      html.element("text", label(leaf), "class", "name", "y", 4, "transform", turn);
    }
  }

  /** Each under its bar, as far as its neighbours allow. */
  private double[] places() {
    double[] wanted =
        leaves.stream().mapToDouble(leaf -> leaf.main().centre() * ChartSvg.WIDTH).toArray();
    return Spacing.spread(wanted, SPACING, ChartSvg.WIDTH - SPACING / 2);
  }

  private String name(TreeLayout.Node leaf) {
    return tree.factorAt(leaf.group().spans().get(0).from()).name();
  }

  private String label(TreeLayout.Node leaf) {
    String name = name(leaf);
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
