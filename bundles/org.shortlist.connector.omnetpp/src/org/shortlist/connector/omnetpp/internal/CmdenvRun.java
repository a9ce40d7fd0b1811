// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.connector.command.Program;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.Numbers;
import org.shortlist.table.SafeFiles;

/**
 * Starts the simulation for one run. Its settings go in an ini file that comes before the user's.
 */
final class CmdenvRun {
  private static final String SCALARS = "run.sca";
  private static final String CONSOLE = "console.txt";
  private static final Pattern CUT_SHORT =
      Pattern.compile("(?i)CPU time limit|Real.?time limit|interrupt|SIG(INT|TERM)");
  private static final Pattern TIME = Pattern.compile("t=([\\d.]+)s");

  /** Some releases take these only in the section General, but all take them as arguments. */
  private static final List<String> GLOBAL_OPTIONS =
      List.of(
          "--debug-on-errors=false",
          "--fname-append-host=false",
          "--outputscalarmanager-class=omnetpp::envir::OmnetppOutputScalarManager");

  private final ModelSpec spec;
  private final Path ini;

  /**
   * A run that exited with status 0.
   *
   * @param ending the line in which OMNeT++ says why and when it ended
   */
  record Outcome(ScalarFile results, String ending) {
    /** Such a run still writes scalars that look complete. */
    boolean isCutShort() {
      return ending.isEmpty() || CUT_SHORT.matcher(ending).find();
    }

    double seconds() {
      return TIME.matcher(ending)
          .results()
          .mapToDouble(time -> Numbers.parse(time.group(1)).orElse(0))
          .findFirst()
          .orElse(0);
    }
  }

  CmdenvRun(ModelSpec spec) {
    this.spec = spec;
    ini = OmnetppConnector.ini(spec);
  }

  /** Runs with some more entries, which win over the user's, and writes only into a folder. */
  Outcome run(Map<String, String> entries, Path folder, Path log, Consumer<String> watcher)
      throws ModelException, InterruptedException {
    Settings settings = spec.settings();
    List<String> command = new ArrayList<>(settings.list(OmnetppConnector.COMMAND));
    command.addAll(
        List.of(
            "-u",
            "Cmdenv",
            "-c",
            settings.text(OmnetppConnector.CONFIG),
            "-r",
            Long.toString(settings.integer(OmnetppConnector.RUN)),
            "-f",
            "{ours}",
            "-f",
            "{theirs}"));
    command.addAll(GLOBAL_OPTIONS);
    OptionalDouble timeout =
        settings.has(OmnetppConnector.TIMEOUT)
            ? OptionalDouble.of(settings.number(OmnetppConnector.TIMEOUT))
            : OptionalDouble.empty();
    Path ours = folder.resolve("run.ini");
    try {
      Files.createDirectories(folder);
      // A failure in setting up would leave an earlier attempt's files in place.
      Files.deleteIfExists(folder.resolve(SCALARS));
      Files.deleteIfExists(folder.resolve(CONSOLE));
      Files.writeString(ours, text(entries, folder));
      new Program(spec, command)
          .run(
              Map.of("ours", ours.toString(), "theirs", String.valueOf(ini.getFileName())),
              ini.resolveSibling(""),
              log,
              timeout,
              watcher);
      if (!Files.exists(folder.resolve(SCALARS))) {
        throw new ModelException(OmnetppMessages.get("cmdenvRun.noScalarFile"));
      }
      return new Outcome(ScalarFile.read(folder.resolve(SCALARS)), ending(folder.resolve(CONSOLE)));
    } catch (IOException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw new ModelException(
          OmnetppMessages.get("cmdenvRun.unusableFiles", folder, SafeFiles.reason(e)), e);
    }
  }

  private String text(Map<String, String> entries, Path folder) {
    Map<String, String> all = new LinkedHashMap<>();
    // A file's name counts from the ini file that gives it, but the folder's does not.
    all.put("result-dir", '"' + folder.toString().replace("\\", "/").replace("\"", "\\\"") + '"');
    all.put("output-scalar-file", SCALARS);
    all.put("output-vector-file", "run.vec");
    all.put("cmdenv-output-file", CONSOLE);

    all.put("output-scalar-precision", "17");
    Stream.of("cmdenv-redirect-output", "cmdenv-express-mode", "**.param-recording")
        .forEach(key -> all.put(key, "true"));
    Stream.of("cmdenv-interactive", "record-eventlog", "**.vector-recording")
        .forEach(key -> all.put(key, "false"));
    if (spec.settings().has(OmnetppConnector.TIME_LIMIT)) {
      all.put("sim-time-limit", spec.settings().text(OmnetppConnector.TIME_LIMIT));
    }
    all.putAll(entries);
    String config = spec.settings().text(OmnetppConnector.CONFIG);
    StringBuilder text =
        new StringBuilder(
            config.equals(OppIni.GENERAL) ? "[General]\n" : "[Config " + config + "]\n");
    all.forEach((key, value) -> text.append(key).append(" = ").append(value).append('\n'));
    return text.toString();
  }

  private static String ending(Path console) throws IOException {
    try (Stream<String> lines = Files.lines(console, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("<!> ") && !line.startsWith("<!> Warning"))
          .reduce("", (earlier, later) -> later)
          .replace("<!> ", "");
    }
  }
}
