// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/** A study of the response y in a folder with spaces, whose model is a shell script. */
final class ShellStudy {
  final Connector connector;
  final Path folder;
  final SpecBuilder spec;
  final RecordingContext context;
  Request last;
  private Requests requests;

  ShellStudy(Path temp) throws IOException {
    this(temp, new CommandConnector());
  }

  ShellStudy(Path temp, Connector connector) throws IOException {
    this.connector = connector;
    folder = Files.createDirectories(temp.resolve("Ann's study"));
    context = new RecordingContext(Files.createDirectories(temp.resolve("the results")));
    spec = new SpecBuilder(connector, folder).response("y");
    script("");
  }

  /** Sets the model, which finds the study's folder in $STUDY. */
  ShellStudy script(String text) throws IOException {
    write("model.sh", "STUDY=$(dirname \"$0\")\n" + text + "\n");
    return set("command", List.of("sh", "{study_dir}/model.sh"));
  }

  ShellStudy set(String key, Object value) {
    spec.set(key, value);
    return this;
  }

  /** Switches to the files protocol, with keys and values for reading y. */
  ShellStudy read(Map<String, Object> keys) {
    spec.set("protocol", "files").response("y", keys);
    return this;
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes the study as files, with one row of factors and further keys under [model]. */
  Path study(String factor, String model) throws IOException {
    write("factors.csv", "name,low,high\n" + factor + "\n");
    return write(
        "s.study",
        """
        format = 1
        factors = "factors.csv"
        [[response]]
        name = "y"
        ignore_below = 0.5
        [model]
        connector = "command"
        random = false
        """
            + model);
  }

  Request next() {
    return next(Map.of());
  }

  Request next(Map<String, String> levels) {
    if (requests == null) {
      requests = new Requests(spec.build(), context.outputFolder());
    }
    last = requests.with(77, levels);
    return last;
  }

  RunModel open() throws Exception {
    assertEquals(List.of(), connector.check(spec.build()).stream().filter(Fault::isError).toList());
    return (RunModel) connector.open(spec.build(), context);
  }

  Map<String, Double> outputs() throws Exception {
    try (RunModel model = open()) {
      return model.run(next());
    }
  }

  double run() throws Exception {
    return outputs().get("y");
  }

  /** Makes a run that must fail with these words, and leave a log. */
  void fails(String... words) {
    mentions(assertThrows(ModelException.class, this::run).getMessage(), words);
    assertTrue(Files.exists(last.log()), "The log is kept");
  }

  /** Everything that a check reports, a line for each fault. */
  String faults() {
    return connector.check(spec.build()).stream()
        .map(f -> (f.isError() ? "error " : "warning ") + f.key() + f.factor() + ": " + f)
        .collect(Collectors.joining("\n"));
  }

  /**
   * The processes whose numbers the script has appended to the file pids, once there are so many.
   */
  List<ProcessHandle> processes(int count) throws Exception {
    Path file = folder.resolve("pids");
    await(() -> Files.exists(file) && Files.readAllLines(file).size() >= count);
    return Files.readAllLines(file).stream()
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .toList();
  }

  /** A zombie has no command any more. */
  static boolean isGone(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  static void mentions(String text, String... words) {
    for (String word : words) {
      assertTrue(text.contains(word), () -> "Expected \"" + word + "\" in: " + text);
    }
  }

  static void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < end, "Waited in vain");
      Thread.sleep(20);
    }
  }
}
