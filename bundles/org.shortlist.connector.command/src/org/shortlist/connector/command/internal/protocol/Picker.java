// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.engine.connector.ModelException;

/** Finds the {@link Reduction} of one response in one run's output: at least one, or it fails. */
interface Picker extends Sink {
  /** The most of a stream that is read as one document. */
  int MAX_DOCUMENT_BYTES = 16 << 20;

  /** Picks from what it has been given as a sink, which is now complete. */
  void pickFromStream() throws ModelException;

  void pickFrom(Path file) throws ModelException;
}
