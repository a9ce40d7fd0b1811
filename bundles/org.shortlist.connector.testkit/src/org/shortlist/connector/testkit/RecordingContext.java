// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.shortlist.engine.connector.ModelContext;

/** A context that remembers what a model tells it. Thread-safe. */
public final class RecordingContext implements ModelContext {
  private final Path outputFolder;
  private final Queue<String> lines = new ConcurrentLinkedQueue<>();
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  /** A context with an output folder that exists. */
  public RecordingContext(Path outputFolder) {
    this.outputFolder = outputFolder.toAbsolutePath();
  }

  @Override
  public Path outputFolder() {
    return outputFolder;
  }

  @Override
  public void log(String line) {
    lines.add(line);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  /** The lines logged so far. */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** The warnings so far, without repeats. */
  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }
}
