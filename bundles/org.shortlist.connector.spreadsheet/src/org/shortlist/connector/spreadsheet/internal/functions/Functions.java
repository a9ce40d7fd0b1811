// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;

/**
 * The catalogue of functions. They are not POI's, which go wrong without a sign on blanks, text,
 * omitted arguments and exact multiples.
 */
public final class Functions {
  private static final Map<String, WorksheetFunction> ALL = new HashMap<>();

  static {
    Operators.addTo(ALL);
    Logic.addTo(ALL);
    Arithmetic.addTo(ALL);
    Rounding.addTo(ALL);
    ContinuousDistributions.addTo(ALL);
    DiscreteDistributions.addTo(ALL);
    Aggregates.addTo(ALL);
    Summaries.addTo(ALL);
    Subtotals.addTo(ALL);
    Selections.addTo(ALL);
    PairedSamples.addTo(ALL);
    Regressions.addTo(ALL);
    MatrixAlgebra.addTo(ALL);
    Lookups.addTo(ALL);
    RangeFunctions.addTo(ALL);
    DynamicArrays.addTo(ALL);
    LambdaHelpers.addTo(ALL);
    TextFunctions.addTo(ALL);
    NumberFormats.addTo(ALL);
    DateFunctions.addTo(ALL);
    WorkingDays.addTo(ALL);
    Finance.addTo(ALL);
    Depreciation.addTo(ALL);
    Engineering.addTo(ALL);
    UnitConversion.addTo(ALL);
    ArgumentQuirks.applyTo(ALL);
  }

  private Functions() {}

  /** The function of a name in upper case, or the operator of a symbol. */
  public static Optional<WorksheetFunction> named(String name) {
    return ALL.containsKey(name) ? Optional.of(ALL.get(name)) : Optional.empty();
  }

  /** The names of all functions and the symbols of all operators. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(ALL.keySet());
  }

  /** Whether POI knows a name as one of Excel's own functions, calculable or not. */
  public static boolean isExcels(String name) {
    return FunctionMetadataRegistry.getFunctionByName(name) != null
        || AnalysisToolPak.isATPFunction(name);
  }

  static void put(
      Map<String, WorksheetFunction> all,
      WorksheetFunction function,
      String oldName,
      String newName) {
    all.put(oldName, function);
    all.put(newName, function);
  }

  /** Adds a function under one or more names, which commas divide. */
  static void define(
      Map<String, WorksheetFunction> all, String names, String kinds, WorksheetFunction.Body body) {
    for (String name : names.split(",")) {
      all.put(name, new WorksheetFunction(kinds, body));
    }
  }
}
