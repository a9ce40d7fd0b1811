// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.shortlist.table.internal.TableMessages;

/**
 * Writes files so that a crash or a full disk leaves the old contents whole, and says why I/O
 * failed.
 */
public final class SafeFiles {
  private SafeFiles() {}

  /** What goes into a file. Clients implement it. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Creates or replaces a file in one step, and forces it to the disk. A link to it, and its
   * permissions, stay. Its folder must exist. An interrupt does not cut this short.
   */
  public static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
    try {
      // Not a channel, which an interrupt would close.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        OutputStream out = new BufferedOutputStream(stream);
        content.writeTo(out);
        out.flush();
        stream.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * What went wrong, as a clause for a message. The commonest exceptions give only a path by
   * themselves.
   */
  public static String reason(IOException failure) {
    if (failure instanceof FileSystemException e && e.getReason() == null) {
      if (e instanceof AccessDeniedException) {
        return TableMessages.get("safeFiles.denied", e.getFile());
      }
      if (e instanceof NoSuchFileException) {
        return TableMessages.get("safeFiles.missing", e.getFile());
      }
      if (e instanceof FileAlreadyExistsException) {
        return TableMessages.get("safeFiles.inTheWay", e.getFile());
      }
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
