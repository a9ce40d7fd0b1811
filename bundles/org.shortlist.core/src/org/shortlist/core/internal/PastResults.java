// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Connectors;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.read.FactorTables;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.study.internal.result.ResultJson;
import org.shortlist.study.internal.run.StudyDrift;
import org.shortlist.study.internal.run.StudySession;
import org.shortlist.table.SafeFiles;
import org.shortlist.table.TextFiles;
import org.shortlist.text.internal.Json;

/**
 * Keeps a result readable after its study has changed, also across restarts. The journal keeps the
 * runs; this keeps, in the workspace's metadata, the study and the table as they were, and the
 * digests of the model's files. All methods but {@link #noteSearch} use the disk.
 */
public final class PastResults {
  private static final String STUDY = "study.txt";
  private static final String TABLE = "table-";
  private static final String FACTS = "facts.properties";
  private static final String DIGEST = "digest.";
  private static final String RUNS = "runs";
  private static final String TABLE_NAME = "table";
  private static final Set<Session> SEARCHED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private PastResults() {}

  static void noteSearch(Session session) {
    SEARCHED.add(session);
  }

  /**
   * Whether a session shows the outcome of a search, and not just the runs that a test of the
   * model, a plan or an earlier form of the study left in the journal.
   */
  public static boolean hasResult(Session session) {
    Snapshot snapshot = session.progress().snapshot();
    if (snapshot.finished() || SEARCHED.contains(session)) {
      return true;
    }
    try (JsonReader json =
        new JsonReader(
            Files.newBufferedReader(session.outputFolder().resolve(ResultJson.FILE_NAME)))) {
      json.beginObject();
      boolean stopped = false;
      for (String name = json.nextName(); !name.equals(RUNS); name = json.nextName()) {
        if (name.equals("status")) {
          stopped = !json.nextString().equals(Json.word(Progress.Status.FINISHED));
        } else {
          json.skipValue();
        }
      }
      return stopped && json.nextInt() <= snapshot.runs();
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      return false;
    }
  }

  /** Opens a study; or its last result, if it has changed since and has none of its own yet. */
  public static Session open(StudyLaunch launch) throws InputException {
    try {
      Session today = launch.open();
      return hasResult(today) || SessionJob.isAtWork(today) && SessionJob.otherWork(today).isEmpty()
          ? today
          : past(launch, today.outputFolder()).orElse(today);
    } catch (InputException e) {
      Path folder =
          launch
              .options()
              .outputFolder()
              .orElse(launch.study().resolveSibling(launch.name() + ".out"));
      return past(launch, folder.toAbsolutePath().normalize()).orElseThrow(() -> e);
    }
  }

  /** Remembers the files of a session that is up to date. Failing to do so loses no run. */
  public static void remember(Session session, StudyDrift drift) {
    Path store = store(session.study().file(), session.outputFolder());
    Path table = session.study().factorTable();
    Properties facts = new Properties();
    facts.setProperty(RUNS, Integer.toString(session.progress().snapshot().runs()));
    facts.setProperty(TABLE_NAME, String.valueOf(table.getFileName()));
    drift.digests().forEach((file, digest) -> facts.setProperty(DIGEST + file, digest));
    try {
      byte[] studyBytes = Files.readAllBytes(session.study().file());
      byte[] tableBytes = Files.readAllBytes(table);
      if (!drift.isSuperseded()) {
        Files.createDirectories(store);
        Files.deleteIfExists(store.resolve(FACTS));
        Files.write(store.resolve(STUDY), studyBytes);
        Files.write(store.resolve(TABLE + table.getFileName()), tableBytes);
        SafeFiles.replace(store.resolve(FACTS), out -> facts.store(out, null));
      }
    } catch (IOException e) {
      Platform.getLog(PastResults.class).warn(e.toString());
    }
  }

  private static Optional<Session> past(StudyLaunch launch, Path folder) {
    Path store = store(launch.study(), folder);
    Connectors connectors = ShortlistCore.service().connectors();
    try (InputStream in = Files.newInputStream(store.resolve(FACTS))) {
      Properties facts = new Properties();
      facts.load(in);
      Map<String, String> digests = new TreeMap<>();
      facts.stringPropertyNames().stream()
          .filter(key -> key.startsWith(DIGEST))
          .forEach(key -> digests.put(key.substring(DIGEST.length()), facts.getProperty(key, "")));
      StudyFile study =
          StudyReader.read(
              launch.study(),
              TextFiles.read(store.resolve(STUDY)),
              FactorTables.read(store.resolve(TABLE + facts.getProperty(TABLE_NAME))),
              connectors,
              launch.options().seed());
      Session session = new StudySession(study, launch.options(), Optional.of(digests));
      boolean whole =
          Integer.toString(session.progress().snapshot().runs()).equals(facts.getProperty(RUNS));
      if (!whole
          || !Files.exists(launch.study())
          || !new StudyDrift(session, connectors).isOutOfDate()) {
        return Optional.empty();
      }
      noteSearch(session);
      return Optional.of(session);
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  private static Path store(Path study, Path folder) {
    String key =
        UUID.nameUUIDFromBytes((study + "\n" + folder).getBytes(StandardCharsets.UTF_8)).toString();
    return Platform.getStateLocation(FrameworkUtil.getBundle(PastResults.class))
        .toFile()
        .toPath()
        .resolve("results")
        .resolve(key);
  }
}
