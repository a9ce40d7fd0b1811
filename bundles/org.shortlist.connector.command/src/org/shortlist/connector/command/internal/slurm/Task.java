// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.engine.connector.Request;

/**
 * One run in a job array, and the files that say how far it is.
 *
 * <p>Its script is {@code N.waiting} until a node claims it by renaming it to {@code N.started}.
 * Shortlist withdraws it by deleting it. Only one of the two can succeed, so a run is never made
 * twice, even by a job that reaches the queue after it was given up for lost. {@code N.exit}
 * appears when the model has ended.
 */
record Task(Submission submission, int index, Request request) {
  static String key(String job, int index) {
    return job + "_" + index;
  }

  String key() {
    return key(submission.name(), index);
  }

  Path file(String ending) {
    return submission.folder().resolve(index + "." + ending);
  }

  /** The keys of the tasks that have a file with some ending, by one listing of each folder. */
  static Set<String> keysWith(String ending, List<Task> tasks) {
    Map<Path, Set<String>> listings = new HashMap<>();
    return tasks.stream()
        .filter(
            task ->
                listings
                    .computeIfAbsent(task.submission.folder(), RunFolder::names)
                    .contains(task.index + "." + ending))
        .map(Task::key)
        .collect(Collectors.toSet());
  }

  /** In this order, a rename between the two looks cannot hide it. */
  boolean isOpen() {
    return Files.exists(file("waiting")) || hasStarted();
  }

  boolean hasStarted() {
    return Files.exists(file("started"));
  }

  boolean hasExited() {
    return Files.exists(file("exit"));
  }

  /** Makes sure that it never starts; false if it is too late. */
  boolean withdraw() throws IOException {
    return Files.deleteIfExists(file("waiting"));
  }

  /** Removes its files, first those that mark it as open. */
  void clear() throws IOException {
    for (String ending : List.of("waiting", "started", "exit", "stdout", "stderr", "slurm")) {
      Files.deleteIfExists(file(ending));
    }
  }
}
