// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.command.Program;
import org.shortlist.connector.command.RunningProgram;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.SafeFiles;

/** One worker's Java process, which makes run after run until one fails. */
final class RepastModel implements RunModel {
  private static final long POLL_MILLIS = 10;
  private static final double NANOS_A_SECOND = 1e9;

  /** As Repast's own scripts have them. */
  private static final List<String> OPENED =
      List.of("java.base/java.lang", "java.base/java.lang.reflect", "java.base/java.util");

  private static final List<String> EXPORTED =
      List.of(
          "java.base/jdk.internal.ref",
          "java.xml/com.sun.org.apache.xpath.internal",
          "java.xml/com.sun.org.apache.xpath.internal.objects");

  private final ModelSpec spec;
  private final ModelContext context;
  private final RepastScenario scenario;
  private final Map<String, SinkColumn> responses = new LinkedHashMap<>();
  private final Path scratch;
  private final RepastWorkspace workspace;
  private @Nullable RunningProgram java;

  /**
   * Loads the scenario at once, so that a fault in it is not taken for a failure at some levels.
   */
  RepastModel(ModelSpec spec, ModelContext context, RepastScenario scenario)
      throws InputException, ModelException, InterruptedException {
    this.spec = spec;
    this.context = context;
    this.scenario = scenario;
    for (Map.Entry<String, Settings> response : spec.responses().entrySet()) {
      responses.put(
          response.getKey(), SinkColumn.of(scenario, response.getKey(), response.getValue()));
    }
    try {
      scratch = Files.createTempDirectory("shortlist-repast").toRealPath();
    } catch (IOException e) {
      throw fileFailure(e);
    }
    boolean loaded = false;
    try {
      workspace = new RepastWorkspace(scratch, scenario, spec);
      started();
      loaded = true;
    } catch (IOException e) {
      throw fileFailure(e);
    } finally {
      if (!loaded) {
        close();
      }
    }
  }

  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    boolean keep = false;
    try {
      workspace.clearSinks();
      RunningProgram process = started();
      Files.writeString(workspace.folder.resolve(RepastDriver.LINE), line(request));
      Files.createFile(workspace.folder.resolve(RepastDriver.PENDING));
      await(
          process,
          spec.settings().has(RepastConnector.TIMEOUT)
              ? spec.settings().number(RepastConnector.TIMEOUT)
              : Double.POSITIVE_INFINITY);
      Map<String, Double> outputs = new HashMap<>();
      for (Map.Entry<String, SinkColumn> response : responses.entrySet()) {
        outputs.put(response.getKey(), read(response.getValue()));
      }
      keep = !spec.settings().flag(RepastConnector.RESTART);
      return outputs;
    } catch (IOException e) {
      throw fileFailure(e);
    } catch (ModelException e) {
      keepEvidence(request);
      throw e;
    } finally {
      if (!keep) {
        endProcess();
      }
    }
  }

  private double read(SinkColumn response) throws ModelException, IOException {
    Path warnings = workspace.folder.resolve(RepastDriver.WARNINGS);
    if (!Files.exists(workspace.output(response.sink()))) {
      throw new ModelException(
          RepastMessages.get("repastModel.noSink", response.sink().name())
              + " "
              + (Files.exists(warnings)
                  ? RepastMessages.get("repastModel.noSink.warning", gist(warnings))
                  : RepastMessages.get("repastModel.noSink.remedy")));
    }
    return response.read(workspace.output(response.sink()));
  }

  private String line(Request request) {
    Optional<String> own =
        Optional.ofNullable(scenario.parameters().get(RepastParameter.SEED))
            .flatMap(RepastParameter::usual)
            .filter(seed -> !spec.random());
    StringBuilder line =
        new StringBuilder()
            .append(request.number())
            .append('\t')
            .append(RepastParameter.SEED)
            .append('\t')
            .append(own.orElse(Integer.toString(request.seed())));
    request
        .levels()
        .forEach((name, level) -> line.append(',').append(name).append('\t').append(level.text()));
    return line.append('\n').toString();
  }

  private RunningProgram started() throws IOException, ModelException, InterruptedException {
    RunningProgram process = java;
    if (process == null) {
      Files.deleteIfExists(workspace.folder.resolve(RepastDriver.FAILURE));
      Files.deleteIfExists(workspace.folder.resolve(RepastDriver.WARNINGS));
      Files.deleteIfExists(workspace.log());
      Files.writeString(workspace.folder.resolve(RepastDriver.PENDING), "");
      List<String> command =
          new ArrayList<>(List.of("{java}", "-Djava.awt.headless=true", "-Dfile.encoding=UTF-8"));
      OPENED.forEach(name -> command.add("--add-opens=" + name + "=ALL-UNNAMED"));
      EXPORTED.forEach(name -> command.add("--add-exports=" + name + "=ALL-UNNAMED"));
      if (spec.settings().has(RepastConnector.MEMORY)) {
        command.add("-Xmx" + spec.settings().text(RepastConnector.MEMORY));
      }
      command.addAll(spec.settings().list(RepastConnector.JAVA_OPTIONS));
      command.addAll(List.of("-cp", "{classes}", RepastDriver.class.getName(), "{scenario}"));
      Map<String, String> paths =
          Map.of(
              "java", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "classes", workspace.classPath(RepastRuntime.classPath(spec)),
              "scenario", workspace.scenarioCopy().toString());
      process =
          new RunningProgram(
              new Program(spec, command), paths, workspace.folder, workspace.log(), context);
      java = process;
      await(process, Double.POSITIVE_INFINITY);
      Path warnings = workspace.folder.resolve(RepastDriver.WARNINGS);
      // Those without a stack trace are harmless, such as that lib is empty.
      if (Files.exists(warnings)
          && Files.readString(warnings, StandardCharsets.ISO_8859_1).contains("\tat ")) {
        context.warn(RepastMessages.get("repastModel.skipped", gist(warnings)));
      }
    }
    return process;
  }

  /** Waits until the driver has deleted the signal, which it does only after a success. */
  private void await(RunningProgram process, double timeout)
      throws ModelException, IOException, InterruptedException {
    long start = System.nanoTime();
    while (!Files.notExists(workspace.folder.resolve(RepastDriver.PENDING))) {
      if (process.hasEnded()) {
        Path failure = workspace.folder.resolve(RepastDriver.FAILURE);
        throw Files.exists(failure)
            ? new ModelException(RepastMessages.get("repastModel.failure", gist(failure)))
            : process
                .failure()
                .orElse(new ModelException(RepastMessages.get("repastModel.exited")));
      }
      if (System.nanoTime() - start > timeout * NANOS_A_SECOND) {
        throw new ModelException(RepastMessages.get("repastModel.timeout", Level.of(timeout)));
      }
      process.await(POLL_MILLIS);
    }
  }

  /** The innermost cause of the first error, and where it was thrown. */
  private static String gist(Path failure) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(failure), StandardCharsets.UTF_8).lines().toList();
    int cause = 0;
    boolean inTrace = false;
    for (int i = 1; i < lines.size(); i++) {
      boolean frame = lines.get(i).startsWith("\t");
      if (lines.get(i).startsWith("Caused by: ")) {
        cause = i;
      } else if (frame && !inTrace) {
        cause = i - 1;
        inTrace = true;
      } else if (!frame && lines.get(i - 1).startsWith("\t")) {
        break;
      }
    }
    return lines.stream()
        .skip(cause)
        .limit(2)
        .map(String::strip)
        .collect(Collectors.joining(" "))
        .replaceFirst("^Caused by: ", "");
  }

  private void keepEvidence(Request request) {
    List<Path> files =
        List.of(
            workspace.log(),
            workspace.folder.resolve(RepastDriver.WARNINGS),
            workspace.folder.resolve(RepastDriver.FAILURE));
    try (OutputStream log = FileUtils.openOutputStream(request.log().toFile())) {
      for (Path file : files) {
        if (Files.exists(file)) {
          Files.copy(file, log);
        }
      }
      for (SinkColumn response : responses.values()) {
        if (Files.exists(workspace.output(response.sink()))) {
          FileUtils.copyFileToDirectory(
              workspace.output(response.sink()).toFile(), request.folder().toFile());
        }
      }
    } catch (IOException e) {
      context.log(RepastMessages.get("repastModel.logNotWritten", request.log()));
    }
  }

  /** An interrupt closes a file that is in use, which is then no failure of the run. */
  private static ModelException fileFailure(IOException e) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return new ModelException(
        RepastMessages.get("repastModel.unusableFile", e.getMessage(), SafeFiles.reason(e)), e);
  }

  private void endProcess() {
    RunningProgram process = java;
    java = null;
    if (process != null) {
      process.close();
    }
  }

  @Override
  public void close() {
    endProcess();
    // This never looks behind a link, where the user's own files are.
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      context.log(RepastMessages.get("repastModel.folderNotDeleted", scratch));
    }
  }
}
