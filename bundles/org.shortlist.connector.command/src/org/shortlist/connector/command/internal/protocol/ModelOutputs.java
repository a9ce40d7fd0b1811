// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.Numbers;
import org.shortlist.table.TextFiles;

/** Reads numbers and files that a model wrote, and says what is wrong with them. */
final class ModelOutputs {
  /** The most numbers of a run that are stored, so that a later response costs no new runs. */
  static final int MOST_STORED = 1000;

  private static final int LISTED = 12;

  private ModelOutputs() {}

  /** A finite number. */
  static double number(String response, String text) throws ModelException {
    OptionalDouble value = Numbers.parse(text.strip());
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      return value.getAsDouble();
    }
    throw new ModelException(
        CommandMessages.get(
            "modelOutputs.unusable", response, Numbers.whyNot(RunLog.excerpt(text))));
  }

  /** A finite number. R's jsonlite wraps one in a list, and others put it in quotes. */
  static double number(String response, JsonElement value) throws ModelException {
    boolean wrapped = value.isJsonArray() && value.getAsJsonArray().size() == 1;
    JsonElement single = wrapped ? value.getAsJsonArray().get(0) : value;
    if (single.isJsonPrimitive()) {
      return number(response, single.getAsString());
    }
    throw new ModelException(
        CommandMessages.get(
            single.isJsonNull()
                ? "modelOutputs.gaveNull"
                : single.isJsonArray() ? "modelOutputs.gaveList" : "modelOutputs.gaveObject",
            response));
  }

  /** A file that the model should have written. */
  static Path file(Path folder, String name) throws ModelException {
    Path file = folder.resolve(name);
    if (Files.isRegularFile(file)) {
      return file;
    }

    try (Stream<Path> files = Files.list(folder)) {
      List<String> names = files.map(f -> String.valueOf(f.getFileName())).sorted().toList();
      throw new ModelException(
          CommandMessages.get("modelOutputs.notWrittenAmong", name, list(names)));
    } catch (IOException e) {
      throw new ModelException(CommandMessages.get("modelOutputs.notWritten", name), e);
    }
  }

  static String text(Path file) throws ModelException {
    try {
      return TextFiles.read(file);
    } catch (InputException e) {
      throw unreadable(String.valueOf(file.getFileName()), e);
    }
  }

  static ModelException unreadable(String source, InputException e) {
    Fault fault = e.faults().get(0);
    String place =
        fault.line() > 0 ? CommandMessages.get("modelOutputs.line", source, fault.line()) : source;
    return new ModelException(
        CommandMessages.get("modelOutputs.unreadable", place, fault.message()), e);
  }

  /** A few names for a message. */
  static String list(List<String> names) {
    String some =
        names.stream().limit(LISTED).map(RunLog::excerpt).collect(Collectors.joining(", "));
    return names.isEmpty() ? "nothing" : names.size() > LISTED ? some + ", ..." : some;
  }
}
