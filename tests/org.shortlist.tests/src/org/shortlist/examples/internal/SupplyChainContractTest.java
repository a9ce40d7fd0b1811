// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.examples.internal.chain.SupplyChainConnector;

class SupplyChainContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new SupplyChainConnector();
  }

  @Override
  protected ModelSpec study(Path folder) {
    return new SpecBuilder(connector(), folder)
        .factor("kitting_time", "0.9", "1.1")
        .factor("kitting_machines", "1", "2")
        .response("cost")
        .response("lead_time")
        .random(true)
        .build();
  }

  @Test
  void namesEveryFaultOfAStudy(@TempDir Path folder) {
    ModelSpec spec =
        new SpecBuilder(connector(), folder)
            .set("layout", "next")
            .set("weeks", 0L)
            .factor("tuning_time", "3", "4")
            .factor("burn_in_time", "12", "12")
            .factor("kitting_machines", "1", "2.5")
            .factor("final_test_yield", "90", "95")
            .factor("jam_time", "short", "long")
            .response("profit")
            .random(true)
            .build();
    assertEquals(
        List.of(
            "tuning_time",
            "kitting_machines",
            "final_test_yield",
            "jam_time",
            "response.profit.name",
            "model.weeks"),
        connector().check(spec).stream().map(fault -> fault.factor() + fault.key()).toList());
  }

  @Test
  void stopsWhenInterrupted(@TempDir Path folder) throws Exception {
    ModelSpec spec = study(folder);
    RunModel model = (RunModel) connector().open(spec, new RecordingContext(folder));
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, () -> model.run(new Requests(spec, folder).low(1)));
  }
}
