package org.shortlist.ui.editor.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.PlatformUI;
import org.shortlist.ui.internal.ShortlistUi;

/** Work that the user waits for. It runs off the UI thread, and its failure is shown. */
public final class Work {
  private Work() {}

  /** Works behind the workbench's progress dialog; empty if the work failed. */
  public static <T> Optional<T> await(String title, Callable<T> work) {
    return await(PlatformUI.getWorkbench().getProgressService(), title, work);
  }

  /** Works behind a wizard's progress bar; empty if the work failed. */
  public static <T> Optional<T> await(IRunnableContext context, String title, Callable<T> work) {
    List<T> result = new ArrayList<>();
    try {
      context.run(
          true,
          false,
          monitor -> {
            monitor.beginTask(title, IProgressMonitor.UNKNOWN);
            try {
              result.add(work.call());
            } catch (Exception failed) {
              throw new InvocationTargetException(failed);
            }
          });
    } catch (InvocationTargetException failed) {
      ShortlistUi.showError(title, failed.getCause() instanceof Exception cause ? cause : failed);
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.stream().findFirst();
  }
}
