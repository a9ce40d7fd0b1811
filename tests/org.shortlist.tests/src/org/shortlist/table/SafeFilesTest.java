// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    SafeFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThrows(IOException.class, () -> SafeFiles.replace(file, failing));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("a.txt"), List.of(folder.toFile().list()));
  }

  @Test
  void anInterruptDoesNotCutItShort() throws IOException {
    Path file = folder.resolve("a.txt");
    SafeFiles.replace(
        file,
        out -> {
          Thread.currentThread().interrupt();
          out.write('x');
        });
    assertTrue(Thread.interrupted());
    assertEquals("x", Files.readString(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    SafeFiles.replace(link, out -> out.write('x'));
    assertEquals("x", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aBarePathBecomesAClause() {
    Path gone = folder.resolve("gone");
    IOException failure = assertThrows(IOException.class, () -> Files.readString(gone));
    assertEquals(gone + " does not exist", SafeFiles.reason(failure));
  }
}
