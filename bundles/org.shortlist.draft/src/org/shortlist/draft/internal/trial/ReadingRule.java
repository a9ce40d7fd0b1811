// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Settings;

/**
 * How to read one number of a model's output in every run.
 *
 * @param name a name for the response
 * @param settings its keys under {@code [model.read.NAME]}
 * @param value what it read in the trial
 * @param line the line in which it read that
 * @param notes what the user should know about the choice
 */
public record ReadingRule(
    String name, Settings settings, double value, String line, List<String> notes) {
  private static final String RESPONSE = DraftMessages.get("readingRule.theResponse");
  private static final int CHUNK = 1 << 16;

  /** The stream or file that it reads. */
  public String source() {
    return settings.text(CommandKeys.FROM);
  }

  /** What the connector's own readers make of a text under some keys; empty if they fail. */
  static OptionalDouble read(Map<String, Object> keys, String text) {
    Map<String, Object> fromStream = new LinkedHashMap<>(keys);
    fromStream.put(CommandKeys.FROM, ModelOutput.STDOUT);
    AnswerReader reader = reader(new Settings(fromStream), Path.of(""));
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    byte[] chunk = new byte[CHUNK];
    for (int at = 0; at < bytes.length; at += CHUNK) {
      int length = Math.min(CHUNK, bytes.length - at);
      System.arraycopy(bytes, at, chunk, 0, length);
      reader.stdout().accept(chunk, length);
    }
    try {
      return OptionalDouble.of(reader.outputs().get(RESPONSE));
    } catch (ModelException unreadable) {
      return OptionalDouble.empty();
    }
  }

  /** The connector's reader for a run in a folder. */
  static AnswerReader reader(Settings read, Path folder) {
    Settings model =
        Settings.of(CommandKeys.MODEL, Map.of(CommandKeys.PROTOCOL, CommandKeys.FILES));
    ModelSpec spec =
        new ModelSpec(
            folder, model, List.of(), Map.of(RESPONSE, read), false, Template.LAYOUTS_SINCE);
    List<Fault> faults = new ArrayList<>();
    Protocol protocol = Protocol.of(spec, faults);
    if (faults.stream().anyMatch(Fault::isError)) {
      return new AnswerReader(
          (bytes, length) -> {},
          (bytes, length) -> {},
          () -> {
            throw new ModelException(faults.get(0).message());
          });
    }
    return protocol.expect(new Request(1, 1, Map.of(), folder), new Unwatched(folder));
  }

  /** A trial has no result to add warnings to. */
  private record Unwatched(Path outputFolder) implements ModelContext {
    @Override
    public void log(String line) {}

    @Override
    public void warn(String message) {}
  }
}
