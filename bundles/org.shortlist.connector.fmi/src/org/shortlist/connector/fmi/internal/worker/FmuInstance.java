// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.fmi.internal.FmiMessages;

/**
 * One instance of an FMU for co-simulation. The two versions of the standard share its life: set
 * values, initialise, step, read.
 */
abstract class FmuInstance {
  static final int WARNING = 1;
  static final int DISCARD = 2;

  private static final List<String> STATUSES =
      List.of("OK", "warning", "discard", "error", "fatal", "pending");

  final FmuSetup setup;
  private final NativeLibrary library;
  private final Map<String, Function> functions = new HashMap<>();
  private final Memory reference = new Memory(Integer.BYTES);
  private Memory values = new Memory(Long.BYTES);

  /** FMI asks that a string outlive only the call, but some FMUs keep the pointer. */
  private final List<Memory> strings = new ArrayList<>();

  private volatile String complaint = "";

  /** Where a step ended, and whether the FMU asked to go no further. */
  record Reached(double time, boolean ended) {}

  FmuInstance(FmuSetup setup, NativeLibrary library) {
    this.setup = setup;
    this.library = library;
  }

  abstract Pointer handle();

  abstract void enterInitialization() throws FmuFailure;

  abstract Reached step(double from, double size) throws FmuFailure;

  void exitInitialization() throws FmuFailure {
    call("ExitInitializationMode", handle());
  }

  /** Ends a run that has succeeded. Its outputs are read by now, so a refusal changes nothing. */
  void free() throws FmuFailure {
    status("Terminate", handle());
    function("FreeInstance").invokeVoid(new Object[] {handle()});
  }

  void set(FmuJob.Assignment assignment) throws FmuFailure {
    ValueSlot slot = assignment.slot();
    makeRoom(slot);
    for (int i = 0; i < slot.size(); i++) {
      String value = assignment.values().get(i);
      if (slot.type() == ValueType.STRING) {
        Memory text = text(value);
        values.setPointer((long) i * slot.type().bytes(), text);
      } else {
        slot.type().write(values, i, value);
      }
    }
    int status = transfer("Set", slot);
    if (status > WARNING) {
      throw failure(
          FmiMessages.get(
              "fmuInstance.setRefused", assignment.name(), String.join(" ", assignment.values())));
    }
  }

  /** A variable's values as C holds them, until the next call. */
  Pointer get(ValueSlot slot, String name) throws FmuFailure {
    makeRoom(slot);
    if (transfer("Get", slot) > WARNING) {
      throw failure(FmiMessages.get("fmuInstance.getRefused", name));
    }
    return values;
  }

  private void makeRoom(ValueSlot slot) {
    long bytes = (long) slot.size() * slot.type().bytes();
    if (bytes > values.size()) {
      values = new Memory(bytes);
    }
  }

  private int transfer(String verb, ValueSlot slot) throws FmuFailure {
    reference.setInt(0, slot.reference());
    String name = verb + slot.type().spelling();
    return setup.version() == 2
        ? status(name, handle(), reference, 1L, values)
        : status(name, handle(), reference, 1L, values, (long) slot.size());
  }

  /** A string in UTF-8 that lasts as long as the instance. */
  final Memory text(String value) {
    byte[] bytes = (value + '\0').getBytes(StandardCharsets.UTF_8);
    Memory memory = new Memory(bytes.length);
    memory.write(0, bytes, 0, bytes.length);
    strings.add(memory);
    return memory;
  }

  final Pointer instantiate(String name, @Nullable Object... arguments) throws FmuFailure {
    Pointer handle = function(name).invokePointer(arguments);
    if (handle == null) {
      throw failure(FmiMessages.get("fmuInstance.startRefused"));
    }
    return handle;
  }

  final void call(String name, Object... arguments) throws FmuFailure {
    int status = status(name, arguments);
    if (status > WARNING) {
      throw failure(FmiMessages.get("fmuInstance.initialisationFailed", answer(name, status)));
    }
  }

  final int status(String name, Object... arguments) throws FmuFailure {
    return function(name).invokeInt(arguments);
  }

  final FmuFailure stepFailure(double time, int status) {
    return failure(
        FmiMessages.get("fmuInstance.stepFailed", (float) time, answer("DoStep", status)));
  }

  /** Takes a message of the FMU's. */
  final void log(int status, String message) {
    System.err.println(message);
    if (status >= WARNING) {
      complaint = message.strip();
    }
  }

  private String answer(String name, int status) {
    return FmiMessages.get(
        "fmuInstance.returned",
        setup.version(),
        name,
        status < STATUSES.size() ? STATUSES.get(status) : String.valueOf(status));
  }

  private FmuFailure failure(String message) {
    return new FmuFailure(
        complaint.isEmpty()
            ? message
            : FmiMessages.get("fmuInstance.withComplaint", message, complaint));
  }

  private Function function(String name) throws FmuFailure {
    try {
      return functions.computeIfAbsent(
          name, key -> library.getFunction("fmi" + setup.version() + key));
    } catch (UnsatisfiedLinkError e) {
      throw new FmuFailure(FmiMessages.get("fmuInstance.lacksFunction", setup.version(), name));
    }
  }
}
