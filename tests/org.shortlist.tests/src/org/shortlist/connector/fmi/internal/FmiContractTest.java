// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.nio.file.Path;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.testing.Fmus;

class FmiContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new FmiConnector();
  }

  @Override
  protected ModelSpec study(Path folder) throws Exception {
    Fmus.decay(3).write(folder.resolve("decay.fmu"));
    return new SpecBuilder(connector(), folder)
        .set("fmu", "decay.fmu")
        .set("seed_parameter", "draw")
        .random(true)
        .factor("k", "0.5", "1.0")
        .factor("fault", "0", "0")
        .response("x")
        .response("y")
        .build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    double x = Math.pow(1 - request.level("k").number() / 10, 10);
    return Map.of("x", x, "y", x + request.seed() % 1000 / 1000.0);
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("fault", "1");
  }

  @Override
  protected Map<String, String> slowLevels() {
    return Map.of("fault", "2");
  }
}
