// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;

/**
 * What a study offers its open model. Thread-safe.
 *
 * @noimplement Later releases may add methods.
 */
public interface ModelContext {
  /** The study's output folder, absolute. It exists, and outlasts a restart. */
  Path outputFolder();

  /** Shows a line of the model's own output to a user who is watching. */
  void log(String line);

  /** Adds a warning to the result. Repeats are dropped. */
  void warn(String message);
}
