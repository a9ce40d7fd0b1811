// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

class ManualContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new BatchConnector();
  }

  @Override
  protected ModelSpec study(Path folder) {
    return new SpecBuilder(connector(), folder)
        .set("format", "xlsx")
        .factor("a", "1.125", "3.0")
        .factor("Işık", "FIFO", "=LIFO")
        .response("cost")
        .random(true)
        .build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    return Map.of("cost", 10 * request.level("a").number() + request.seed() % 7);
  }

  @Override
  protected void answer(Path outputFolder, List<Request> open) throws Exception {
    Clerk.fill(outputFolder.resolve("scenarios.xlsx"), Clerk::cost);
  }
}
