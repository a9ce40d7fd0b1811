package org.shortlist.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/** Reads and replaces whole files, so that none is held open or left half written. */
public final class FileBytes {
  private FileBytes() {}

  /** A file's bytes, within the limit on size. */
  public static byte[] read(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(Fault.inFile(file, 0, "This is a folder.", "Name a file."));
    }
    try (InputStream in = Files.newInputStream(file)) {
      Limits.FILE_BYTES.check(Files.size(file), file, 0);
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES.most() + 1);
      Limits.FILE_BYTES.check(bytes.length, file, 0);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(
          Fault.inFile(file, 0, "The file does not exist.", "Check its name and folder."));
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "access is denied" : e.getMessage();
      throw new InputException(
          Fault.inFile(
              file,
              0,
              "The file cannot be read: " + cause + ".",
              "Check its permissions, and close any program that locks it."));
    }
  }

  /** Whether the bytes start as a zip archive does, such as an .xlsx file. */
  public static boolean isZip(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  /** Whether the bytes start as an .xlsx or an .xls file does. */
  public static boolean isWorkbook(byte[] bytes) {
    return isZip(bytes) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
  }

  static boolean startsWith(byte[] bytes, int... start) {
    int[] head = new int[Math.min(bytes.length, start.length)];
    Arrays.setAll(head, i -> bytes[i] & 0xFF);
    return Arrays.equals(head, start);
  }

  /** Gives a file new contents in one step. A link to it, and its permissions, stay. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
