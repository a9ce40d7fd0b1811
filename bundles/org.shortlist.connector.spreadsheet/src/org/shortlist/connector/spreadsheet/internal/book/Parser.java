package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Has POI parse formulas, but resolves no name through it. POI reads a name such as {@code cNP1} as
 * a cell, and lets a workbook's name hide a sheet's. So each name is first rewritten as a call,
 * {@code _name.cNP1()}, which reaches the compiler untouched.
 */
final class Parser {
  /** What a defined name starts with in the tokens. */
  static final String NAME = "_name.";

  /** What the functions added since Excel 2007 start with. */
  static final String NEW_FUNCTION = "_xlfn.";

  /** What the names of LET start with. */
  static final String PARAMETER = "_xlpm.";

  private static final String WORD = "[\\p{L}_\\\\][\\p{L}\\p{N}\\p{M}_.?\\\\]*+";

  /**
   * A word, with its sheet (group 1), itself (2) and what opens after it (3). The other
   * alternatives pass over what only looks like words: text, error values, ranges of columns,
   * quoted sheets and the columns of tables.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*+\"|#[A-Z/0]++[!?]?|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}(?![\\w.(!$])"
              + "|((?:(?:'[^']*+')++|(?:\\[\\d++\\])?"
              + WORD
              + "|\\[\\d++\\])!)?(?<![\\w$.])("
              + WORD
              + ")(?![$!])(\\(|\\[\\]|(?=\\[))?"
              + "|'[^']*+'|\\[[^\\]]*+\\]");

  private final Workbook workbook;
  private final Map<String, List<Name>> names = new HashMap<>();
  private final FormulaParsingWorkbook context = new Context();

  Parser(Workbook workbook) {
    this.workbook = workbook;
    for (Name name : workbook.getAllNames()) {
      if (!name.isFunctionName() && name.getNameName() != null) {
        names.computeIfAbsent(key(name.getNameName()), key -> new ArrayList<>()).add(name);
      }
    }
  }

  /** A formula's tokens in reverse Polish order. */
  Ptg[] parse(String formula, int sheet, int row) {
    String rewritten =
        TOKEN.matcher(formula).replaceAll(token -> Matcher.quoteReplacement(rewrite(token)));
    return FormulaParser.parse(rewritten, context, FormulaType.CELL, sheet, row);
  }

  /** The name that a formula on a sheet means: the sheet's own, else the workbook's. */
  Optional<Name> name(String text, int sheet) {
    return names.getOrDefault(key(text), List.of()).stream()
        .filter(name -> name.getSheetIndex() == sheet || name.getSheetIndex() < 0)
        .max((a, b) -> Integer.compare(a.getSheetIndex(), b.getSheetIndex()));
  }

  private String rewrite(MatchResult token) {
    String word = token.group(2);
    if (word == null) {
      return token.group();
    }
    String sheet = token.group(1) == null ? "" : token.group(1);
    String next = token.group(3);
    if (next != null) {
      if (next.equals("[]")) {
        return word + "[#Data]";
      }
      // Without the prefix, POI takes F.INV for the range of columns F to INV.
      boolean bare =
          next.equals("(")
              && word.contains(".")
              && !word.startsWith("_")
              && !word.equals("ERROR.TYPE");
      return next.equals("(") ? (bare ? NEW_FUNCTION : "") + word + next : token.group();
    }
    if (word.startsWith(PARAMETER)) {
      return word + "()";
    }
    boolean address = !sheet.isEmpty() && word.matches("[A-Z]{1,3}\\d+");
    if (!names.containsKey(key(word)) || address) {
      return token.group();
    }
    String home =
        sheet.isEmpty() || sheet.equals("[0]!")
            ? ""
            : sheet.substring(0, sheet.length() - 1).replaceAll("^'|'$", "").replace("''", "'");
    return NAME + word + "(" + (home.isEmpty() ? "" : '"' + home.replace("\"", "\"\"") + '"') + ")";
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** What POI's parser may ask. Every reference to another workbook gets the number 1. */
  @NonNullByDefault({})
  private final class Context implements FormulaParsingWorkbook {
    @Override
    public EvaluationName getName(String name, int sheetIndex) {
      return null;
    }

    @Override
    public Name createName() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Table getTable(String name) {
      return workbook instanceof XSSFWorkbook modern ? modern.getTable(name) : null;
    }

    @Override
    public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
      return new NameXPxg(sheet == null ? -1 : book(sheet), null, name);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
      return new Ref3DPxg(book(sheet), sheet, cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
      return new Area3DPxg(book(sheet), sheet, area);
    }

    @Override
    public int getExternalSheetIndex(String sheetName) {
      return workbook.getSheetIndex(sheetName);
    }

    @Override
    public int getExternalSheetIndex(String workbookName, String sheetName) {
      throw new UnsupportedOperationException();
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
      return SpreadsheetVersion.EXCEL2007;
    }

    private int book(SheetIdentifier sheet) {
      return sheet.getBookName() == null ? -1 : 1;
    }
  }
}
