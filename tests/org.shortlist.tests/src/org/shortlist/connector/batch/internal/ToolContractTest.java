package org.shortlist.connector.batch.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;

class ToolContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new BatchConnector();
  }

  @Override
  protected ModelSpec study(Path folder) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Clerk.class.getName());
    return new SpecBuilder(connector(), folder)
        .set("command", command)
        .factor("a", "1.125", "3")
        .response("cost")
        .random(true)
        .build();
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
