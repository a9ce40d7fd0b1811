// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;

/**
 * A {@link Program} that goes on while its connector does other things, such as a worker that makes
 * many runs. Its input is closed, so the two talk through files.
 *
 * @since 1.1
 */
public final class RunningProgram implements AutoCloseable {
  private final Thread keeper;
  private volatile Optional<ModelException> failure = Optional.empty();

  /** Starts a program, with the arguments of {@link Program#run} and no timeout. */
  public RunningProgram(
      Program program, Map<String, String> values, Path folder, Path log, ModelContext context) {
    keeper =
        new Thread(
            () -> {
              try {
                program.run(values, folder, log, OptionalDouble.empty(), context);
              } catch (ModelException e) {
                failure = Optional.of(e);
              } catch (InterruptedException e) {
                return; // It was closed, and has been ended.
              }
            },
            "Shortlist running program");
    keeper.setDaemon(true);
    keeper.start();
  }

  /** Whether it has exited, or could not be started. */
  public boolean hasEnded() {
    return !keeper.isAlive();
  }

  /** Waits at most so many milliseconds, above 0, for it to end. */
  public void await(long millis) throws InterruptedException {
    keeper.join(millis);
  }

  /** Why it failed, once it has ended; empty if its status was 0. */
  public Optional<ModelException> failure() {
    return failure;
  }

  /** Ends it and all that it started. An interrupt does not cut this short. */
  @Override
  public void close() {
    keeper.interrupt();
    boolean interrupted = false;
    while (keeper.isAlive()) {
      try {
        keeper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
