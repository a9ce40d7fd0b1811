package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;

/** The catalogue of functions. It only reads POI's, so other users of POI see no change. */
public final class Functions {
  /** Parameters that POI does not describe, or describes otherwise than Excel treats them. */
  private static final Map<String, String> KINDS = new HashMap<>();

  private static final Map<String, WorksheetFunction> ALL = new HashMap<>();

  /** These need more of a workbook than their arguments. */
  private static final Set<String> WITHHELD = Set.of("SHEET", "AREAS", "RAND", "NOW", "TODAY");

  static {
    describe("VRVV", "VLOOKUP", "HLOOKUP");
    describe("VRV", "MATCH", "RANK");
    describe("AVVV", "INDEX");
    describe("VAA", "LOOKUP");
    describe("VAARVV", "XLOOKUP");
    describe("VAVV", "XMATCH");
    describe("RV", "COUNTIFS");
    describe("RRV", "SUMIFS");

    describe("VVRR", "TEXTJOIN", "NETWORKDAYS", "WORKDAY");
    describe("VVVR", "WORKDAY.INTL");
    describe("VAA", "FORECAST.LINEAR");
    describe("A", "COVARIANCE.P", "COVARIANCE.S");
    describe("R", "CONCAT", "GCD", "LCM", "STDEV.P", "STDEV.S", "VAR.P", "VAR.S");

    FunctionEval.getSupportedFunctionNames().forEach(Functions::addBuiltIn);
    AnalysisToolPak.getSupportedFunctionNames().forEach(Functions::addFromToolPak);
    ALL.keySet().removeAll(WITHHELD);
    ALL.put("RANK.EQ", ALL.get("RANK"));
    ALL.put("MODE.SNGL", ALL.get("MODE"));
    Operators.addTo(ALL);
    Logic.addTo(ALL);
    ContinuousDistributions.addTo(ALL);
    DiscreteDistributions.addTo(ALL);
    Summaries.addTo(ALL);
    Selections.addTo(ALL);
    Finance.addTo(ALL);
  }

  private Functions() {}

  /** The function of a name in upper case, or the operator of a symbol. */
  public static Optional<WorksheetFunction> named(String name) {
    return ALL.containsKey(name) ? Optional.of(ALL.get(name)) : Optional.empty();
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

  private static void describe(String kinds, String... names) {
    for (String name : names) {
      KINDS.put(name, kinds);
    }
  }

  private static void addBuiltIn(String name) {
    FunctionMetadata metadata = FunctionMetadataRegistry.getFunctionByName(name);
    if (metadata == null
        || metadata.getIndex() == FunctionMetadataRegistry.FUNCTION_INDEX_INDIRECT) {
      return;
    }
    StringBuilder kinds = new StringBuilder();
    for (byte code : metadata.getParameterClassCodes()) {
      kinds.append(
          switch (code) {
            case Ptg.CLASS_REF -> WorksheetFunction.REFERENCE;
            case Ptg.CLASS_ARRAY -> WorksheetFunction.ARRAY;
            default -> WorksheetFunction.VALUE;
          });
    }
    // In POI's descriptions only the last kind repeats.
    kinds.append(kinds.isEmpty() ? WorksheetFunction.VALUE : kinds.charAt(kinds.length() - 1));
    WorksheetFunction.Body body = FunctionEval.getBasicFunction(metadata.getIndex())::evaluate;
    ALL.put(name, new WorksheetFunction(KINDS.getOrDefault(name, kinds.toString()), body));
  }

  private static void addFromToolPak(String name) {
    FreeRefFunction function = AnalysisToolPak.instance.findFunction(name);
    WorksheetFunction.Body body =
        (arguments, row, column) ->
            function.evaluate(
                arguments, new OperationEvaluationContext(null, null, 0, row, column, null));
    ALL.putIfAbsent(name, new WorksheetFunction(KINDS.getOrDefault(name, "V"), body));
  }
}
