// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.engine.Fault;
import org.shortlist.table.Table.Row;

/**
 * Decides what the points and commas in a table's numbers mean. Most numbers tell by themselves.
 * For one like {@code 1,500}, the others in its column decide, and then those of the whole table. A
 * mark is taken for a thousands separator only if another number plainly uses it so.
 */
public final class DecimalMarks {
  private static final int POINT = 1;
  private static final int COMMA = 2;
  private static final int GROUPED = 4;
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#[\\p{Lu}/0_]{2,15}[!?]|#N/?[AVD]|#{3,}|Err:\\d{3}");

  private static final String DIGITS = "\\d[\\d.,'\\h]*+";
  private static final Pattern AS_MONEY =
      Pattern.compile(
          "[-(]?\\p{Sc}\\h*[-(]?"
              + DIGITS
              + "[-)]?|[-(]?"
              + DIGITS
              + "\\p{Sc}\\)?|\\("
              + DIGITS
              + "\\)|"
              + DIGITS
              + "-");

  private final ParsedRows grid;
  private int[] byColumn = {};
  private int overall = -1;

  /** Why a cell gives no certain value. */
  public static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String remedy;

    Unreadable(String key, String remedy) {
      super(key);
      this.key = key;
      this.remedy = remedy;
    }

    /** What is wrong, for a cell's text and the name of its column. */
    public String message(String cell, String column) {
      return TableMessages.get(key, cell, column);
    }

    /** What to do about it. */
    public String remedy() {
      return remedy;
    }
  }

  /** Prepares to read a table's numbers. It is searched only when a number is ambiguous. */
  public DecimalMarks(ParsedRows grid) {
    this.grid = grid;
  }

  /** A number with a decimal point and no thousands separator; any other text as it is. */
  public String normalise(String text, int column) throws Unreadable {
    Optional<Numeral> parsed = Numeral.of(text);
    if (parsed.isEmpty()) {
      return word(text);
    }
    Numeral numeral = parsed.get();
    if (!numeral.isAmbiguous()) {
      return numeral.ifPoint().isEmpty() ? numeral.ifComma() : numeral.ifPoint();
    }
    return text.contains(",") ? withComma(numeral, column) : withPoint(numeral, column);
  }

  /**
   * A workbook's numbers are spelled with a point, so there a point is never taken for a thousands
   * separator. That is in doubt if someone has typed other numbers as text with a decimal comma.
   */
  public List<Fault> warnings(Path file) {
    if (grid.dialect() instanceof Dialect.Sheet) {
      for (Row row : grid.rows()) {
        for (int column = 0; column < row.cells().size(); column++) {
          String text = row.cell(column);
          Optional<Numeral> doubtful =
              Numeral.of(text).filter(found -> found.isAmbiguous() && !text.contains(","));
          if (doubtful.isPresent() && (evidence(column) & COMMA) != 0) {
            String message = TableMessages.get("decimalMarks.mixed", text);
            return List.of(
                Fault.inFile(
                        file,
                        row.line(),
                        message,
                        TableMessages.get("decimalMarks.mixed.remedy", doubtful.get().ifComma()))
                    .asWarning());
          }
        }
      }
    }
    return List.of();
  }

  private static String word(String text) throws Unreadable {
    if (ERROR_VALUE.matcher(text).matches()) {
      throw new Unreadable(
          "decimalMarks.errorValue", TableMessages.get("decimalMarks.errorValue.remedy"));
    }
    if (AS_MONEY.matcher(text).matches()) {
      throw new Unreadable(
          "decimalMarks.accounting", TableMessages.get("decimalMarks.accounting.remedy"));
    }
    return text;
  }

  private String withComma(Numeral numeral, int column) throws Unreadable {
    int evidence = evidence(column);
    if ((evidence & ~GROUPED) == COMMA) {
      return numeral.ifComma();
    }
    if (evidence == (POINT | GROUPED)) {
      return numeral.ifPoint();
    }
    throw ambiguous("decimalMarks.ambiguous.comma", numeral.ifComma(), numeral.ifPoint());
  }

  private String withPoint(Numeral numeral, int column) throws Unreadable {
    if (!(grid.dialect() instanceof Dialect.Text text)) {
      return numeral.ifPoint();
    }
    int evidence = evidence(column);
    // Excel separates with semicolons where the comma is the decimal mark.
    if ((evidence & ~GROUPED) == POINT || evidence == 0 && text.separator() != ';') {
      return numeral.ifPoint();
    }
    if (evidence == (COMMA | GROUPED)) {
      return numeral.ifComma();
    }
    throw ambiguous("decimalMarks.ambiguous.point", numeral.ifPoint(), numeral.ifComma());
  }

  private static Unreadable ambiguous(String key, String decimal, String thousands) {
    String clear = decimal.replaceFirst("(%?)$", "0$1");
    return new Unreadable(
        key, TableMessages.get("decimalMarks.ambiguous.remedy", clear, thousands));
  }

  private synchronized int evidence(int column) {
    if (overall < 0) {
      overall = 0;
      byColumn = new int[grid.header().cells().size()];
      for (Row row : grid.rows()) {
        for (int i = 0; i < byColumn.length; i++) {
          int shown = shownBy(row.cell(i));
          byColumn[i] |= shown;
          overall |= shown;
        }
      }
    }
    int own = column < byColumn.length ? byColumn[column] : 0;
    boolean mixed = (overall & POINT) != 0 && (overall & COMMA) != 0;
    return mixed && own != 0 ? own : overall;
  }

  private static int shownBy(String text) {

    return Numeral.of(text)
        .filter(numeral -> numeral.ifPoint().isEmpty() || numeral.ifComma().isEmpty())
        .map(
            numeral ->
                (numeral.ifComma().isEmpty() ? POINT : COMMA) | (numeral.grouped() ? GROUPED : 0))
        .orElse(0);
  }
}
