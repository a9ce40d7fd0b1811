// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.slurm;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.launch.RunFolder;

/**
 * What a node noted when a model ended. A network file system may show this before it shows the
 * model's files, or all of their contents.
 *
 * @param status the model's exit status
 * @param sizes the bytes that the node saw in each file
 */
record ExitFile(int status, Map<Path, Long> sizes) {
  /** Other names are left out, since the two machines may encode them differently. */
  private static final Pattern SIZE =
      Pattern.compile(" *(\\d{1,18}) (?:(stdout|stderr)|\\./([ -~]+))");

  /** Reads that of a task which has exited. */
  static ExitFile of(Task task) throws IOException {
    List<String> lines = Files.readAllLines(task.file("exit"), StandardCharsets.ISO_8859_1);
    Map<Path, Long> sizes = new LinkedHashMap<>();
    for (String line : lines) {
      Matcher size = SIZE.matcher(line);
      if (size.matches()) {
        Path file =
            size.group(2) != null
                ? task.file(size.group(2))
                : task.request().folder().resolve(size.group(3));
        sizes.put(file, Long.parseLong(size.group(1)));
      }
    }
    String status = lines.isEmpty() ? "" : lines.get(0).strip();
    return new ExitFile(status.matches("\\d{1,3}") ? Integer.parseInt(status) : 1, sizes);
  }

  /** Whether this machine sees every file, and the whole of it. */
  boolean isAllVisible() {
    sizes.keySet().stream()
        .map(file -> file.resolveSibling(""))
        .distinct()
        .forEach(RunFolder::names);
    return sizes.keySet().stream().allMatch(Files::exists) && cutShort().isEmpty();
  }

  /** A file of which this machine sees only the start. */
  Optional<Path> cutShort() {
    return sizes.keySet().stream().filter(this::isShort).findFirst();
  }

  /** Opening a file makes NFS ask its server for the size. */
  private boolean isShort(Path file) {
    try (FileChannel opened = FileChannel.open(file)) {
      return opened.size() < sizes.getOrDefault(file, 0L);
    } catch (IOException e) {
      return false; // If it is needed, reading it will say what is wrong.
    }
  }
}
