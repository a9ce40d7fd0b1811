// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.connector.ModelException;

/**
 * One run of a model on a copy of its files. The copies are dated back, so that the file system's
 * own times show which of them the model read and which it wrote.
 */
final class ScratchRun {
  private static final int MOST_OUTPUTS = 40;
  private static final String PREFIX = ".shortlist-trial-";

  /** The files that it opened, if the file system tells; each by the path of the user's own. */
  final Set<Path> read = new HashSet<>();

  /** The files that it made or changed. */
  final Set<Path> written = new HashSet<>();

  final List<ModelOutput> outputs = new ArrayList<>();
  boolean readsAreKnown;
  Duration took = Duration.ZERO;

  /** What the rule read, if there was one. */
  double value = Double.NaN;

  private final Path home;
  private final FileTime longAgo =
      FileTime.from(Instant.now().minus(2, ChronoUnit.DAYS).truncatedTo(ChronoUnit.HOURS));

  private ScratchRun(Path home) {
    this.home = home;
  }

  /**
   * Makes a run, and leaves nothing behind.
   *
   * @param files the files and folders to copy from the model's folder
   * @param changed what to write in the place of some of them
   */
  static ScratchRun of(
      Path home,
      SortedSet<Path> files,
      Map<Path, byte[]> changed,
      ModelCall call,
      Optional<ReadingRule> rule,
      Consumer<String> watcher)
      throws IOException, ModelException, InterruptedException {
    // Beside the model, as its runs will be: programs look upwards for their packages.
    Path scratch =
        Files.isWritable(home)
            ? Files.createTempDirectory(home, PREFIX)
            : Files.createTempDirectory(PREFIX);
    try {
      ScratchRun run = new ScratchRun(home);
      Path folder = Files.createDirectory(scratch.resolve("run"));
      run.layOut(folder, files, changed);
      run.execute(folder, call, rule, new RunLog(scratch.resolve("model.log"), watcher));
      run.inspect(folder);
      return run;
    } finally {
      boolean interrupted = Thread.interrupted();
      RunFolder.delete(scratch);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void layOut(Path folder, SortedSet<Path> files, Map<Path, byte[]> changed)
      throws IOException {
    for (Path file : files) {
      Path copy = RunFolder.prepareFile(folder, home.relativize(file).toString());
      if (Files.isDirectory(file)) {
        Files.createDirectories(copy);
      } else {
        dateBack(
            changed.containsKey(file)
                ? Files.write(copy, changed.get(file))
                : Files.copy(file, copy));
      }
    }
    Path probe = Files.writeString(folder.resolveSibling("probe"), "probe");
    dateBack(probe);
    Files.readAllBytes(probe);
    readsAreKnown = wasRead(probe);
  }

  private void dateBack(Path file) throws IOException {
    Files.getFileAttributeView(file, BasicFileAttributeView.class).setTimes(longAgo, longAgo, null);
  }

  private boolean wasRead(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).lastAccessTime().compareTo(longAgo)
        > 0;
  }

  private void execute(Path folder, ModelCall call, Optional<ReadingRule> rule, RunLog log)
      throws ModelException, InterruptedException {
    Ends out = new Ends();
    Ends err = new Ends();
    AnswerReader answer =
        rule.map(one -> ReadingRule.reader(one.settings(), folder))
            .orElse(new AnswerReader(Sink.NONE, Sink.NONE, Map::of));
    long start = System.nanoTime();
    Map<String, Double> values =
        Execution.run(
            call.in(folder),
            log,
            OptionalDouble.empty(),
            new AnswerReader(answer.stdout().and(out), answer.stderr().and(err), answer.reading()));
    took = Duration.ofNanos(System.nanoTime() - start);
    values.values().forEach(found -> value = found);
    out.as(ModelOutput.STDOUT).ifPresent(outputs::add);
    err.as(ModelOutput.STDERR).ifPresent(outputs::add);
  }

  private void inspect(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(folder)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
    for (Path file : files) {
      Path name = folder.relativize(file);
      if (wasRead(file)) {
        read.add(home.resolve(name));
      }
      if (!Files.getLastModifiedTime(file).equals(longAgo)) {
        written.add(home.resolve(name));
        if (outputs.size() < MOST_OUTPUTS && RunFolder.isInside(name.toString())) {
          ModelOutput.read(ModelCall.slashed(name), file).ifPresent(outputs::add);
        }
      }
    }
  }

  /** Keeps the start and the end of a stream. */
  private static final class Ends implements Sink {
    private final Tail head = new Tail(ModelOutput.KEPT_BYTES);
    private final Tail tail = new Tail(ModelOutput.KEPT_BYTES);

    @Override
    public void accept(byte[] bytes, int length) {
      int room = (int) Math.min(length, ModelOutput.KEPT_BYTES - head.total());
      head.append(bytes, 0, room);
      tail.append(bytes, room, length);
    }

    Optional<ModelOutput> as(String source) {
      String text =
          tail.total() == 0
              ? head.text()
              : tail.dropped() > 0
                  ? ModelOutput.ends(head.bytes(), tail.bytes())
                  : head.text() + new String(tail.bytes(), StandardCharsets.UTF_8);
      return text.isBlank() ? Optional.empty() : Optional.of(new ModelOutput(source, text));
    }
  }
}
