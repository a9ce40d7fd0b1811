// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.ScreeningService;
import org.shortlist.study.internal.read.FaultCauses;

/** The plug-in's names, its service and its log. */
public final class ShortlistCore {
  /** The bundle's name. */
  public static final String ID = "org.shortlist.core";

  /** The ending of a study file. */
  public static final String STUDY_EXTENSION = "study";

  private ShortlistCore() {}

  /** The service that other plug-ins get from the OSGi registry. */
  public static ScreeningService service() {
    BundleContext context = FrameworkUtil.getBundle(ShortlistCore.class).getBundleContext();
    ServiceReference<ScreeningService> reference =
        context.getServiceReference(ScreeningService.class);
    if (reference == null) {
      throw new IllegalStateException("The Declarative Services runtime is not started");
    }
    return context.getService(reference);
  }

  /** Logs a failure that is no fault of the user's. */
  public static void log(String message, Throwable cause) {
    Platform.getLog(ShortlistCore.class).error(message, cause);
  }

  /** A failure as the platform shows it, with a child for each fault if there are several. */
  public static IStatus status(Exception failure) {
    if (failure instanceof CoreException core) {
      return core.getStatus();
    }
    if (failure instanceof InputException input && input.faults().size() > 1) {
      IStatus[] faults =
          FaultCauses.fold(input.faults()).stream()
              .map(
                  fault ->
                      new Status(
                          fault.isError() ? IStatus.ERROR : IStatus.WARNING, ID, fault.toString()))
              .toArray(IStatus[]::new);
      return new MultiStatus(
          ID, 0, faults, CoreMessages.get("shortlistCore.severalFaults", faults.length), null);
    }
    return failure instanceof InputException || failure instanceof ModelException
        ? Status.error(failure.getMessage())
        : Status.error(failure.toString(), failure);
  }
}
