// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shortlist.engine.InputException;
import org.shortlist.table.TextFiles;

/**
 * Something that a model printed or wrote.
 *
 * @param source stdout, stderr or a file's name, as {@code from} takes it
 * @param text all of it, or the start and the end of a long one
 */
public record ModelOutput(String source, String text) {
  public static final String STDOUT = "stdout";
  static final String STDERR = "stderr";

  /** How much is kept of each end of a long output. */
  static final int KEPT_BYTES = 2 << 20;

  /** The text of a file; empty if it has none. */
  static Optional<ModelOutput> read(String source, Path file) throws IOException {
    long size = Files.size(file);
    String text;
    if (size > 2L * KEPT_BYTES) {
      try (InputStream in = Files.newInputStream(file)) {
        byte[] head = in.readNBytes(KEPT_BYTES);
        in.skipNBytes(size - 2L * KEPT_BYTES);
        text = ends(head, in.readNBytes(KEPT_BYTES));
      }
    } else {
      try {
        text = TextFiles.read(file);
      } catch (InputException notText) {
        text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      }
    }
    return text.isBlank() || text.indexOf(0) >= 0
        ? Optional.empty()
        : Optional.of(new ModelOutput(source, text));
  }

  /** The whole lines of a start and an end. */
  static String ends(byte[] head, byte[] tail) {
    String start = new String(head, StandardCharsets.UTF_8);
    String end = new String(tail, StandardCharsets.UTF_8);
    return start.substring(0, start.lastIndexOf('\n') + 1) + end.substring(end.indexOf('\n') + 1);
  }
}
