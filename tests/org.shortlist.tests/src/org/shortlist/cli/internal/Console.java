package org.shortlist.cli.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.engine.connector.Connector;
import org.shortlist.study.Connectors;
import org.shortlist.study.Studies;

/** What a command printed, and its exit status. */
record Console(int status, String out, String err) {
  static Console run(Connector connector, Object... args) {
    return run(Connectors.of(List.of(connector)), args);
  }

  static Console installed(Object... args) {
    return run(Studies.connectorsOnClassPath(), args);
  }

  private static Console run(Connectors connectors, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            Stream.of(args).map(Object::toString).toArray(String[]::new),
            connectors,
            new PrintWriter(out),
            new PrintWriter(err));
    return new Console(status, out.toString(), err.toString());
  }

  /** The command line as a process of its own. */
  static ProcessBuilder process(Object... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command);
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The output on one line, since paragraphs are wrapped. */
  String words() {
    return out.replaceAll("\\s+", " ");
  }
}
