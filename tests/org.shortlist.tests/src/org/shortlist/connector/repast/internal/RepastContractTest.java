// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.nio.file.Path;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

class RepastContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new RepastConnector();
  }

  @Override
  protected ModelSpec study(Path folder) throws Exception {
    return HerdProject.study(folder)
        .factor("herd", "10", "20")
        .response("Herd Size")
        .response("mean", Map.of("column", "Herd Size", "take", "mean"))
        .response("typical", Map.of("column", "Weight", "agents", "mean"))
        .response("lightest", Map.of("column", "Weight", "agents", "sum", "take", "min"))
        .response("all", Map.of("column", "Weight", "agents", "sum", "take", "sum"))
        .build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    double first = request.level("herd").number() + 3 + request.seed() % 100 / 100.0;
    return Map.of(
        "Herd Size",
        8 * first,
        "mean",
        14 * first / 3,
        "typical",
        20.0,
        "lightest",
        10.0,
        "all",
        100.0);
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("herd", "-1");
  }

  @Override
  protected Map<String, String> slowLevels() {
    return Map.of("herd", "-2");
  }
}
