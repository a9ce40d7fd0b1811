// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;

/** An instance of FMI 2. */
final class Fmi2Instance extends FmuInstance {
  private static final int CO_SIMULATION = 1;
  private static final int CALLBACKS = 5;
  private static final int LAST_SUCCESSFUL_TIME = 2;
  private static final int TERMINATED = 3;
  private static final int FALSE = 0;
  private static final int TRUE = 1;

  // In fields, since the FMU calls back for as long as it lives.
  private final Fmi2Logger logger = Fmi2Logger.to(this::log);
  private final Memory callbacks = new Memory((long) CALLBACKS * Native.POINTER_SIZE);
  private final Pointer handle;

  Fmi2Instance(FmuSetup setup, NativeLibrary library) throws FmuFailure {
    super(setup, library);
    NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
    callbacks.clear();
    callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger));
    callbacks.setPointer(Native.POINTER_SIZE, c.getFunction("calloc"));
    callbacks.setPointer(2L * Native.POINTER_SIZE, c.getFunction("free"));
    String resources = Path.of(setup.resources()).toUri().toASCIIString().replaceFirst("/$", "");
    handle =
        instantiate(
            "Instantiate",
            text("shortlist"),
            CO_SIMULATION,
            text(setup.token()),
            text(resources),
            callbacks,
            FALSE,
            FALSE);
    // Before any value is set: 20-sim's FMUs go back to their start values here.
    call(
        "SetupExperiment",
        handle,
        setup.tolerance() > 0 ? TRUE : FALSE,
        setup.tolerance(),
        setup.start(),
        TRUE,
        setup.stop());
  }

  @Override
  Pointer handle() {
    return handle;
  }

  @Override
  void enterInitialization() throws FmuFailure {
    call("EnterInitializationMode", handle);
  }

  @Override
  Reached step(double from, double size) throws FmuFailure {
    double to = from + size;
    int status = status("DoStep", handle, from, size, TRUE);
    if (status <= WARNING) {
      return new Reached(to, false);
    }
    int[] terminated = {FALSE};
    if (status != DISCARD
        || status("GetBooleanStatus", handle, TERMINATED, terminated) > WARNING
        || terminated[0] == FALSE) {
      throw stepFailure(from, status);
    }
    double[] time = {to};
    status("GetRealStatus", handle, LAST_SUCCESSFUL_TIME, time);
    return new Reached(time[0], true);
  }
}
