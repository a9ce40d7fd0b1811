// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.SafeFiles;

/**
 * The folder of one job array, which is all that a later start needs to find its work. It has the
 * job's name, and its file {@code runs} has a line for each task. It is complete before sbatch is
 * called.
 */
record Submission(Path folder) {
  private static final String PREFIX = "shortlist-";
  private static final String RUNS = "runs";
  private static final String CLUSTERS = "clusters";

  /** Records a job with a task for each request. The tasks' own scripts are still to be written. */
  static Submission create(Path root, List<Request> requests, String clusters) throws IOException {
    String unique = UUID.randomUUID().toString().replace("-", "").substring(20);
    Submission submission = new Submission(Files.createDirectories(root.resolve(PREFIX + unique)));
    Files.writeString(submission.script(), Scripts.JOB);
    Files.writeString(submission.folder.resolve(CLUSTERS), clusters);
    String runs =
        requests.stream().map(request -> identity(request) + "\n").collect(Collectors.joining());
    SafeFiles.replace(
        submission.folder.resolve(RUNS),
        out -> out.write(runs.getBytes(StandardCharsets.US_ASCII)));
    return submission;
  }

  /** The tasks of earlier starts that are for these requests and have not been cleared away. */
  static List<Task> find(Path root, List<Request> requests) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    Map<String, Request> wanted = new HashMap<>();
    requests.forEach(request -> wanted.put(identity(request), request));
    List<Task> tasks = new ArrayList<>();
    try (Stream<Path> folders = Files.list(root)) {
      for (Path folder : folders.filter(f -> Files.exists(f.resolve(RUNS))).sorted().toList()) {
        List<String> lines = Files.readAllLines(folder.resolve(RUNS), StandardCharsets.ISO_8859_1);
        for (int i = 0; i < lines.size(); i++) {
          if (wanted.containsKey(lines.get(i))) {
            Task task = new Task(new Submission(folder), i, wanted.get(lines.get(i)));
            if (task.isOpen()) {
              tasks.add(task);
              wanted.remove(lines.get(i));
            }
          }
        }
      }
    }
    return tasks;
  }

  /** A run's number and a digest of its inputs, in case the journal was deleted in between. */
  private static String identity(Request request) {
    byte[] inputs = (request.seed() + " " + request.levels()).getBytes(StandardCharsets.UTF_8);
    return request.number() + " " + UUID.nameUUIDFromBytes(inputs);
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  /** The clusters that it was sent to, which a later start's environment may not name. */
  Optional<String> clusters() {
    try {
      return Optional.of(Files.readString(folder.resolve(CLUSTERS)));
    } catch (IOException e) {
      return Optional.empty(); // Release 1.0 did not record them.
    }
  }

  Path script() {
    return folder.resolve("job.sh");
  }

  /** Deletes the folder once none of its tasks is open. */
  void deleteIfDone() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(file -> file.toString().matches("(?s).*\\.(waiting|started)"))) {
          return;
        }
      }
      PathUtils.deleteDirectory(folder);
    }
  }
}
