// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.Connectors;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;

/**
 * A study in a temporary folder, whose model sleeps and then adds up a few evenly spread factors.
 */
final class LinearStudy implements Connector, AutoCloseable {
  private final Path folder = Files.createTempDirectory("shortlist");
  private final List<String> important;
  private final long sleepMillis;

  LinearStudy(int factors, int important, long sleepMillis) throws IOException {
    this.important =
        IntStream.range(0, important).mapToObj(i -> "x" + (long) i * factors / important).toList();
    this.sleepMillis = sleepMillis;
    Files.writeString(
        folder.resolve("factors.csv"),
        IntStream.range(0, factors)
            .mapToObj(i -> "x" + i + ",0,1\n")
            .collect(Collectors.joining("", "name,low,high\n", "")));
    Files.writeString(
        folder.resolve("linear.study"),
        """
        format = 1
        factors = "factors.csv"
        response = [{ name = "y", ignore_below = 0.5 }]
        model = { connector = "linear", random = false }
        """);
  }

  Session open(int jobs) throws InputException {
    return Studies.open(
        folder.resolve("linear.study"),
        Connectors.of(List.of(this)),
        SessionOptions.DEFAULT.withJobs(jobs));
  }

  @Override
  public String id() {
    return "linear";
  }

  @Override
  public String label() {
    return "Linear";
  }

  @Override
  public String description() {
    return "Adds up a few factors.";
  }

  @Override
  public List<Setting> settings() {
    return List.of();
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    return (RunModel)
        request -> {
          Thread.sleep(sleepMillis);
          return Map.of(
              "y", important.stream().mapToDouble(name -> request.level(name).number()).sum());
        };
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(folder);
  }
}
