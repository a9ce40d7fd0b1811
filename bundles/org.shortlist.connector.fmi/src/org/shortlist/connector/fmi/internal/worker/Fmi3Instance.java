// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import org.eclipse.jdt.annotation.Nullable;

/** An instance of FMI 3, without event mode or early return: it handles its events itself. */
final class Fmi3Instance extends FmuInstance {
  private static final byte FALSE = 0;
  private static final byte TRUE = 1;

  /** FMI 3's callback for messages. */
  public interface Fmi3Logger extends Callback {
    void invoke(
        @Nullable Pointer environment,
        int status,
        @Nullable Pointer category,
        @Nullable Pointer message);
  }

  // In a field, since the FMU calls back for as long as it lives.
  private final Fmi3Logger logger =
      (environment, status, category, message) ->
          log(status, message == null ? "" : message.getString(0, "UTF-8"));
  private final Memory ignored = new Memory(1);
  private final Memory terminate = new Memory(1);
  private final Memory time = new Memory(Double.BYTES);
  private final Pointer handle;

  Fmi3Instance(FmuSetup setup, NativeLibrary library) throws FmuFailure {
    super(setup, library);
    handle =
        instantiate(
            "InstantiateCoSimulation",
            text("shortlist"),
            text(setup.token()),
            text(setup.resources() + File.separator),
            FALSE,
            FALSE,
            FALSE,
            FALSE,
            null,
            0L,
            null,
            logger,
            null);
  }

  @Override
  Pointer handle() {
    return handle;
  }

  @Override
  void enterInitialization() throws FmuFailure {
    call(
        "EnterInitializationMode",
        handle,
        setup.tolerance() > 0 ? TRUE : FALSE,
        setup.tolerance(),
        setup.start(),
        TRUE,
        setup.stop());
  }

  @Override
  Reached step(double from, double size) throws FmuFailure {
    double to = from + size;
    terminate.setByte(0, FALSE);
    time.setDouble(0, to);
    int status = status("DoStep", handle, from, size, TRUE, ignored, terminate, ignored, time);
    boolean ended = terminate.getByte(0) != FALSE;
    if (status > (ended ? DISCARD : WARNING)) {
      throw stepFailure(from, status);
    }
    return new Reached(ended ? time.getDouble(0) : to, ended);
  }
}
