// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The cells that some formulas refer to, however remotely. */
public final class Precedents {
  private final Book book;
  private final Guide guide;
  private final BitSet found = new BitSet();
  private final Set<Area> visited = new HashSet<>();
  private final Deque<BookCell> waiting = new ArrayDeque<>();
  private boolean complete = true;
  private boolean random;

  /** Says which ways out of an expression count. */
  public interface Guide {
    /** Follows every branch. */
    Guide ALL = (cell, expression) -> Optional.empty();

    /** What to follow in place of a part of a cell's formula, or nothing to follow all of it. */
    Optional<List<Expression>> narrow(BookCell cell, Expression expression);
  }

  /**
   * Follows the references of some cells.
   *
   * @param inputs cells whose own formulas are not followed, since they are overwritten
   */
  public Precedents(Book book, Collection<BookCell> roots, Set<BookCell> inputs, Guide guide) {
    this.book = book;
    this.guide = guide;
    add(roots, inputs);
  }

  /** Follows more cells, such as those that OFFSET was seen to read. */
  public void add(Collection<BookCell> roots, Set<BookCell> inputs) {
    roots.forEach(this::add);
    while (!waiting.isEmpty()) {
      BookCell cell = waiting.pop();
      if (cell.isFormula() && !inputs.contains(cell)) {
        follow(cell, cell.expression());
      }
    }
  }

  private void add(BookCell cell) {
    if (!found.get(cell.id())) {
      found.set(cell.id());
      waiting.push(cell);
    }
  }

  /** The roots and their precedents, sheet by sheet and row by row. */
  public List<BookCell> cells() {
    return found.stream().mapToObj(book.cells()::get).toList();
  }

  public boolean contains(BookCell cell) {
    return found.get(cell.id());
  }

  /** False if a formula works out a reference, as OFFSET does, and so may reach further cells. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether one of them draws a random number. */
  public boolean isRandom() {
    return random;
  }

  private void follow(BookCell cell, Expression part) {
    if (part instanceof Expression.Reference reference) {
      if (reference.area().isCell() || visited.add(reference.area())) {
        book.forEach(reference.area(), this::add);
      }
    } else if (part instanceof Expression.Element element) {
      add(element.whole());
    } else if (part instanceof Expression.Draw) {
      random = true;
    } else if (!part.parts().isEmpty()) {
      Optional<List<Expression>> narrowed = guide.narrow(cell, part);
      complete &= narrowed.isPresent() || !part.computesReference();
      for (Expression inner : narrowed.orElse(part.parts())) {
        follow(cell, inner);
      }
    }
  }
}
