// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.study.internal.run.StudySession;

/** Reads and opens studies without Eclipse. */
public final class Studies {
  private static final int MAX_BROKEN = 100;

  private Studies() {}

  /**
   * Reads a study file and its factor table. It never starts the model.
   *
   * @throws InputException with every fault that was found
   */
  public static Study read(Path file, Connectors connectors) throws InputException {
    return StudyReader.read(file, connectors, OptionalLong.empty());
  }

  /**
   * Opens a study with what its journal already holds. It makes no run and writes no file.
   *
   * @throws InputException if the study has errors, or its journal is damaged
   */
  public static Session open(Path file, Connectors connectors, SessionOptions options)
      throws InputException {
    return new StudySession(StudyReader.read(file, connectors, options.seed()), options);
  }

  /**
   * The connectors that {@link ServiceLoader} finds.
   *
   * @param broken is told of each connector that cannot be loaded; the others still work
   */
  public static Connectors connectorsOnClassPath(Consumer<String> broken) {
    List<Connector> found = new ArrayList<>();
    Iterator<Connector> providers = ServiceLoader.load(Connector.class).iterator();
    int failures = 0;
    while (failures < MAX_BROKEN) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        broken.accept(
            StudyMessages.get("studies.brokenConnector", e.getMessage())
                + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
      }
    }
    return Connectors.of(found);
  }

  /** The connectors that {@link ServiceLoader} finds. One that cannot be loaded is logged. */
  public static Connectors connectorsOnClassPath() {
    return connectorsOnClassPath(
        message ->
            System.getLogger(Studies.class.getName()).log(System.Logger.Level.WARNING, message));
  }
}
