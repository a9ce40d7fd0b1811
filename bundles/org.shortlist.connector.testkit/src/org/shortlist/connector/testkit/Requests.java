// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** Hands out runs as a study does: numbered from 1, each with a folder that does not yet exist. */
public final class Requests {
  private final ModelSpec spec;
  private final Path outputFolder;
  private int count;

  /** Runs of a study whose results go to a folder. */
  public Requests(ModelSpec spec, Path outputFolder) {
    this.spec = spec;
    this.outputFolder = outputFolder.toAbsolutePath();
  }

  /** A run with every factor low. */
  public Request low(int seed) {
    return next(seed, Factor::low);
  }

  /** A run with every factor high. */
  public Request high(int seed) {
    return next(seed, Factor::high);
  }

  /** A run with some factors at the given levels, and the others low. */
  public Request with(int seed, Map<String, String> levels) {
    return next(seed, factor -> new Level(levels.getOrDefault(factor.name(), factor.low().text())));
  }

  private Request next(int seed, Function<Factor, Level> level) {
    Map<String, Level> levels = new LinkedHashMap<>();
    spec.factors().forEach(factor -> levels.put(factor.name(), level.apply(factor)));
    count++;
    return new Request(count, seed, levels, outputFolder.resolve("runs").resolve("run " + count));
  }
}
