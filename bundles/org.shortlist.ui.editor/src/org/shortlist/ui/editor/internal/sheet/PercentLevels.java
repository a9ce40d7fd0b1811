// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shortlist.ui.editor.internal.EditorMessages;

/** Sets factors' levels to a percentage below and above their usual values. */
public final class PercentLevels {
  private PercentLevels() {}

  /**
   * Writes {@code -p%} and {@code +p%}. A factor with no base gets the middle of its levels as one,
   * and levels that ran downwards still do, so that the sign stays true.
   */
  public static SheetChange around(FactorSheet original, List<Integer> chosen, BigDecimal percent) {
    FactorSheet sheet = original.withColumn("low").withColumn("high").withColumn("base");
    int low = sheet.column("low");
    int high = sheet.column("high");
    int base = sheet.column("base");
    Decimals decimals = Decimals.of(sheet);
    String size = decimals.write(percent.stripTrailingZeros().toPlainString()) + "%";
    List<List<String>> rows = new ArrayList<>(sheet.rows());
    int skipped = 0;
    for (int row : chosen) {
      Optional<BigDecimal> from = decimals.read(sheet.cell(row, low));
      Optional<BigDecimal> to = decimals.read(sheet.cell(row, high));
      String usual = sheet.cell(row, base);
      if (usual.isEmpty()) {
        usual = middle(from, to).map(BigDecimal::toPlainString).map(decimals::write).orElse("");
      }
      if (decimals.read(usual).filter(value -> value.signum() != 0).isEmpty()) {
        skipped++;
        continue;
      }
      boolean falls =
          from.isPresent() && to.isPresent()
              ? from.get().compareTo(to.get()) > 0
              : sheet.cell(row, high).matches("-.*%");
      List<String> cells = FactorSheet.put(rows.get(row), base, usual);
      cells = FactorSheet.put(cells, low, (falls ? "+" : "-") + size);
      rows.set(row, FactorSheet.put(cells, high, (falls ? "-" : "+") + size));
    }
    return new SheetChange(
        skipped == chosen.size() ? original : new FactorSheet(sheet.header(), rows),
        chosen,
        skipped == 0 ? "" : EditorMessages.get("percent.skipped", skipped));
  }

  private static Optional<BigDecimal> middle(Optional<BigDecimal> from, Optional<BigDecimal> to) {
    return from.isPresent() && to.isPresent()
        ? Optional.of(from.get().add(to.get()).divide(BigDecimal.valueOf(2)))
        : from.or(() -> to);
  }
}
