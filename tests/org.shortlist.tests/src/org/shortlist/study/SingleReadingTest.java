// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.InputException;

/** Opening a study and running it read the journal once, unless something changes in between. */
class SingleReadingTest {
  private final SumConnector model = new SumConnector();
  private StudyFolder study;
  private int earlierRuns;
  private Session session;

  @BeforeEach
  void openAPausedStudy(@TempDir Path folder) throws InputException {
    study = StudyFolder.in(folder).write("data.txt", "one");
    study.edit("a.study", "random = false", "random = false\ndata = \"data.txt\"");
    study.edit("a.study", "format = 1", "format = 1\nmax_runs = 11");
    earlierRuns = study.newRuns();
    study.edit("a.study", "max_runs = 11", "");
    session = study.open(model);
  }

  @Test
  void runningGoesOnFromTheReadingThatOpenedTheStudy() throws Exception {
    // A second reading would refuse this journal.
    replaceUnseen(study.journal(), Files.readString(study.journal()).replace('{', '?'));

    Progress result = session.run();
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(result));
    assertEquals(result.snapshot().runs() - earlierRuns, model.requests.size());
    assertThrows(InputException.class, session::run);
  }

  @Test
  void runsMadeElsewhereInBetweenAreNeitherLostNorRepeated() throws Exception {
    study.newRuns();
    String journal = Files.readString(study.journal());

    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(session.run()));
    assertEquals(List.of(), model.requests);
    assertEquals(journal, Files.readString(study.journal()));
  }

  @Test
  void aModelChangedInBetweenSetsTheEarlierRunsAside() throws Exception {
    replaceUnseen(study.folder().resolve("data.txt"), "two");

    assertEquals(session.run().snapshot().runs(), model.requests.size());
  }

  @Test
  void aJournalDeletedInBetweenIsStartedAgain() throws Exception {
    Files.delete(study.journal());

    assertEquals(session.run().snapshot().runs(), model.requests.size());
    assertEquals(0, study.newRuns());
  }

  private static void replaceUnseen(Path file, String sameLength) throws IOException {
    FileTime date = Files.getLastModifiedTime(file);
    Files.writeString(file, sameLength);
    Files.setLastModifiedTime(file, date);
  }
}
