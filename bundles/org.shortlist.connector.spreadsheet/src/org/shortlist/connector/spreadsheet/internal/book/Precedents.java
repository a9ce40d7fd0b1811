package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cells that some formulas refer to, however remotely and on whichever branch of an IF. */
public final class Precedents {
  private static final Set<String> COMPUTING_REFERENCES = Set.of("OFFSET", ":");

  private final Book book;
  private final BitSet found = new BitSet();
  private final Set<Area> visited = new HashSet<>();
  private final Deque<Cell> waiting = new ArrayDeque<>();
  private boolean complete = true;
  private boolean random;

  /**
   * Follows the references of some cells.
   *
   * @param inputs cells whose own formulas are not followed, since they are overwritten
   */
  public Precedents(Book book, Collection<Cell> roots, Set<Cell> inputs) {
    this.book = book;
    roots.forEach(this::add);
    while (!waiting.isEmpty()) {
      Cell cell = waiting.pop();
      if (cell.isFormula() && !inputs.contains(cell)) {
        cell.expression().walk(this::follow);
      }
    }
  }

  /** The roots and their precedents, sheet by sheet and row by row. */
  public List<Cell> cells() {
    return found.stream().mapToObj(book.cells()::get).toList();
  }

  public boolean contains(Cell cell) {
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

  private void follow(Expression part) {
    if (part instanceof Expression.Reference reference) {
      if (reference.area().isCell() || visited.add(reference.area())) {
        book.forEach(reference.area(), this::add);
      }
    } else if (part instanceof Expression.Element element) {
      add(element.whole());
    }
    random |= part instanceof Expression.Draw;
    complete &=
        !(part instanceof Expression.Indirect
            || part instanceof Expression.Call call && COMPUTING_REFERENCES.contains(call.name()));
  }

  private void add(Cell cell) {
    if (!found.get(cell.id())) {
      found.set(cell.id());
      waiting.push(cell);
    }
  }
}
