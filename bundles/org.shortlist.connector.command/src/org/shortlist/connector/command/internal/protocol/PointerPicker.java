// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.List;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.connector.ModelException;

/** Reads a response from a JSON document, at a pointer as RFC 6901 defines it. */
final class PointerPicker extends DocumentPicker {
  private final String pointer;

  PointerPicker(String pointer, String source, Reduction values) {
    super(source, values);
    this.pointer = pointer;
  }

  @Override
  public void pickFromStream() throws ModelException {
    String text = document();
    JsonElement document;
    try {
      document = parse(text);
    } catch (ModelException e) {
      // Messages may precede the answer, which is the last line or an indented object.
      String last = JsonProtocol.lastLine(text);
      int start = text.lastIndexOf("\n{");
      document = parse(last.equals("}") && start >= 0 ? text.substring(start) : last);
    }
    pick(document);
  }

  @Override
  public void pickFrom(Path file) throws ModelException {
    pick(parse(ModelOutputs.text(file)));
  }

  private JsonElement parse(String text) throws ModelException {
    if (text.isBlank()) {
      throw new ModelException(CommandMessages.get("pointerPicker.empty", source));
    }
    try {
      return LenientJson.parse(text);
    } catch (JsonParseException e) {
      String line =
          String.valueOf(e.getMessage()).replaceFirst("(?s).*?(?: at line (\\d+)|$).*", "$1");
      throw new ModelException(
          CommandMessages.get(
              line.isEmpty() ? "pointerPicker.invalid" : "pointerPicker.invalidAt", source, line),
          e);
    }
  }

  private void pick(JsonElement document) throws ModelException {
    JsonElement at = document;
    String[] steps = pointer.split("/", -1);
    for (int i = 1; i < steps.length; i++) {
      at = step(at, steps[i].replace("~1", "/").replace("~0", "~"));
    }
    List<JsonElement> found =
        at instanceof JsonArray list && !list.isEmpty() ? list.asList() : List.of(at);
    for (JsonElement value : found) {
      values.add(() -> ModelOutputs.number(values.response(), value));
    }
  }

  private JsonElement step(JsonElement at, String name) throws ModelException {
    String there = CommandMessages.get("pointerPicker.holds.value");
    if (at instanceof JsonObject object) {
      if (object.has(name)) {
        return object.get(name);
      }
      there = ModelOutputs.list(List.copyOf(object.keySet()));
    } else if (at instanceof JsonArray list) {
      if (name.matches("\\d{1,9}") && Integer.parseInt(name) < list.size()) {
        return list.get(Integer.parseInt(name));
      }
      there = CommandMessages.get("pointerPicker.holds.list", list.size());
    }
    throw new ModelException(
        CommandMessages.get("pointerPicker.notFound", source, pointer, name, there));
  }
}
