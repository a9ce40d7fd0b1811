package org.shortlist.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;

/**
 * Where the groups of a screening lie in a drawing (Kleijnen, Bettonvil and Persson 2003, figure
 * 3): the factors run along the horizontal axis from 0 to 1, and each group is a bar over its
 * factors, in a row below its parents. A merged group has a bar for each stretch. It knows no
 * toolkit and no pixels. Immutable.
 */
public final class TreeLayout {
  private final Snapshot snapshot;
  private final double[] borders;
  private final List<Node> nodes = new ArrayList<>();
  private final List<List<Node>> rows = new ArrayList<>();

  /** How much of the width each factor gets. */
  public enum Scale {
    /** All get the same. */
    EVEN,
    /**
     * A stretch of n factors that no group divides gets the room of 1 + ln n, so that single
     * factors stay visible among thousands.
     */
    WIDENED
  }

  /** A stretch of the horizontal axis. */
  public record Bar(double from, double to) {
    /** Its length. */
    public double width() {
      return to - from;
    }

    /** Its middle. */
    public double centre() {
      return (from + to) / 2;
    }
  }

  /**
   * A group in its place.
   *
   * @param group the group
   * @param row its row from the top, counted from 0
   * @param bars its stretches of the axis
   * @param main its widest stretch, which carries its mark and its label, and where edges meet
   */
  public record Node(Group group, int row, List<Bar> bars, Bar main) {}

  private TreeLayout(Snapshot snapshot, Scale scale) {
    this.snapshot = snapshot;
    this.borders = borders(snapshot, scale);
    int[] depths = snapshot.groups().stream().mapToInt(Group::depth).distinct().sorted().toArray();
    for (int i = 0; i < depths.length; i++) {
      rows.add(new ArrayList<>());
    }
    for (Group group : snapshot.groups()) {
      List<Bar> bars =
          group.spans().stream().map(span -> new Bar(x(span.from()), x(span.to()))).toList();
      Bar main = bars.stream().max(Comparator.comparingDouble(Bar::width)).orElse(new Bar(0, 0));
      Node node = new Node(group, Arrays.binarySearch(depths, group.depth()), bars, main);
      nodes.add(node);
      rows.get(node.row()).add(node);
    }
    rows.forEach(row -> row.sort(Comparator.comparingDouble(node -> node.main().from())));
  }

  /** Lays out a snapshot's groups. */
  public static TreeLayout of(Snapshot snapshot, Scale scale) {
    return new TreeLayout(snapshot, scale);
  }

  private static double[] borders(Snapshot snapshot, Scale scale) {
    int places = snapshot.axis().size();
    BitSet cuts = new BitSet();
    cuts.set(places);
    for (Group group : snapshot.groups()) {
      for (Group.Span span : group.spans()) {
        cuts.set(span.from());
        cuts.set(span.to());
      }
    }
    double[] borders = new double[places + 1];
    int from = 0;
    while (from < places) {
      int to = cuts.nextSetBit(from + 1);
      double each = scale == Scale.EVEN ? 1 : (1 + Math.log(to - from)) / (to - from);
      for (int place = from; place < to; place++) {
        borders[place + 1] = borders[place] + each;
      }
      from = to;
    }
    double total = places == 0 ? 1 : borders[places];
    return Arrays.stream(borders).map(border -> border / total).toArray();
  }

  /** What is laid out. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Every group, at the index of its id. An edge leads to each from each of its parents. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** The number of rows. */
  public int rows() {
    return rows.size();
  }

  /** The groups of a row, from left to right. */
  public List<Node> row(int row) {
    return Collections.unmodifiableList(rows.get(row));
  }

  /** The number of factors on the axis. */
  public int places() {
    return borders.length - 1;
  }

  /** The left border of a place on the axis; 1 for {@link #places()}. */
  public double x(int place) {
    return borders[place];
  }

  /** The place that covers a position, or the nearest. */
  public int placeAt(double x) {
    int found = Arrays.binarySearch(borders, x);
    return Math.max(0, Math.min(places() - 1, found >= 0 ? found : -found - 2));
  }

  /** The factor at a place. */
  public Factor factorAt(int place) {
    return snapshot.problem().factors().get(snapshot.axis().get(place));
  }

  /** The group of a row that lies nearest to a position, if it is within reach. */
  public Optional<Node> nodeAt(int row, double x, double reach) {
    if (row < 0 || row >= rows.size()) {
      return Optional.empty();
    }
    return rows.get(row).stream()
        .filter(node -> distance(node, x) <= reach)
        .min(Comparator.comparingDouble(node -> distance(node, x)));
  }

  /**
   * The one of a parent and its child that lies within the other, through whose centre their edge
   * runs.
   */
  public static Node inner(Node parent, Node child) {
    return parent.group().size() < child.group().size() ? parent : child;
  }

  /** The latest group that holds a factor, which is given by its name. */
  public Optional<Node> latestWith(String factor) {
    int place =
        IntStream.range(0, places())
            .filter(p -> factorAt(p).name().equals(factor))
            .findFirst()
            .orElse(-1);
    for (int id = nodes.size() - 1; id >= 0; id--) {
      Node node = nodes.get(id);
      if (node.group().spans().stream().anyMatch(s -> s.from() <= place && place < s.to())) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }

  /** The names of a group's factors, in the order of the axis. */
  public List<String> names(Group group) {
    return group.spans().stream()
        .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
        .mapToObj(place -> factorAt(place).name())
        .toList();
  }

  /**
   * A group's effect as a drawing shows it: with the real sign for a single factor, as in the
   * tables, and otherwise summed in the direction of the factors' signs.
   */
  public Effect effect(Group group, int response) {
    Effect effect = group.effects().get(response);
    String name = snapshot.problem().responses().get(response).name();
    boolean falls =
        group.size() == 1 && factorAt(group.spans().get(0).from()).sign(name) == Sign.MINUS;
    return falls ? effect.negated() : effect;
  }

  private static double distance(Node node, double x) {
    return node.bars().stream()
        .mapToDouble(bar -> Math.max(0, Math.max(bar.from() - x, x - bar.to())))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
