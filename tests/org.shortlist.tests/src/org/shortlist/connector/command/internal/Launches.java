package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shortlist.cli.internal.Cli;
import org.shortlist.study.Connectors;

/** Shortlist's command line, in this process or in another. */
final class Launches {
  static final Path ROOT = Path.of(System.getProperty("shortlist.root"));

  private Launches() {}

  /** Runs a study that must finish, and returns its result. */
  static JsonObject screen(Path study, Connectors connectors, String... options) {
    List<String> arguments = new ArrayList<>(List.of("run", study.toString(), "--json"));
    arguments.addAll(List.of(options));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            arguments.toArray(String[]::new),
            connectors,
            new PrintWriter(out),
            new PrintWriter(err));
    assertEquals(0, status, err.toString());
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  static Set<String> important(JsonObject result) {
    return result.getAsJsonArray("important").asList().stream()
        .map(name -> name.getAsString())
        .collect(Collectors.toSet());
  }

  /** Starts Shortlist as the leader of a process group, as a terminal's shell does. */
  static Process start(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "setsid",
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.shortlist.cli.internal.Main"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    return builder.redirectOutput(folder.resolve("shortlist.txt").toFile()).start();
  }

  static String output(Path folder) throws IOException {
    return Files.readString(folder.resolve("shortlist.txt"));
  }
}
