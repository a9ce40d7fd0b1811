// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;

/** An independent engine to compare with. */
final class LibreOffice {
  private LibreOffice() {}

  /** A workbook with the values that Calc gives it. The test is skipped if there is no Calc. */
  static Book recalculate(Path file) throws Exception {
    Path folder = file.getParent();
    Optional<Path> office = Programs.of(System.getenv()).find("soffice", folder);
    assumeTrue(office.isPresent(), "LibreOffice is not installed");
    ProcessBuilder builder =
        new ProcessBuilder(
                office.get().toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("out").toString(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.environment().put("LC_ALL", "en_US.UTF-8");
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return BookReader.read(folder.resolve("out").resolve(file.getFileName()));
  }

  /** The lines of a resource, but for comments and empty ones. */
  static List<String> lines(String resource) throws IOException {
    try (InputStream in = LibreOffice.class.getResourceAsStream("/spreadsheet/" + resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
