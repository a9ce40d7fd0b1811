// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** The contract, for a shell script that computes y from a, mode and the seed. */
abstract class ShellContract extends ConnectorContract {
  static final String COMPUTE =
      """
      case $mode in crash) exit 3;; slow) sleep 600;; esac
      y=$((10 * a + seed % 7))
      """;

  abstract String script();

  abstract void configure(SpecBuilder spec, Path folder) throws Exception;

  @Override
  protected Connector connector() {
    return new CommandConnector();
  }

  @Override
  protected ModelSpec study(Path folder) throws Exception {
    Files.writeString(folder.resolve("model.sh"), script());
    SpecBuilder spec =
        new SpecBuilder(connector(), folder)
            .set("command", List.of("sh", "{study_dir}/model.sh"))
            .factor("a", "1", "3")
            .factor("mode", "FIFO", "LIFO")
            .random(true);
    configure(spec, folder);
    return spec.build();
  }

  @Override
  protected Map<String, Double> expected(Request request) {
    return Map.of("y", 10 * request.level("a").number() + request.seed() % 7);
  }

  @Override
  protected Map<String, String> failingLevels() {
    return Map.of("mode", "crash");
  }

  @Override
  protected Map<String, String> slowLevels() {
    return Map.of("mode", "slow");
  }
}
