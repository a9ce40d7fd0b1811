package org.shortlist.ui.editor.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Does one piece of work at a time off the UI thread, and hands the result back on it. Only the
 * latest request is answered, so a slow answer never overwrites a newer one.
 */
public final class Background {
  /** The job family of all such work. */
  public static final Object FAMILY = Background.class;

  private static final Runnable NOTHING = () -> {};

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Job job;
  private volatile Runnable pending = NOTHING;
  private int latest;

  /** Names the work for the Progress view. */
  public Background(String name) {
    job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            pending.run();
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return FAMILY.equals(family);
          }
        };
    job.setSystem(true);
  }

  /** Replaces any earlier request. Call it on the UI thread. */
  public <T> void submit(long delayMillis, Supplier<T> work, Consumer<T> receiver) {
    cancel();
    int request = latest;
    pending =
        () -> {
          T result = work.get();
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (request == latest) {
                    receiver.accept(result);
                  }
                });
          }
        };
    job.schedule(delayMillis);
  }

  /** Drops the request, whether or not its work has started. */
  public void cancel() {
    latest++;
    pending = NOTHING;
    job.cancel();
  }
}
