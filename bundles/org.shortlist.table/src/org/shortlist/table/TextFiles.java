// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.nio.file.Path;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.Encoding;
import org.shortlist.table.internal.FileBytes;

/** Reads text that any editor on any system may have saved. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * A file's text without its byte-order mark, and with its line ends as they are. The encoding is
   * UTF-8, UTF-16 or UTF-32, or failing those a Windows code page.
   *
   * @throws InputException if the file is missing, too large, or not text
   */
  public static String read(Path file) throws InputException {
    byte[] bytes = FileBytes.read(file);
    return Encoding.detect(file, bytes).decode(file, bytes);
  }
}
