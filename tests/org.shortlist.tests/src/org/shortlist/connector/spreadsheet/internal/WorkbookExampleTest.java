// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;

class WorkbookExampleTest {
  @Test
  void findsWhatDecidesTheValueOfTheWindFarm(@TempDir Path folder) throws Exception {
    Path study = Checkout.ROOT.resolve("examples/workbook/wind-farm.study");
    Console run = Console.installed("run", study, "--out", folder, "--jobs", 2, "--json");
    assertEquals(
        Set.of(
            "wind_speed",
            "market_price",
            "discount_rate",
            "turbine_cost",
            "contract_price",
            "wake_loss"),
        Set.copyOf(run.important()));
    assertTrue(run.json().getAsJsonArray("factors").size() >= 40);
    // Every formula agrees with the value that LibreOffice saved, and every factor is used.
    assertFalse(run.err().matches("(?s).*(saved value|No output depends).*"), run.err());
  }
}
