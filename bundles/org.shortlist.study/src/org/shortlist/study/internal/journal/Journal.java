// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.ModelVersion.Match;
import org.shortlist.study.internal.read.StudyFile;

/**
 * The journal of an output folder, as today's study sees it. The file is only ever appended to, and
 * a record is on the disk before anything can use it. Thread-safe.
 */
public final class Journal implements Closeable {
  /** The journal's name in the output folder. */
  public static final String FILE_NAME = "journal.jsonl";

  private final StudyFile study;
  private final Path folder;
  private final int factorCount;
  private final ModelDigests files;
  private final ModelHistory history;
  private final RunIndex index;
  private final long lastModified;
  private final long wholeBytes;
  private final int version;
  private final Optional<String> unusableRuns;
  private final Map<Integer, Integer> versionOfUnusable = new HashMap<>();
  private @Nullable JournalWriter writer;
  private int highestNumber;

  /**
   * Reads a folder's journal, if it has one, and writes nothing.
   *
   * @param keepRuns whether the user vouches that the latest change of files or settings cannot
   *     have affected the outputs
   */
  public Journal(StudyFile study, Path folder, boolean keepRuns) throws InputException {
    this(study, folder, keepRuns, Optional.empty());
  }

  /** Reads a journal as it looked when the model's files had the given {@link #digests()}. */
  public Journal(StudyFile study, Path folder, Map<String, String> digests) throws InputException {
    this(study, folder, false, Optional.of(digests));
  }

  private Journal(
      StudyFile study, Path folder, boolean keepRuns, Optional<Map<String, String>> digests)
      throws InputException {
    this.study = study;
    this.folder = folder;
    this.factorCount = study.problem().factors().size();
    this.files = new ModelDigests(study, folder);
    this.history = new ModelHistory(ModelVersion.of(study, digests.orElseGet(files::digests)));
    this.index = new RunIndex(study.problem().responses());
    List<JsonObject> runs = new ArrayList<>();
    this.lastModified = folder.resolve(FILE_NAME).toFile().lastModified();
    this.wholeBytes =
        JournalReader.read(folder.resolve(FILE_NAME), (type, record) -> take(type, record, runs));
    history.addToday(keepRuns);
    this.version = history.todaysId();
    this.unusableRuns = indexAll(runs);
  }

  private void take(String type, JsonObject record, List<JsonObject> runs) {
    if (record.has("model")) {
      history.mention(record.get("model").getAsInt(), record.has("outputs"));
    }
    if (type.equals("model")) {
      history.add(record);
    } else if (record.has("run")) {
      highestNumber = Math.max(highestNumber, record.get("run").getAsInt());
      runs.add(record);
    }
  }

  /** Indexes the runs that count, and says why the others do not. */
  private Optional<String> indexAll(List<JsonObject> runs) {
    int unusable = 0;
    int lastUnusableVersion = 0;
    for (JsonObject record : runs) {
      int id = record.get("model").getAsInt();
      Optional<Match> match =
          history.match(id).filter(found -> found.sameBases() || !RunCodec.usesBase(record));
      boolean counts =
          match.isPresent()
              && index(
                  record, RunCodec.read(record, factorCount, row -> match.get().rowToday()[row]));
      if (!counts && record.has("outputs")) {
        unusable++;
        lastUnusableVersion = id;
        versionOfUnusable.put(record.get("run").getAsInt(), id);
      }
    }
    return unusable == 0
        ? Optional.empty()
        : Optional.of(history.explain(unusable, lastUnusableVersion));
  }

  /** Returns false for a finished run that lacks one of today's responses. */
  private boolean index(JsonObject record, Run run) {
    int number = record.get("run").getAsInt();
    String type = record.get("type").getAsString();
    if (type.equals("asked")) {
      index.asked(run, number);
      return true;
    }
    Map<String, Double> outputs = new LinkedHashMap<>();
    if (type.equals("done")) {
      record
          .getAsJsonObject("outputs")
          .asMap()
          .forEach(
              (name, value) -> {
                if (history.keepsOutput(record.get("model").getAsInt(), name)) {
                  outputs.put(name, value.getAsDouble());
                }
              });
    }
    Optional<String> failure =
        type.equals("failed") ? Optional.of(record.get("message").getAsString()) : Optional.empty();
    Duration time = Duration.ofNanos(Math.round(record.get("seconds").getAsDouble() * 1e9));
    return index.add(
        new RunRecord(number, run, Map.copyOf(outputs), time, failure, folderOf(number)),
        record.has("ahead"));
  }

  /** Whether neither the file nor the model's files have changed since the journal was read. */
  public boolean isCurrent() throws InputException {
    Path file = folder.resolve(FILE_NAME);
    // Opening makes NFS ask its server for the size and date, which it would otherwise have cached.
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.size() == wholeBytes
          && file.toFile().lastModified() == lastModified
          && new ModelDigests(study, folder).digests().equals(digests());
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Starts appending. The caller holds the folder's lock, and took it before the journal was read
   * or found {@linkplain #isCurrent current}.
   */
  public synchronized void openForWriting() throws IOException {
    JournalWriter opened =
        new JournalWriter(
            new RandomAccessFile(folder.resolve(FILE_NAME).toFile(), "rw"),
            wholeBytes,
            folder.resolve("journal.reserve"));
    writer = opened;
    if (wholeBytes == 0) {
      JsonObject header = record("journal");
      header.addProperty("format", JournalReader.FORMAT);
      opened.append(List.of(header));
    }
    Optional<JsonObject> model = history.unwrittenRecord();
    if (model.isPresent()) {
      opened.append(List.of(model.get()));
    }
  }

  /** The runs that count today. */
  public RunIndex index() {
    return index;
  }

  /** Why some stored runs do not count, and which changes of the model could go unnoticed. */
  public List<String> warnings() {
    return Stream.concat(unusableRuns.stream(), files.warnings().stream()).toList();
  }

  /** The digests of the model's files as they are today. */
  public Map<String, String> digests() {
    return files.digests();
  }

  /** What has changed since a run was made, each as a noun phrase; nothing if the run counts. */
  public List<String> changesSince(int run) {
    return versionOfUnusable.containsKey(run)
        ? history.changesSince(versionOfUnusable.get(run))
        : List.of();
  }

  /** A model file that has changed since the journal was read. */
  public synchronized Optional<Path> changedFile() {
    return files.changed();
  }

  /** Why the journal is living on its reserve, if it is. */
  public synchronized Optional<IOException> trouble() {
    JournalWriter open = writer;
    return open == null ? Optional.empty() : open.trouble();
  }

  /** A run's scratch folder. */
  public Path folderOf(int number) {
    return folder.resolve("runs").resolve(Integer.toString(number));
  }

  /**
   * A number for a new run. It skips old folders, in which a killed study's model may still write.
   */
  public synchronized int nextNumber() {
    do {
      highestNumber++;
    } while (Files.exists(folderOf(highestNumber)));
    return highestNumber;
  }

  /** Numbers runs for a model whose work outlives us. One already handed out keeps its number. */
  public synchronized Map<Integer, Run> ask(List<Run> runs) throws IOException {
    Map<Run, Integer> outstanding = index.outstanding();
    Map<Integer, Run> numbered = new TreeMap<>();
    List<JsonObject> records = new ArrayList<>();
    for (Run run : runs) {
      int number = outstanding.containsKey(run) ? outstanding.get(run) : nextNumber();
      numbered.put(number, run);
      if (!outstanding.containsKey(run)) {
        records.add(record("asked", number, run));
      }
    }
    append(records);
    numbered.forEach((number, run) -> index.asked(run, number));
    return numbered;
  }

  /**
   * Stores a finished or failed run.
   *
   * @param ahead whether it was made before the method needed it
   */
  public synchronized void add(RunRecord run, boolean ahead) throws IOException {
    JsonObject record =
        record(run.failure().isPresent() ? "failed" : "done", run.number(), run.run());
    if (run.failure().isPresent()) {
      record.addProperty("message", run.failure().get());
    } else {
      JsonObject outputs = new JsonObject();
      new TreeMap<>(run.outputs()).forEach(outputs::addProperty);
      record.add("outputs", outputs);
    }
    record.addProperty("seconds", run.time().toNanos() / 1000 / 1e6);
    if (ahead) {
      record.addProperty("ahead", true);
    }
    append(List.of(record));
    index.add(run, ahead);
  }

  private void append(List<JsonObject> records) throws IOException {
    JournalWriter open = writer;
    if (open == null) {
      throw new IOException(StudyMessages.get("journal.closed"));
    }
    open.append(records);
  }

  private JsonObject record(String type, int number, Run run) {
    JsonObject record = record(type);
    record.addProperty("run", number);
    record.addProperty("model", version);
    RunCodec.write(run, record);
    return record;
  }

  static JsonObject record(String type) {
    JsonObject record = new JsonObject();
    record.addProperty("type", type);
    return record;
  }

  @Override
  public synchronized void close() throws IOException {
    JournalWriter open = writer;
    writer = null;
    if (open != null) {
      open.close();
    }
  }
}
