// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.InputException;
import org.shortlist.study.StudyFolder;
import org.shortlist.study.SumConnector;

class JournalTest {
  @TempDir private Path folder;

  @Test
  void aJournalCutAnywhereKeepsEveryWholeRun() throws Exception {
    StudyFolder study = StudyFolder.in(folder);
    int runs = study.newRuns();
    String whole = Files.readString(study.journal());
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      String kept =
          whole.substring(0, trial < 3 ? whole.length() - trial : random.nextInt(whole.length()));
      Files.writeString(study.journal(), kept + (trial % 4 == 3 ? "\0\0\0\0" : ""));
      long finished =
          kept.lines().filter(line -> line.contains("\"done\"") && line.endsWith("\"}")).count();
      assertEquals(runs - finished, study.newRuns());
      assertEquals(0, study.newRuns());
    }
  }

  @Test
  void damageInTheMiddleIsNamedAndDeletingTheLineCostsOneRun() throws Exception {
    StudyFolder study = StudyFolder.in(folder);
    study.newRuns();
    List<String> lines = new ArrayList<>(Files.readAllLines(study.journal()));
    lines.set(6, lines.get(6).replace("\"y\":", "\"y\":1"));
    Files.write(study.journal(), lines);
    byte[] damaged = Files.readAllBytes(study.journal());
    assertEquals(7, assertThrows(InputException.class, study::newRuns).faults().get(0).line());
    assertArrayEquals(damaged, Files.readAllBytes(study.journal()));
    lines.remove(6);
    Files.writeString(study.journal(), "\uFEFF" + String.join("\r\n", lines));
    assertEquals(1, study.newRuns());
    assertEquals(0, study.newRuns());
  }

  @Test
  void aJournalOfALaterFormatIsLeftAlone() throws Exception {
    StudyFolder study = StudyFolder.in(folder);
    JsonObject header = Journal.record("journal");
    header.addProperty("format", 2);
    Files.createDirectories(study.journal().getParent());
    Files.write(study.journal(), JournalLines.encode(header));
    assertTrue(
        assertThrows(InputException.class, () -> study.open(new SumConnector()))
            .getMessage()
            .contains("later release"));
  }

  @Test
  void aFullDiskStillTakesTheRecordsUnderWay() throws Exception {
    Path file = folder.resolve("journal");
    Path reserve = folder.resolve("reserve");
    RandomAccessFile filling =
        new RandomAccessFile(file.toFile(), "rw") {
          @Override
          public void write(byte[] bytes) throws IOException {
            if (length() > 0 && Files.exists(reserve)) {
              super.write(Arrays.copyOf(bytes, 5));
              throw new IOException("No space left on device");
            }
            super.write(bytes);
          }
        };
    try (JournalWriter writer = new JournalWriter(filling, 0, reserve)) {
      writer.append(List.of(Journal.record("first")));
      assertFalse(writer.trouble().isPresent());
      writer.append(List.of(Journal.record("second")));
      writer.append(List.of(Journal.record("third")));
      assertTrue(writer.trouble().isPresent());
    }
    assertEquals(
        List.of("first", "second", "third"),
        Files.readAllLines(file, StandardCharsets.UTF_8).stream()
            .map(line -> JournalLines.decode(line).orElseThrow().get("type").getAsString())
            .toList());
  }
}
