package org.shortlist.ui.internal.widgets;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.ShortlistUi;

/**
 * Computes values for a control in the background, and delivers them on the UI thread in order.
 * Work that is overtaken before it has begun is dropped, so a slow machine shows fewer steps and
 * never falls behind.
 *
 * @param <T> what is computed
 */
public final class Latest<T> extends Job {
  /** The family of all these jobs. */
  public static final Object FAMILY = new Object();

  private final Control control;
  private final Consumer<T> receiver;
  private final AtomicReference<Optional<Supplier<T>>> next =
      new AtomicReference<>(Optional.empty());

  /** Nothing is delivered once the control has been disposed of. */
  public Latest(Control control, Consumer<T> receiver) {
    super(Messages.jobView);
    this.control = control;
    this.receiver = receiver;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /** Asks for a value. The work must touch no widget. */
  public void compute(Supplier<T> work) {
    next.set(Optional.of(work));
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    next.getAndSet(Optional.empty()).map(Supplier::get).ifPresent(this::deliver);
    return Status.OK_STATUS;
  }

  private void deliver(T value) {
    ShortlistUi.later(
        () -> {
          if (!control.isDisposed()) {
            receiver.accept(value);
          }
        });
  }
}
