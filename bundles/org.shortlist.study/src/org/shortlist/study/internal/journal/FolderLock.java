// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.StudyMessages;

/** Keeps a second writer out of an output folder. The system frees it when its process dies. */
public final class FolderLock implements Closeable {
  /**
   * On POSIX, merely closing a second channel would drop this process's lock, so none is opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Creates the folder if need be, and locks it. */
  public static FolderLock take(Path folder) throws InputException, IOException {
    Path file = Files.createDirectories(folder).toRealPath().resolve(".lock");
    if (HELD.add(file)) {
      FileChannel channel = null;
      boolean locked = false;
      try {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locked = channel.tryLock() != null;
        if (locked) {
          return new FolderLock(file, channel);
        }
      } finally {
        if (!locked) {
          if (channel != null) {
            channel.close();
          }
          HELD.remove(file);
        }
      }
    }
    throw new InputException(
        Fault.inFile(
            folder,
            0,
            StudyMessages.get("folderLock.locked"),
            StudyMessages.get("folderLock.locked.remedy")));
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
