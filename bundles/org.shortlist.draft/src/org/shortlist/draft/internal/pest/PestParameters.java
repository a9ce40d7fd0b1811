// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.pest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.pest.PestControlFile.Row;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.table.Numbers;

/** PEST's parameters as factors, at the values that the model gets: after scale and offset. */
final class PestParameters {
  private static final List<String> COLUMNS =
      List.of(
          "parnme",
          "partrans",
          "parchglim",
          "parval1",
          "parlbnd",
          "parubnd",
          "pargp",
          "scale",
          "offset");
  private static final String TIED = "tied";

  private PestParameters() {}

  /**
   * One for each parameter. A fixed or tied one has equal levels.
   *
   * @param spread how far the levels lie from the initial value; empty for the bounds
   * @param notes is told what was assumed
   */
  static List<Factor> read(
      PestControlFile control, Optional<LevelSpread> spread, List<String> notes)
      throws InputException {
    List<Factor> factors = new ArrayList<>();
    List<String> tied = new ArrayList<>();
    for (Row row : control.rows("parameter data", COLUMNS.toArray(String[]::new))) {
      if (row.cells().size() == 2 && tied.stream().anyMatch(row.cells().get(0)::equalsIgnoreCase)) {
        // This line only names the parameter that it is tied to.
        continue;
      }
      if (row.cells().size() < COLUMNS.size() || row.cells().get(0).isEmpty()) {
        throw row.refusal(
            DraftMessages.get("pestParameters.tooFewValues"),
            DraftMessages.get("pestParameters.tooFewValues.remedy", String.join(" ", COLUMNS)));
      }
      if (cell(row, "partrans").equalsIgnoreCase(TIED)) {
        tied.add(cell(row, "parnme"));
      }
      factors.add(factor(row, spread));
    }
    if (spread.isEmpty()) {
      notes.add(DraftMessages.get("pestParameters.bounds"));
    }
    if (!tied.isEmpty()) {
      notes.add(DraftMessages.get("pestParameters.tied", tied.get(0)));
    }
    return factors;
  }

  private static Factor factor(Row row, Optional<LevelSpread> spread) throws InputException {
    String name = cell(row, "parnme");
    String kind = cell(row, "partrans").toLowerCase(Locale.ROOT);
    if (!List.of("log", "none", "fixed", TIED).contains(kind)) {
      throw row.refusal(
          DraftMessages.get("pestParameters.transformation", name, kind),
          DraftMessages.get("pestParameters.transformation.remedy"));
    }
    double value = number(row, "parval1");
    Level base = forModel(row, value);
    if (kind.equals("fixed") || kind.equals(TIED)) {
      return Factor.of(name, base, base).withGroup(cell(row, "pargp"));
    }
    double low = number(row, "parlbnd");
    double high = number(row, "parubnd");
    if (value < low || value > high) {
      throw row.refusal(
          DraftMessages.get("pestParameters.outsideBounds", name),
          DraftMessages.get("pestParameters.outsideBounds.remedy"));
    }
    if (spread.isPresent() && value != 0) {
      double[] levels = spread.get().options(List.of()).levels(value, false);
      low = Math.max(low, levels[0]);
      high = Math.min(high, levels[1]);
    }
    boolean reversed = number(row, "scale") < 0;
    Factor factor =
        Factor.of(name, forModel(row, reversed ? high : low), forModel(row, reversed ? low : high))
            .withGroup(cell(row, "pargp"));
    factor = low < value && value < high ? factor.withBase(base) : factor;
    return kind.equals("log") && factor.low().number() > 0 ? factor.withLogarithmicScale() : factor;
  }

  private static Level forModel(Row row, double value) throws InputException {
    double scaled =
        BigDecimal.valueOf(value)
            .multiply(BigDecimal.valueOf(number(row, "scale")))
            .add(BigDecimal.valueOf(number(row, "offset")))
            .doubleValue();
    if (!Double.isFinite(scaled)) {
      throw row.refusal(
          DraftMessages.get("pestParameters.tooLarge", cell(row, "parnme")),
          DraftMessages.get("pestParameters.tooLarge.remedy"));
    }
    return Level.of(scaled);
  }

  private static String cell(Row row, String column) {
    return row.cells().get(COLUMNS.indexOf(column));
  }

  private static double number(Row row, String column) throws InputException {
    String text = cell(row, column);
    return Numbers.parse(text).stream()
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow(
            () ->
                row.refusal(
                    DraftMessages.get("pestParameters.notNumber", column, text),
                    DraftMessages.get("pestParameters.notNumber.remedy")));
  }
}
