// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.Map;
import org.shortlist.engine.Level;

/**
 * A run as a model sees it. Shortlist creates it; its map is not copied, and must not be changed.
 *
 * @param number identifies the run within its output folder, from 1
 * @param seed from 1 to 2^31 - 1; the same levels and seed must give the same outputs
 * @param levels every factor's level by name, in the order of the factor table
 * @param folder an absolute path for this run alone, which the model creates if it needs one. It is
 *     deleted when the run has succeeded, and kept when it has failed
 */
public record Request(int number, int seed, Map<String, Level> levels, Path folder) {
  /** Where a model leaves its messages, for the user to read after a failure. */
  public Path log() {
    return folder.resolve("model.log");
  }

  /**
   * One factor's level.
   *
   * @throws IllegalArgumentException if the study has no such factor
   */
  public Level level(String factor) {
    if (!levels.containsKey(factor)) {
      throw new IllegalArgumentException("The study has no factor named " + factor);
    }
    return levels.get(factor);
  }
}
