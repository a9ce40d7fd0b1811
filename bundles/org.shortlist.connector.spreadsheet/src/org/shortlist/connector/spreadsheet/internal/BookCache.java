// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;
import org.shortlist.engine.InputException;

/** Keeps the last book that was read, since a study is checked at every key that the user types. */
final class BookCache {
  private static SoftReference<@Nullable Entry> last = new SoftReference<>(null);

  private record Entry(List<Object> stamp, Book book) {}

  private BookCache() {}

  /** The book in a file as it is now. */
  static synchronized Book read(Path file) throws InputException {
    List<Object> stamp;
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      stamp = List.of(file, now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey()));
    } catch (IOException e) {
      // The reader says what is wrong.
      return BookReader.read(file);
    }
    Entry entry = last.get();
    if (entry == null || !entry.stamp().equals(stamp)) {
      entry = new Entry(stamp, BookReader.read(file));
      last = new SoftReference<>(entry);
    }
    return entry.book();
  }
}
