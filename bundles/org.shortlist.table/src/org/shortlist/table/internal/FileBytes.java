// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.SafeFiles;

/** Reads whole files, so that none is held open, and tells a workbook by its first bytes. */
public final class FileBytes {
  /** A file is held twice at least: as bytes, and as text or cells. */
  private static final int COPIES = 2;

  private FileBytes() {}

  /** A file's bytes, within the limit on size. */
  public static byte[] read(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("fileBytes.folder"),
              TableMessages.get("fileBytes.folder.remedy")));
    }
    try (InputStream in = Files.newInputStream(file)) {
      ReadLimits.FILE_BYTES.check(Files.size(file), file, 0);
      ReadLimits.checkMemory(COPIES * Files.size(file), file);
      byte[] bytes = in.readNBytes(ReadLimits.FILE_BYTES.most() + 1);
      ReadLimits.FILE_BYTES.check(bytes.length, file, 0);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("fileBytes.missing"),
              TableMessages.get("fileBytes.missing.remedy")));
    } catch (IOException e) {

      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("fileBytes.unreadable", SafeFiles.reason(e)),
              TableMessages.get("fileBytes.unreadable.remedy")));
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

  private static boolean startsWith(byte[] bytes, int... start) {
    int[] head = new int[Math.min(bytes.length, start.length)];
    Arrays.setAll(head, i -> bytes[i] & 0xFF);
    return Arrays.equals(head, start);
  }
}
