// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.connector.command.internal.CommandConnector;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;

/** The response y of the files protocol, read from a given output with no process started. */
final class PickedOutput {
  final SpecBuilder spec;
  final RecordingContext context;
  private final Path folder;

  /** Reads y with some keys, each followed by its value. */
  PickedOutput(Path folder, String... keys) {
    this.folder = folder;
    Map<String, Object> read = new HashMap<>();
    for (int i = 0; i < keys.length; i += 2) {
      read.put(keys[i], keys[i + 1]);
    }
    spec = new SpecBuilder(new CommandConnector(), folder);
    spec.set("protocol", "files").response("y", read);
    context = new RecordingContext(folder);
  }

  /** What a check of the study reports. */
  String faults() {
    List<Fault> faults = new ArrayList<>();
    Protocol.of(spec.build(), faults);
    return faults.isEmpty() ? "" : faults.toString();
  }

  /** The outputs of a model that printed a text, and wrote it to the file out. */
  Map<String, Double> outputs(String output) throws ModelException, IOException {
    assertEquals("", faults());
    byte[] bytes = output.getBytes(StandardCharsets.UTF_8);
    Files.write(folder.resolve("out"), bytes);
    AnswerReader reader =
        Protocol.of(spec.build(), new ArrayList<>())
            .expect(new Request(1, 1, Map.of(), folder), context);
    reader.stdout().accept(bytes, bytes.length);
    return reader.outputs();
  }

  double of(String output) throws ModelException, IOException {
    return outputs(output).get("y");
  }

  /** Reads an output that must fail the run with some words, and returns the message. */
  String refuses(String output, String words) {
    String message = assertThrows(ModelException.class, () -> of(output)).getMessage();
    assertTrue(message.contains(words), message);
    return message;
  }
}
