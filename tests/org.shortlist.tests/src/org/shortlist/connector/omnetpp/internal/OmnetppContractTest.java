// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.nio.file.Path;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

class OmnetppContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new OmnetppConnector();
  }

  @Override
  protected ModelSpec study(Path folder) throws Exception {
    return QueueProject.study(folder)
        .factor(QueueProject.factor("**.serviceTime", "1", "3", "exponential({}s)"))
        .factor(
            QueueProject.factor("from", "1", "2", "uniform({}s, 4s)")
                .withAttribute("parameter", "**.wait"))
        .factor(
            QueueProject.factor("to", "5", "8", "uniform(2s, {}s)")
                .withAttribute("parameter", "**.wait"))
        .factor("Net.sink.capacity", "10", "20")
        .response("busy", Map.of("scalar", "busy:mean", "take", "sum"))
        .response("first", Map.of("scalar", "busy:mean", "module", "**.queue[..0]"))
        .response("life.time:stats:max")
        .build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    double wait = (request.level("from").number() + request.level("to").number()) / 2;
    return Map.of(
        "busy",
        0.5 + request.level("**.serviceTime").number(),
        "first",
        0.5,
        "life.time:stats:max",
        2 + wait + request.level("Net.sink.capacity").number() + request.seed() % 100 / 100.0);
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("Net.sink.capacity", "-1");
  }

  @Override
  protected Map<String, String> slowLevels() {
    return Map.of("Net.sink.capacity", "-2");
  }
}
