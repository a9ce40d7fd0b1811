// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.testing.Jvm;

class ToolContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new BatchConnector();
  }

  @Override
  protected ModelSpec study(Path folder) {
    return study(folder, List.of()).build();
  }

  @Test
  void takesResultsFromAnotherFileAndKeepsToTheTimeout(@TempDir Path folder) throws Exception {
    ModelSpec spec = study(folder, List.of("{sheet}", "{results}")).build();
    Requests requests = new Requests(spec, folder);
    RecordingReceiver results = new RecordingReceiver();
    Request quick = requests.high(7);
    run(spec, quick, results);
    assertEquals(Map.of("cost", 30.0), results.outputs().get(quick.number()));

    Request slow = requests.with(7, slowLevels());
    run(study(folder, List.of()).set("timeout", 0.2).build(), slow, results);
    assertEquals(Set.of(slow.number()), results.failures().keySet());
  }

  private void run(ModelSpec spec, Request request, RecordingReceiver results) throws Exception {
    BatchModel model =
        (BatchModel) connector().open(spec, new RecordingContext(spec.studyFolder()));
    model.run(List.of(request), results);
  }

  private SpecBuilder study(Path folder, List<String> arguments) {
    List<String> command = Jvm.command(Clerk.class.getName());
    return new SpecBuilder(connector(), folder)
        .set("command", Stream.concat(command.stream(), arguments.stream()).toList())
        .factor("a", "1.125", "3")
        .response("cost")
        .random(true);
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("a", "-1");
  }

  @Override
  protected Map<String, String> slowLevels() {
    return Map.of("a", "9999");
  }
}
