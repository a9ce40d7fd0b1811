// SPDX-License-Identifier: EPL-2.0
package org.shortlist.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.cli.internal.Cli;
import org.shortlist.engine.connector.Connector;
import org.shortlist.study.Connectors;
import org.shortlist.study.Studies;

/** What a command printed when it ran in this process, and its exit status. */
public record Console(int status, String out, String err) {
  public static Console run(Connector connector, Object... args) {
    return run(Connectors.of(List.of(connector)), args);
  }

  /** Runs a command with the built-in connectors. */
  public static Console installed(Object... args) {
    return run(Studies.connectorsOnClassPath(), args);
  }

  private static Console run(Connectors connectors, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    int status = Cli.run(words, connectors, new PrintWriter(out), new PrintWriter(err));
    return new Console(status, out.toString(), err.toString());
  }

  /** The same, once its status is known to be 0. */
  public Console finished() {
    assertEquals(0, status, err);
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The shortlist in the JSON of a run that has finished. */
  public List<String> important() {
    return finished().json().getAsJsonArray("important").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** The output on one line, since paragraphs are wrapped. */
  public String words() {
    return out.replaceAll("\\s+", " ");
  }
}
