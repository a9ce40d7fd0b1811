// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.shortlist.connector.spreadsheet.internal.book.Area;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookCell;
import org.shortlist.connector.spreadsheet.internal.book.Expression;
import org.shortlist.connector.spreadsheet.internal.book.Precedents;

/** How the formulas that an output needs use each cell. */
final class CellUses {
  /** A way to use a value. */
  enum Use {
    /** In arithmetic, or compared by size. */
    QUANTITY,
    /** As a number of periods, rows or trials. */
    COUNT,
    /** As a condition, or compared with 0. */
    FLAG,
    /** To choose a branch, a row or a mode, or to match a key exactly. */
    SELECTOR,
    /** As what a lookup searches. */
    KEY
  }

  /**
   * The uses of the arguments of some functions, by their initials; the last two repeat. A dot
   * passes on the use of the result.
   */
  private static final Map<String, String> ARGUMENTS = new HashMap<>();

  static {
    describe("..", "+ - MIN MAX IFERROR IFNA N TRANSPOSE");
    describe("F..", "IF");
    describe("F.", "IFS");
    describe("FF", "AND OR NOT XOR");
    describe("S..", "CHOOSE");
    describe("SS.", "SWITCH");
    describe("SS", "= <> & CONCATENATE CONCAT ADDRESS DATE");
    describe(".SS", "INDEX OFFSET");
    describe("QSS", "ROUND ROUNDUP ROUNDDOWN TRUNC LARGE SMALL QUARTILE QUARTILE.INC");
    describe("SQQ", "SUBTOTAL");
    describe("QKS", "MATCH XMATCH");
    describe("QK.", "LOOKUP");
    describe("SK..SS", "XLOOKUP");
    describe("Q.SS", "VLOOKUP HLOOKUP");
    describe("KS.", "SUMIF AVERAGEIF");
    describe(".KS", "SUMIFS AVERAGEIFS MINIFS MAXIFS");
    describe("KS", "COUNTIFS");
    describe("QCQQSS", "PMT PV FV");
    describe("QCCQQSS", "IPMT PPMT");
    describe("QCQCCSS", "CUMIPMT CUMPRINC");
    describe("CQQQSS", "RATE");
    describe("QSS", "IRR");
    describe("QQSS", "XIRR");
    describe("CCQQ", "SEQUENCE");
    describe("CC", "RANDBETWEEN COMBIN FACT");
    describe("QCC", "EDATE EOMONTH MOD");
    describe("CQQ", "CRITBINOM BINOM.INV");
    describe("CCQS", "BINOMDIST BINOM.DIST");
  }

  private final Book book;
  private final Map<BookCell, Set<Use>> uses = new HashMap<>();
  private final Set<List<Object>> visited = new HashSet<>();
  private final Deque<Map.Entry<BookCell, Use>> waiting = new ArrayDeque<>();

  /** Follows the output, and any precedent that it reaches only by a computed reference. */
  CellUses(Book book, BookCell output, Precedents precedents) {
    this.book = book;
    follow(output);
    precedents.cells().stream()
        .filter(cell -> cell.isFormula() && !uses.containsKey(cell))
        .forEach(this::follow);
  }

  private static void describe(String initials, String names) {
    for (String name : names.split(" ")) {
      ARGUMENTS.put(name, initials);
    }
  }

  Set<Use> of(BookCell cell) {
    return uses.getOrDefault(cell, Set.of(Use.QUANTITY));
  }

  private void follow(BookCell root) {
    note(root, Use.QUANTITY);
    while (!waiting.isEmpty()) {
      Map.Entry<BookCell, Use> next = waiting.pop();
      visit(next.getKey().expression(), next.getValue());
    }
  }

  private void note(BookCell cell, Use use) {
    if (uses.computeIfAbsent(cell, key -> EnumSet.noneOf(Use.class)).add(use) && cell.isFormula()) {
      waiting.push(Map.entry(cell, use));
    }
  }

  private void note(Area area, Use use) {
    if (area.isCell() || visited.add(List.of(area, use))) {
      book.forEach(area, cell -> note(cell, use));
    }
  }

  private void visit(Expression part, Use use) {
    if (part instanceof Expression.Reference reference) {
      note(reference.area(), use);
    } else if (part instanceof Expression.Element element) {
      note(element.whole(), use);
    } else if (part instanceof Expression.Call call) {
      visit(call, use);
    } else {
      part.parts()
          .forEach(inner -> visit(inner, part instanceof Expression.Indirect ? Use.SELECTOR : use));
    }
  }

  private void visit(Expression.Call call, Use result) {
    List<Expression> parts = call.parts();
    String initials = ARGUMENTS.getOrDefault(call.name(), "QQ");
    boolean vertical = call.name().equals("VLOOKUP");
    boolean inTable = vertical || call.name().equals("HLOOKUP");
    for (int i = 0; i < parts.size(); i++) {
      int length = initials.length();
      char initial = initials.charAt(i < length ? i : length - 2 + (i - length) % 2);
      if (i == 0 && (inTable || call.name().equals("MATCH")) && isExact(call)) {
        initial = 'S';
      } else if (call.name().matches("=|<>") && isNothing(parts.get(1 - i))) {
        initial = 'F';
      } else if (call.name().equals("SUMIF") && parts.size() == 2) {
        initial = 'Q';
      }
      Use use =
          switch (initial) {
            case 'C' -> Use.COUNT;
            case 'F' -> Use.FLAG;
            case 'S' -> Use.SELECTOR;
            case 'K' -> Use.KEY;
            // The terms of a condition or of a running total that is searched are amounts.
            case '.' ->
                (result == Use.FLAG || result == Use.KEY) && call.name().matches("[-+]|MIN|MAX")
                    ? Use.QUANTITY
                    : result;
            default -> Use.QUANTITY;
          };
      if (inTable && i == 1 && parts.get(i) instanceof Expression.Reference table) {
        Area area = table.area();
        note(area.part(0, 0, vertical ? area.height() : 1, vertical ? 1 : area.width()), Use.KEY);
        note(
            vertical
                ? area.part(0, 1, area.height(), area.width() - 1)
                : area.part(1, 0, area.height() - 1, area.width()),
            use);
      } else {
        visit(parts.get(i), use);
      }
    }
  }

  /** Whether a lookup asks for an exact match, as its last argument does by being 0 or FALSE. */
  private static boolean isExact(Expression.Call call) {
    int count = call.name().equals("MATCH") ? 3 : 4;
    return call.parts().size() == count && isNothing(call.parts().get(count - 1));
  }

  private static boolean isNothing(Expression part) {
    return part instanceof Expression.Call call && call.name().equals("FALSE")
        || part instanceof Expression.Constant constant
            && !(constant.value() instanceof NumericValueEval number
                && number.getNumberValue() != 0);
  }
}
