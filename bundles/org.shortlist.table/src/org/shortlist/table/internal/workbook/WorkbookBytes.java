// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.FileBytes;
import org.shortlist.table.internal.ReadLimits;
import org.shortlist.table.internal.TableMessages;

/** Parses a workbook's bytes, and turns POI's many ways of failing into faults. */
public final class WorkbookBytes {
  private static final String REMEDY = TableMessages.get("workbookBytes.saveAsXlsx");

  private WorkbookBytes() {}

  /** The workbook in a file's bytes. */
  public static Workbook open(Path file, byte[] bytes) throws InputException {
    if (!FileBytes.isWorkbook(bytes)) {
      throw new InputException(
          Fault.inFile(file, 0, TableMessages.get("workbookBytes.notWorkbook"), REMEDY));
    }
    try {
      if (FileBytes.isZip(bytes)) {
        checkUnpackedSize(file, bytes);
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
      }
      return new HSSFWorkbook(new ByteArrayInputStream(bytes));
    } catch (EncryptedDocumentException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("workbookBytes.password"),
              TableMessages.get("workbookBytes.password.remedy")));
    } catch (IOException | RuntimeException e) {
      // POI reports a damaged file with many kinds of unchecked exception.
      String message =
          String.valueOf(e.getMessage()).contains("Zip bomb")
              ? TableMessages.get("workbookBytes.unpacksTooLarge")
              : TableMessages.get("workbookBytes.damaged");
      throw new InputException(Fault.inFile(file, 0, message, REMEDY));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              TableMessages.get("workbookBytes.outOfMemory"),
              TableMessages.get("workbookBytes.outOfMemory.remedy")));
    }
  }

  /** Unpacks without keeping anything, since the sizes that an archive declares may be false. */
  private static void checkUnpackedSize(Path file, byte[] bytes)
      throws IOException, InputException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
          total += count;
          ReadLimits.UNPACKED_BYTES.check(total, file, 0);
        }
      }
    } catch (ZipException e) {
      // POI reads some streamed archives that the JDK does not, and limits their expansion itself.
      return;
    }
  }
}
