// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;

/**
 * Does one piece of work at a time off the UI thread, and hands the result back on it. Work that is
 * overtaken before it has begun is dropped, so a slow machine shows fewer steps and never falls
 * behind. The work must touch no widget, and all methods are for the UI thread.
 */
public final class Background {
  /** The job family of all such work. */
  public static final Object FAMILY = new Object();

  private static final Runnable NOTHING = () -> {};

  private final AtomicReference<Runnable> next = new AtomicReference<>(NOTHING);
  private final Job job;
  private int cancellations;

  /** Names the work for the Progress view. */
  public Background(String name) {
    job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            next.getAndSet(NOTHING).run();
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
          }
        };
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
  }

  /** For the work of a view's control, which is cancelled when the control is disposed of. */
  public static Background of(Control control) {
    Background background = new Background(UiMessages.get("shared.jobView"));
    control.addDisposeListener(event -> background.cancel());
    return background;
  }

  /**
   * Asks for a newer value. One under way still arrives, so a stream of requests starves nobody.
   */
  public <T> void update(Supplier<T> work, Consumer<T> receiver) {
    schedule(0, work, receiver);
  }

  /**
   * The same after a pause. The views of a running search take turns in this way, since on few
   * processors work that starts together holds up the UI thread.
   */
  public <T> void update(long delayMillis, Supplier<T> work, Consumer<T> receiver) {
    schedule(delayMillis, work, receiver);
  }

  /** Asks for a value after a pause, and drops every earlier request. */
  public <T> void replace(long delayMillis, Supplier<T> work, Consumer<T> receiver) {
    cancel();
    schedule(delayMillis, work, receiver);
  }

  /** Drops every request, whether or not its work has begun. */
  public void cancel() {
    cancellations++;
    next.set(NOTHING);
    job.cancel();
  }

  private <T> void schedule(long delayMillis, Supplier<T> work, Consumer<T> receiver) {
    int before = cancellations;
    next.set(
        () -> {
          T value = work.get();
          ShortlistUi.later(
              () -> {
                if (cancellations == before) {
                  receiver.accept(value);
                }
              });
        });
    job.schedule(delayMillis);
  }
}
