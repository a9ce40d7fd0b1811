// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.nio.file.Path;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

class SpreadsheetContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new SpreadsheetConnector();
  }

  @Override
  protected ModelSpec study(Path folder) throws Exception {
    return new TestBook()
        .put(
            "A1", 2, "FIFO", "=12/width+IF(rule=\"FIFO\",0,100)", "=A3+_xlfn.GAMMA.INV(RAND(),2,3)")
        .name("width", "Model!$A$1")
        .name("rule", "Model!$A$2")
        .name("plain", "Model!$A$3")
        .study(folder, "Model!A4")
        .factor("width", "1.5", "3")
        .factor("rule", "FIFO", "LIFO")
        .response("plain")
        .random(true)
        .build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    return Map.of(
        "plain",
        12 / request.level("width").number()
            + (request.level("rule").text().equals("FIFO") ? 0 : 100));
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("width", "0");
  }
}
