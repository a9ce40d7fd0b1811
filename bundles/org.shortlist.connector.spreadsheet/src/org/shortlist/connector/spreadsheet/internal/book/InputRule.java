// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationConstraint.ValidationType;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * The data validation of some cells.
 *
 * @param area the cells
 * @param list whether they take one of a list of options
 * @param whole whether they take only whole numbers
 * @param least the formula of the lower bound, as seen from the first cell, or empty
 * @param most the same for the upper bound
 * @param strict whether a bound itself is ruled out
 */
public record InputRule(
    Area area, boolean list, boolean whole, String least, String most, boolean strict) {
  static List<InputRule> of(org.apache.poi.ss.usermodel.Sheet source, int sheet) {
    List<InputRule> rules = new ArrayList<>();
    try {
      for (DataValidation validation : source.getDataValidations()) {
        for (CellRangeAddress range : validation.getRegions().getCellRangeAddresses()) {
          rules.add(of(Area.of(sheet, range), validation.getValidationConstraint()));
        }
      }
    } catch (RuntimeException e) {
      // Rules only shape a draft, so one that POI cannot read must not keep the workbook shut.
      return rules;
    }
    return rules;
  }

  private static InputRule of(Area area, DataValidationConstraint rule) {
    int type = rule.getValidationType();
    boolean whole = type == ValidationType.INTEGER;
    if (!whole && type != ValidationType.DECIMAL) {
      return new InputRule(area, type == ValidationType.LIST, false, "", "", false);
    }
    String first = bound(rule, true);
    return switch (rule.getOperator()) {
      case OperatorType.BETWEEN ->
          new InputRule(area, false, whole, first, bound(rule, false), false);
      case OperatorType.EQUAL -> new InputRule(area, false, whole, first, first, false);
      case OperatorType.GREATER_OR_EQUAL -> new InputRule(area, false, whole, first, "", false);
      case OperatorType.GREATER_THAN -> new InputRule(area, false, whole, first, "", true);
      case OperatorType.LESS_OR_EQUAL -> new InputRule(area, false, whole, "", first, false);
      case OperatorType.LESS_THAN -> new InputRule(area, false, whole, "", first, true);
      default -> new InputRule(area, false, whole, "", "", false);
    };
  }

  private static String bound(DataValidationConstraint rule, boolean first) {
    String formula = first ? rule.getFormula1() : rule.getFormula2();
    if (formula == null && rule instanceof org.apache.poi.hssf.usermodel.DVConstraint old) {
      Double value = first ? old.getValue1() : old.getValue2();
      return value == null ? "" : value.toString();
    }
    return formula == null ? "" : formula;
  }
}
