// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes output as it comes. It never blocks, and keeps only a bounded part. */
@FunctionalInterface
public interface Sink {
  /** Drops everything. */
  Sink NONE = (bytes, length) -> {};

  /** Takes the start of an array, which the caller will use again. */
  void accept(byte[] bytes, int length);

  /** Feeds this sink and another. */
  default Sink and(Sink other) {
    return (bytes, length) -> {
      accept(bytes, length);
      other.accept(bytes, length);
    };
  }

  /** Takes a whole file. */
  default void acceptFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        accept(buffer, length);
      }
    }
  }
}
