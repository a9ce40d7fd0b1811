// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.shortlist.engine.InputException;

/**
 * The OSGi service through which plug-ins start and watch screenings. To pause or cancel one, ask
 * its {@link Session}. Thread-safe.
 *
 * @noimplement Later releases may add methods.
 */
public interface ScreeningService {
  /** The connectors of this installation. */
  Connectors connectors();

  /**
   * Opens a study with what its journal already holds, and makes no run. If a session is at work on
   * the same output folder, that session is returned.
   */
  Session open(Path study, SessionOptions options) throws InputException;

  /**
   * Starts or resumes a session in the background.
   *
   * @return its progress when it stops, or the {@link InputException} that stopped it
   */
  CompletableFuture<Progress> start(Session session);

  /** The latest session opened on each output folder, oldest first. */
  List<Session> sessions();

  /** Tells a listener of every session that is opened, and of all that happens in any of them. */
  void addListener(Session.Listener listener);

  /** Stops telling it. */
  void removeListener(Session.Listener listener);
}
