// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;

/** What the words in a workbook's formulas stand for: its sheets, defined names and tables. */
final class NameScope {
  private final Map<String, Integer> sheets = new HashMap<>();
  private final Map<String, List<Definition>> names = new HashMap<>();
  private final Map<String, SheetTable> tables = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final SpreadsheetVersion version;
  private final boolean from1904;

  /** A defined name, the only sheet on which it is known or -1, and what it stands for. */
  record Definition(String name, int sheet, String formula) {}

  /** Takes the names of the workbook's sheets, followed by those of the linked ones. */
  NameScope(Workbook workbook, List<String> sheetNames) {
    version = workbook.getSpreadsheetVersion();
    from1904 =
        workbook instanceof HSSFWorkbook old
            ? old.getInternalWorkbook().isUsing1904DateWindowing()
            : ((Date1904Support) workbook).isDate1904();
    for (int i = 0; i < sheetNames.size(); i++) {
      sheets.put(key(sheetNames.get(i)), i);
      if (i < workbook.getNumberOfSheets() && workbook.getSheetAt(i) instanceof XSSFSheet sheet) {
        for (XSSFTable table : sheet.getTables()) {
          SheetTable read = SheetTable.of(table, i);
          tables.putIfAbsent(key(String.valueOf(table.getName())), read);
          tables.put(key(String.valueOf(table.getDisplayName())), read);
        }
      }
    }
    for (var name : workbook.getAllNames()) {
      if (!name.isFunctionName() && name.getNameName() != null) {
        Definition definition =
            new Definition(name.getNameName(), name.getSheetIndex(), formula(name));
        definitions.add(definition);
        names.computeIfAbsent(key(definition.name()), key -> new ArrayList<>()).add(definition);
      }
    }
  }

  private static String formula(org.apache.poi.ss.usermodel.Name name) {
    try {
      String formula = name.getRefersToFormula();
      return formula == null ? "" : formula;
    } catch (RuntimeException e) {
      // Only a formula that uses the name is then unreadable.
      return "";
    }
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  SpreadsheetVersion version() {
    return version;
  }

  boolean countsFrom1904() {
    return from1904;
  }

  List<Definition> definitions() {
    return definitions;
  }

  /** A sheet's index, or -1. */
  int sheet(String name) {
    return sheets.getOrDefault(key(name), -1);
  }

  /** The name that a formula on a sheet means: the sheet's own, else the workbook's. */
  Optional<Definition> name(String text, int sheet) {
    Optional<Definition> found = Optional.empty();
    for (Definition definition : names.getOrDefault(key(text), List.of())) {
      if (definition.sheet() == sheet || definition.sheet() < 0 && found.isEmpty()) {
        found = Optional.of(definition);
      }
    }
    return found;
  }

  Optional<SheetTable> table(String name) {
    return tables.containsKey(key(name)) ? Optional.of(tables.get(key(name))) : Optional.empty();
  }

  /** The table that a cell lies in. */
  Optional<SheetTable> tableAt(int sheet, int row, int column) {
    return tables.values().stream()
        .filter(table -> table.area().contains(sheet, row, column))
        .findFirst();
  }
}
