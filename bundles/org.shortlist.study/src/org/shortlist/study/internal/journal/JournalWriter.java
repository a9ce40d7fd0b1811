// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Appends records, and forces them to the disk. It holds back some space in a file of its own, and
 * gives that up when the disk fills, so that the runs under way can still be stored.
 *
 * <p>It uses a {@link RandomAccessFile} because cancelling interrupts threads, and an interrupt
 * closes a channel.
 */
final class JournalWriter implements Closeable {
  private static final int RESERVE_BYTES = 256 * 1024;

  private final RandomAccessFile file;
  private final Path reserve;
  private long length;
  private Optional<IOException> trouble = Optional.empty();

  /**
   * Goes on after the first {@code length} bytes of a journal, and cuts off a torn line after them.
   */
  JournalWriter(RandomAccessFile file, long length, Path reserve) throws IOException {
    this.file = file;
    this.reserve = reserve;
    this.length = length;
    try {
      // Random bytes, since a compressing file system would reserve nothing for zeros.
      byte[] filler = new byte[RESERVE_BYTES];
      new Random(0).nextBytes(filler);
      Files.write(reserve, filler);
      file.setLength(length);
      if (length > 0) {
        file.seek(length - 1);
        if (file.read() != '\n') {
          write(new byte[] {'\n'});
        }
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Appends records. They are on the disk when this returns. */
  void append(List<JsonObject> records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    records.forEach(record -> bytes.writeBytes(JournalLines.encode(record)));
    try {
      write(bytes.toByteArray());
    } catch (IOException e) {
      trouble = Optional.of(e);
      Files.deleteIfExists(reserve);
      file.setLength(length);
      write(bytes.toByteArray());
    }
  }

  private void write(byte[] bytes) throws IOException {
    file.seek(length);
    file.write(bytes);
    file.getFD().sync();
    length += bytes.length;
  }

  /** Why the reserve was used. No further run should be started then. */
  Optional<IOException> trouble() {
    return trouble;
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(reserve);
  }
}
