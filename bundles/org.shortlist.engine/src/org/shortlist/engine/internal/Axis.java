// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;

/**
 * The order in which factors are grouped. A <em>place</em> is a position on the axis, and a
 * <em>row</em> one in the factor table. Dummies have no place.
 *
 * <p>Factors whose effects cannot cancel in any response form a root (Shi, Kleijnen and Liu 2014,
 * definition 5). Within a root the user's groups stand together, in order of first appearance.
 * Factors with an unknown sign come last, each a root of its own.
 *
 * <p>A factor is <em>on</em> at the level that raises the first response.
 */
public final class Axis {
  /** The depth of the border between two neighbours of the same innermost group. */
  public static final int NO_BORDER = Integer.MAX_VALUE;

  /** The rest of a longer path counts as one name. */
  private static final int DEEPEST_NESTING = 100;

  private final Problem problem;
  private final int[] rows;
  private final int[] borders;
  private final List<Integer> rowList;
  private final List<Span> roots = new ArrayList<>();
  private final BitSet placedRows = new BitSet();
  private final BitSet onWhenLow = new BitSet();
  private int placed;

  /** Lays out a problem's factors. */
  public Axis(Problem problem) {
    this.problem = problem;
    Map<BitSet, Branch> patterns = new LinkedHashMap<>();
    List<Integer> alone = new ArrayList<>();
    for (int row = 0; row < problem.factors().size(); row++) {
      Factor factor = problem.factors().get(row);
      if (factor.isDummy()) {
        continue;
      }
      placedRows.set(row);
      onWhenLow.set(row, falls(factor, 0));
      if (hasUnknownSign(factor)) {
        alone.add(row);
      } else {
        patterns.computeIfAbsent(pattern(factor), key -> new Branch()).add(factor.group(), row);
      }
    }
    rows = new int[placedRows.cardinality()];
    borders = new int[rows.length];
    for (Branch pattern : patterns.values()) {
      int from = placed;
      lay(pattern, 0);
      roots.add(new Span(from, placed));
    }
    for (int row : alone) {
      roots.add(new Span(placed, placed + 1));
      rows[placed++] = row;
    }
    roots.forEach(root -> borders[root.from()] = 0);
    rowList = List.copyOf(IntStream.of(rows).boxed().toList());
  }

  private boolean hasUnknownSign(Factor factor) {
    for (Response response : problem.responses()) {
      if (factor.sign(response.name()) == Sign.UNKNOWN) {
        return true;
      }
    }
    return false;
  }

  /** The responses that move against the first. */
  private BitSet pattern(Factor factor) {
    BitSet opposed = new BitSet();
    for (int response = 1; response < problem.responses().size(); response++) {
      opposed.set(response, falls(factor, response) != falls(factor, 0));
    }
    return opposed;
  }

  private boolean falls(Factor factor, int response) {
    return factor.sign(problem.responses().get(response).name()) == Sign.MINUS;
  }

  private void lay(Branch branch, int depth) {
    int start = placed;
    for (int row : branch.rows) {
      borders[placed] = NO_BORDER;
      rows[placed++] = row;
    }
    for (Branch child : branch.children.values()) {
      lay(child, depth + 1);
    }
    borders[start] = depth;
  }

  /** How many factors are not dummies. */
  public int size() {
    return rows.length;
  }

  /** The table row of the factor at a place. */
  public int row(int place) {
    return rows[place];
  }

  /** The table row of every place. */
  public List<Integer> rows() {
    return rowList;
  }

  /** The factor at a place. */
  public Factor factor(int place) {
    return problem.factors().get(rows[place]);
  }

  /** The largest stretches that may be switched together. They cover the axis, in order. */
  public List<Span> roots() {
    return List.copyOf(roots);
  }

  /**
   * How deeply nested the border just before a place is: 0 between roots, 1 between the user's
   * outermost groups, and so on, or {@link #NO_BORDER}.
   */
  public int border(int place) {
    return borders[place];
  }

  /** Whether the user gave the direction of a response. */
  public boolean isSignKnown(int place, int response) {
    return factor(place).sign(problem.responses().get(response).name()) != Sign.UNKNOWN;
  }

  /**
   * The multiplier, 1 or -1, that turns a change from off to on into one in the direction of the
   * factor's sign, an unknown sign counting as {@code +}. It is the same throughout a root.
   */
  public int orientation(int place, int response) {
    return onWhenLow.get(rows[place]) == falls(factor(place), response) ? 1 : -1;
  }

  /** The coded level at which the factor is on: 1 for high, -1 for low. */
  public int onLevel(int place) {
    return onWhenLow.get(rows[place]) ? -1 : 1;
  }

  /** Turns an effect in the direction of the factor's sign into one from low to high. */
  public Effect real(int place, int response, Effect oriented) {
    return falls(factor(place), response) ? oriented.negated() : oriented;
  }

  /** The table rows that have a place. */
  public BitSet placedRows() {
    return (BitSet) placedRows.clone();
  }

  /** The scenario with these table rows on and the others off. Dummies stay low. */
  public Scenario scenario(BitSet rowsOn) {
    return scenario(rowsOn, new BitSet());
  }

  /** The scenario with some table rows on, some at their centre, and the others off. */
  public Scenario scenario(BitSet rowsOn, BitSet rowsAtCentre) {
    BitSet high = (BitSet) rowsOn.clone();
    high.xor(onWhenLow);
    high.andNot(rowsAtCentre);
    return Scenario.of(problem.factors().size(), high, rowsAtCentre);
  }

  /** A user's group. Its own rows are in a child without a name, so they too stay together. */
  private static final class Branch {
    private final Map<String, Branch> children = new LinkedHashMap<>();
    private final List<Integer> rows = new ArrayList<>();

    void add(String path, int row) {
      Branch branch = this;
      if (!path.isEmpty()) {
        for (String name : path.split("/", DEEPEST_NESTING)) {
          branch = name.isBlank() ? branch : branch.child(name.strip());
        }
      }
      branch.child("").rows.add(row);
    }

    private Branch child(String name) {
      return children.computeIfAbsent(name, key -> new Branch());
    }
  }
}
