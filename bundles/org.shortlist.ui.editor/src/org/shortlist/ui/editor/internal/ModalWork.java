// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.shortlist.ui.internal.ShortlistUi;

/** Work that the user waits for. It runs off the UI thread, and its failure is shown. */
public final class ModalWork {
  private static final int POLL_MILLIS = 50;

  private ModalWork() {}

  /** Does work that changes nothing, so it can be cancelled; empty if it was, or if it failed. */
  public static <T> Optional<T> read(IRunnableContext context, String title, Callable<T> work) {
    return await(context, true, title, work);
  }

  /** Does work that must not be left half done; empty if it failed. */
  public static <T> Optional<T> write(IRunnableContext context, String title, Callable<T> work) {
    return await(context, false, title, work);
  }

  private static <T> Optional<T> await(
      IRunnableContext context, boolean cancellable, String title, Callable<T> work) {
    FutureTask<Optional<T>> task = new FutureTask<>(() -> Optional.of(work.call()));
    try {
      context.run(
          true,
          cancellable,
          monitor -> {
            monitor.beginTask(title, IProgressMonitor.UNKNOWN);
            Thread worker = new Thread(task, title);
            worker.start();
            while (!task.isDone()) {
              worker.join(POLL_MILLIS);
              if (cancellable && monitor.isCanceled()) {
                task.cancel(true);
              }
            }
          });
      return task.isCancelled() ? Optional.empty() : task.get();
    } catch (InvocationTargetException | ExecutionException failed) {
      ShortlistUi.showError(title, failed.getCause() instanceof Exception cause ? cause : failed);
      return Optional.empty();
    } catch (InterruptedException cancelled) {
      task.cancel(true);
      return Optional.empty();
    }
  }
}
