// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/**
 * What Shortlist relies on in any connector, as JUnit 5 tests. Clients extend it with {@link
 * #connector} and {@link #study}, and may override the other protected methods. It suits both kinds
 * of model. Later releases may add tests, but no abstract methods.
 */
public abstract class ConnectorContract {
  private static final int SEED = 12_345;
  private static final int PATIENCE_SECONDS = 120;

  /** The connector to test. */
  protected abstract Connector connector();

  /**
   * A small, sound study whose outputs differ between all factors low and all high.
   *
   * @param folder an empty folder for the model's files
   * @see SpecBuilder
   */
  protected abstract ModelSpec study(Path folder) throws Exception;

  /** The known outputs of a run, which are compared to nine digits; none by default. */
  protected Map<String, Double> expected(Request request) {
    return Map.of();
  }

  /** Levels by factor that make a run fail; by default there are none, and that is not tested. */
  protected Map<String, String> failingLevels() {
    return Map.of();
  }

  /** Levels by factor that make a run take minutes; by default cancelling is not tested. */
  protected Map<String, String> slowLevels() {
    return Map.of();
  }

  /** Does the user's part for a {@link BatchModel} that has returned with these runs open. */
  protected void answer(Path outputFolder, List<Request> open) throws Exception {
    throw new AssertionError("The model left runs open; if it is meant to, override answer()");
  }

  @Test
  final void describesItselfAndItsSettings(@TempDir Path temp) throws Exception {
    Trial trial = new Trial(temp);
    Connector connector = connector();
    assertTrue(connector.id().matches("[\\w.-]+"), "An id has no spaces or signs");
    assertFalse(connector.label().isBlank() || connector.description().isBlank());
    Descriptions.check(connector.settings(), Descriptions.STUDY_KEYS, trial.spec.settings());
    for (var read : trial.spec.responses().values()) {
      Descriptions.check(connector.responseSettings(), Set.of(), read);
    }
    assertTrue(connector.maxWorkers(trial.spec) >= 1);
  }

  @Test
  final void isRegisteredAsService() {
    Class<?> type = connector().getClass();
    assertTrue(
        ServiceLoader.load(Connector.class, type.getClassLoader()).stream()
            .anyMatch(provider -> type.isInstance(provider.get())),
        "META-INF/services/" + Connector.class.getName() + " must name " + type.getName());
  }

  @Test
  final void checksWithoutTrace(@TempDir Path temp) throws Exception {
    Trial trial = new Trial(temp);
    List<String> before = contents(temp);
    assertEquals(List.of(), connector().check(trial.spec).stream().filter(Fault::isError).toList());
    for (Path file : connector().files(trial.spec)) {
      assertTrue(Files.isRegularFile(trial.spec.studyFolder().resolve(file)), file + " is no file");
    }
    assertEquals(connector().files(trial.spec), connector().files(trial.spec));
    assertEquals(before, contents(temp), "Checking must change no file");
  }

  @Test
  final void givesOutputsThatDependOnLevelsAndSeedAlone(@TempDir Path temp) throws Exception {
    Trial trial = new Trial(temp);
    List<String> before = contents(trial.spec.studyFolder());
    Requests runs = trial.requests;
    List<List<Double>> outputs =
        trial.outputs(runs.low(SEED), runs.high(SEED), runs.low(Integer.MAX_VALUE), runs.low(SEED));
    assertNotEquals(outputs.get(0), outputs.get(1), "The levels must reach the model");
    assertEquals(outputs.get(0), outputs.get(3), "A run must not depend on earlier ones");
    assertEquals(
        trial.spec.random(),
        !outputs.get(0).equals(outputs.get(2)),
        "The seed must matter if, and only if, the model is random");
    assertEquals(before, contents(trial.spec.studyFolder()), "The user's files must not change");
  }

  @Test
  final void givesTheSameForAnyWorkerAndLocale(@TempDir Path temp) throws Exception {
    Trial first = new Trial(temp.resolve("first"));
    List<Double> usual = first.outputs(first.requests.high(SEED)).get(0);
    Locale locale = Locale.getDefault();
    try {
      // Turkish has both a decimal comma and letters whose case differs from ASCII's.
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      Trial trial = new Trial(temp.resolve("second"));
      List<FutureTask<List<List<Double>>>> workers = new ArrayList<>();
      int count = first.batch ? 1 : Math.min(2, connector().maxWorkers(trial.spec));
      for (int i = 0; i < count; i++) {
        Request request = trial.requests.high(SEED);
        workers.add(new FutureTask<>(() -> trial.outputs(request)));
      }
      workers.forEach(worker -> new Thread(worker).start());
      for (FutureTask<List<List<Double>>> worker : workers) {
        assertEquals(List.of(usual), worker.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
      }
    } finally {
      Locale.setDefault(locale);
    }
  }

  @TestFactory
  final List<DynamicTest> faults(@TempDir Path temp) {
    List<DynamicTest> tests = new ArrayList<>();
    if (!failingLevels().isEmpty()) {
      tests.add(dynamicTest("goes on after a failure", () -> fails(temp.resolve("failure"))));
    }
    if (!slowLevels().isEmpty()) {
      tests.add(dynamicTest("stops when interrupted", () -> stops(temp.resolve("cancel"))));
    }
    return tests;
  }

  private void fails(Path folder) throws Exception {
    Trial trial = new Trial(folder);
    Request bad = trial.requests.with(SEED, failingLevels());
    Request good = trial.requests.low(SEED);
    RecordingReceiver results = trial.run(List.of(bad, good));
    assertEquals(Set.of(bad.number()), results.failures().keySet(), "Just the bad run must fail");
    String message = results.failures().get(bad.number()).getMessage();
    assertTrue(message != null && !message.isBlank(), "A failure needs a message for the user");
    trial.responses(good, results);
  }

  private void stops(Path folder) throws Exception {
    Trial trial = new Trial(folder);
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    Callable<RecordingReceiver> slow =
        () -> trial.run(List.of(trial.requests.with(SEED, slowLevels())));
    FutureTask<RecordingReceiver> task = new FutureTask<>(slow);
    Thread worker = new Thread(task);
    worker.setDaemon(true);
    worker.start();
    worker.join(500);
    List<ProcessHandle> started =
        ProcessHandle.current().children().filter(child -> !before.contains(child)).toList();
    worker.interrupt();
    ExecutionException end =
        assertThrows(ExecutionException.class, () -> task.get(30, TimeUnit.SECONDS));
    assertInstanceOf(InterruptedException.class, end.getCause());
    for (ProcessHandle child : started) {
      child.onExit().get(30, TimeUnit.SECONDS);
    }
  }

  private static List<String> contents(Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        files.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
    }
    return files;
  }

  /** A study in folders with spaces, whose model is driven as a session would drive it. */
  private final class Trial {
    final ModelSpec spec;
    final RecordingContext context;
    final Requests requests;
    volatile boolean batch;

    Trial(Path folder) throws Exception {
      spec = study(Files.createDirectories(folder.resolve("my study")));
      context = new RecordingContext(Files.createDirectories(folder.resolve("its results")));
      requests = new Requests(spec, context.outputFolder());
    }

    List<List<Double>> outputs(Request... runs) throws Exception {
      RecordingReceiver results = run(List.of(runs));
      List<List<Double>> outputs = new ArrayList<>();
      for (Request request : runs) {
        outputs.add(responses(request, results));
      }
      return outputs;
    }

    List<Double> responses(Request request, RecordingReceiver results) throws ModelException {
      if (results.failures().containsKey(request.number())) {
        throw results.failures().get(request.number());
      }
      assertTrue(results.has(request), "Run " + request.number() + " was never delivered");
      Map<String, Double> outputs = results.outputs().get(request.number());
      for (String name : spec.responses().keySet()) {
        assertTrue(
            Double.isFinite(outputs.getOrDefault(name, Double.NaN)), name + " in " + outputs);
      }
      expected(request)
          .forEach(
              (name, value) ->
                  assertEquals(
                      value.doubleValue(),
                      outputs.getOrDefault(name, Double.NaN).doubleValue(),
                      1e-9 * Math.abs(value),
                      name));
      return spec.responses().keySet().stream().map(outputs::get).toList();
    }

    RecordingReceiver run(List<Request> runs) throws Exception {
      RecordingReceiver results = new RecordingReceiver();
      try (Model model = connector().open(spec, context)) {
        if (model instanceof BatchModel many) {
          batch = true;
          many.collect(List.of(), results);
          many.run(runs, results);
          assertFalse(many.instructions().isBlank());
        } else if (model instanceof RunModel single) {
          runEach(single, runs, results);
        }
      }
      List<Request> open = runs.stream().filter(request -> !results.has(request)).toList();
      if (!open.isEmpty()) {
        answer(context.outputFolder(), open);
        try (Model restarted = connector().open(spec, context)) {
          ((BatchModel) restarted).collect(open, results);
        }
      }
      return results;
    }

    private void runEach(RunModel model, List<Request> runs, RecordingReceiver results)
        throws InterruptedException {
      for (Request request : runs) {
        try {
          results.finished(request, model.run(request));
        } catch (ModelException e) {
          results.failed(request, e);
        }
      }
    }
  }
}
