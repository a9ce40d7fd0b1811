// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;

/**
 * Gives cells to numbers that are typed in formulas, so that they can be inputs. The reference
 * {@code 10 in Model!C2:C50} stands for every 10 in the formulas of that range.
 */
public final class TypedParameters {
  private static final Pattern REFERENCE =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) in (.+)");

  /** The new cells lie so many rows apart, lest they be taken for a series. */
  private static final int SPACING = 10;

  private TypedParameters() {}

  /** Where a number is typed: its reference, and the id of the first formula. */
  record Source(String reference, int firstFormula) {}

  public static boolean isReference(String text) {
    return REFERENCE.matcher(text).matches();
  }

  /** The book with a cell for each such reference among some texts. Other cells keep their ids. */
  public static Book lift(Book book, List<String> texts) {
    List<BookCell> cells = new ArrayList<>(book.cells());
    Map<BookCell, Source> numbers = new LinkedHashMap<>();
    for (String text : texts) {
      Matcher reference = REFERENCE.matcher(text);
      if (!reference.matches() || book.find(text, -1).isPresent()) {
        continue;
      }
      ValueEval value = Conversions.of(Double.parseDouble(reference.group(1)));
      BookCell number =
          new BookCell(
              cells.size(),
              book.sheetCount(),
              SPACING * numbers.size(),
              0,
              value,
              null,
              CellLook.PLAIN);
      List<BookCell> formulas = new ArrayList<>();
      book.find(reference.group(2), -1)
          .ifPresent(area -> book.forEach(area, cell -> formulas.add(cells.get(cell.id()))));
      formulas.removeIf(cell -> !typedIn(cell).contains(number.number()));
      for (BookCell cell : formulas) {
        cells.set(
            cell.id(),
            new BookCell(
                cell.id(),
                cell.sheet(),
                cell.row(),
                cell.column(),
                cell.saved(),
                replaced(cell.expression(), number),
                cell.look()));
      }
      if (!formulas.isEmpty()) {
        cells.add(number);
        numbers.put(number, new Source(text, formulas.get(0).id()));
      }
    }
    return numbers.isEmpty() ? book : book.with(cells, numbers);
  }

  /** References to the numbers but 0 and 1 in some formulas, one for each column or row of them. */
  public static List<String> among(Book book, List<BookCell> cells) {
    Map<Double, Set<BookCell>> byNumber = new LinkedHashMap<>();
    for (BookCell cell : cells) {
      typedIn(cell).stream()
          .filter(number -> number != 0 && number != 1)
          .forEach(
              number -> byNumber.computeIfAbsent(number, key -> new LinkedHashSet<>()).add(cell));
    }
    List<String> references = new ArrayList<>();
    byNumber.forEach(
        (number, formulas) -> {
          while (!formulas.isEmpty()) {
            BookCell first = formulas.iterator().next();
            formulas.remove(first);
            BookCell last = end(book, first, 1, formulas);
            last = last == first ? end(book, first, 0, formulas) : last;
            references.add(
                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    + " in "
                    + book.address(Area.of(first, last)));
          }
        });
    return references;
  }

  /** The last of some formulas in a line from one of them. Those on the way are removed. */
  private static BookCell end(Book book, BookCell first, int down, Set<BookCell> formulas) {
    BookCell last = first;
    while (true) {
      BookCell next = book.at(last.sheet(), last.row() + down, last.column() + 1 - down);
      if (next == null || !formulas.remove(next)) {
        return last;
      }
      last = next;
    }
  }

  private static Set<Double> typedIn(BookCell cell) {
    Set<Double> numbers = new LinkedHashSet<>();
    if (cell.isFormula()) {
      collect(cell.expression(), numbers);
    }
    return numbers;
  }

  private static void collect(Expression part, Set<Double> numbers) {
    if (part instanceof Expression.Call) {
      part.parts().forEach(inner -> collect(inner, numbers));
    } else if (part instanceof Expression.Constant constant
        && constant.value() instanceof NumberEval number) {
      numbers.add(number.getNumberValue());
    }
  }

  private static Expression replaced(Expression part, BookCell number) {
    if (part instanceof Expression.Call call) {
      return new Expression.Call(
          call.name(),
          call.function(),
          call.parts().stream().map(inner -> replaced(inner, number)).toList());
    }
    return part instanceof Expression.Constant constant
            && Conversions.same(constant.value(), number.saved())
        ? new Expression.Reference(Area.of(number, number))
        : part;
  }
}
