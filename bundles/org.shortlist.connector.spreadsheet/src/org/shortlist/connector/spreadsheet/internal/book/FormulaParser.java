// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.ValueArray;

/**
 * Reads one formula as a file stores it. POI's parser knows neither spills nor LAMBDA, reads names
 * such as {@code cNP1} as cells, and binds a minus sign otherwise than Excel.
 */
final class FormulaParser {
  /** The operators between two values, from the loosest to the tightest. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("<=", ">=", "<>", "<", ">", "="),
          List.of("&"),
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("^"));

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Za-z_/0]+[!?]?)");

  /** A workbook in brackets, with the sheet if there is one. */
  private static final Pattern LINK =
      Pattern.compile("(\\[[^\\[\\]]+\\][^\\s!'\"()\\[\\],+*/^&=<>]*)!");

  private final FormulaCompiler compiler;
  private final NameScope scope;
  private final FormulaText text;
  private final int sheet;
  private final Addresses addresses;

  FormulaParser(FormulaCompiler compiler, String formula, int sheet, Addresses addresses) {
    this.compiler = compiler;
    this.sheet = sheet;
    this.addresses = addresses;
    scope = compiler.scope();
    text = new FormulaText(formula);
  }

  Expression parse() {
    text.take("=");
    Expression whole = operation(0);
    text.skipSpace();
    if (text.peek() != 0) {
      throw text.unexpected();
    }
    return whole;
  }

  private Expression operation(int level) {
    if (level == OPERATORS.size()) {
      Expression value = signed();
      while (text.take("%")) {
        value = compiler.operator("%", value);
      }
      return value;
    }
    Expression left = operation(level + 1);
    for (String symbol = operator(level); !symbol.isEmpty(); symbol = operator(level)) {
      left = compiler.operator(symbol, left, operation(level + 1));
    }
    return left;
  }

  private String operator(int level) {
    for (String symbol : OPERATORS.get(level)) {
      if (text.peek() == symbol.charAt(0) && text.take(symbol)) {
        return symbol;
      }
    }
    return "";
  }

  private Expression signed() {
    if (text.take("-")) {
      return compiler.operator("NEGATE", signed());
    } else if (text.take("@")) {
      return compiler.call("SINGLE", List.of(signed()), sheet);
    } else if (text.take("+")) {
      return signed();
    }
    Expression left = range();
    while (text.skipSpace()
        && (FormulaText.isInWord(text.peek()) || "$'(".indexOf(text.peek()) >= 0)) {
      left = compiler.operator(" ", left, range());
    }
    return left;
  }

  private Expression range() {
    Expression left = suffixed();
    while (text.takeAdjoining(':')) {
      left = compiler.between(left, suffixed());
    }
    return left;
  }

  private Expression suffixed() {
    Expression value = primary();
    while (text.peek() == '(') {
      value = compiler.invocation(value, arguments());
    }
    return text.takeAdjoining('#') ? new Expression.Spilled(List.of(value)) : value;
  }

  private Expression primary() {
    text.skipSpace();
    char first = text.peek();
    if (first == '(') {
      List<Expression> inside = arguments();
      if (inside.isEmpty()) {
        throw text.unexpected();
      }
      return inside.size() == 1 ? inside.get(0) : Refusals.union(inside);
    } else if (first == '{') {
      return new Expression.Constant(array());
    } else if (first == '"' || first == '#') {
      return new Expression.Constant(literal());
    } else if (first == '\'') {
      String sheets = text.quoted();
      text.expect("!");
      return qualified(sheets);
    } else if (first == '[') {
      Optional<MatchResult> link = text.take(LINK);
      return link.isPresent() ? qualified(link.get().group(1)) : compiler.inOwnTable(text);
    }
    int start = text.position();
    String word = text.word();
    if (scope.sheet(word) >= 0 && text.takeAdjoining(':')) {
      word += ":" + text.word();
    }
    if (text.takeAdjoining('!')) {
      return word.isEmpty() ? operand(sheet, sheet, true) : qualified(word);
    }
    text.moveTo(start);
    return operand(sheet, sheet, false);
  }

  /** What follows the name of a sheet, of a run of sheets or of a workbook. */
  private Expression qualified(String prefix) {
    String sheets = prefix.startsWith("[0]") ? prefix.substring("[0]".length()) : prefix;
    int colon = sheets.indexOf(':');
    int first =
        sheets.isEmpty() ? sheet : scope.sheet(colon < 0 ? sheets : sheets.substring(0, colon));
    int last = colon < 0 ? first : scope.sheet(sheets.substring(colon + 1));
    if (text.peek() == '#') {
      return new Expression.Constant(literal());
    }
    boolean linked = sheets.contains("[") || sheets.matches("(?i).*\\.xl\\w+") && first < 0;
    Optional<Area> area = addresses.read(text, Math.min(first, last), Math.max(first, last));
    if (area.isPresent() && first >= 0 && last >= 0) {
      return new Expression.Reference(area.get());
    } else if (!linked && first >= 0 && last >= 0) {
      return operand(first, last, true);
    }
    String name = area.isPresent() ? "" : text.word();
    if (text.peek() == '(') {
      return Refusals.function(NameScope.key(name), false, arguments());
    }
    return linked ? Refusals.OTHER_WORKBOOK : new Expression.Constant(ErrorEval.REF_INVALID);
  }

  /** A number, an address, a name, a table or a call. A name wins over a cell that it spells. */
  private Expression operand(int firstSheet, int lastSheet, boolean qualified) {
    int start = text.position();
    String word = text.word();
    int end = text.position();
    if (text.peek() == '(' && !word.isEmpty()) {
      return compiler.call(word, arguments(), firstSheet);
    }
    boolean named = text.peek() != '$' && compiler.isName(word, firstSheet);
    text.moveTo(start);
    Optional<Area> area = addresses.read(text, firstSheet, lastSheet);
    if (area.isPresent() && (!named || !area.get().isCell() && word.equals(NameScope.key(word)))) {
      return new Expression.Reference(area.get());
    }
    text.moveTo(start);
    if (word.isEmpty() || Character.isDigit(word.charAt(0)) || word.charAt(0) == '.') {
      return new Expression.Constant(literal());
    }
    text.moveTo(end);
    if (!qualified && (word.equalsIgnoreCase("TRUE") || word.equalsIgnoreCase("FALSE"))) {
      return new Expression.Constant(BoolEval.valueOf(word.equalsIgnoreCase("TRUE")));
    }
    return compiler.name(word, firstSheet, text);
  }

  private List<Expression> arguments() {
    text.expect("(");
    List<Expression> arguments = new ArrayList<>();
    if (text.take(")")) {
      return arguments;
    }
    do {
      text.skipSpace();
      boolean omitted = text.peek() == ',' || text.peek() == ')';
      arguments.add(omitted ? new Expression.Constant(MissingArgEval.instance) : operation(0));
    } while (text.take(","));
    text.expect(")");
    return arguments;
  }

  private ValueEval array() {
    text.expect("{");
    List<List<ValueEval>> rows = new ArrayList<>();
    do {
      List<ValueEval> row = new ArrayList<>();
      do {
        row.add(literal());
      } while (text.take(","));
      rows.add(row);
      if (row.size() != rows.get(0).size()) {
        throw text.unexpected();
      }
    } while (text.take(";"));
    text.expect("}");
    return ValueArray.of(rows.size(), rows.get(0).size(), (r, c) -> rows.get(r).get(c));
  }

  private ValueEval literal() {
    text.skipSpace();
    if (text.peek() == '"') {
      return new StringEval(text.quoted());
    } else if (text.peek() == '#') {
      String name = text.take(ERROR).orElseThrow(text::unexpected).group();
      // A deleted sheet leaves #REF!A1 or #REF!#REF!.
      if (addresses.read(text, sheet, sheet).isEmpty()) {
        text.take(ERROR);
      }
      return Conversions.error(name);
    } else if (text.take("TRUE")) {
      return BoolEval.TRUE;
    } else if (text.take("FALSE")) {
      return BoolEval.FALSE;
    }
    double sign = text.take("-") ? -1 : 1;
    return Conversions.of(
        sign * Double.parseDouble(text.take(NUMBER).orElseThrow(text::unexpected).group()));
  }
}
