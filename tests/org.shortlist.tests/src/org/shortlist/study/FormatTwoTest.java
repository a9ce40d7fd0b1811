package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Sign;

/** What blank signs and thresholds mean in each format. */
class FormatTwoTest {
  private static final String CANCELLING = "name,low,high\na,0,5\nb,5,0\nc,0,0.1\nd,1,1\n";

  private final SumConnector model = new SumConnector();
  @TempDir private Path folder;
  private StudyFolder study;

  @BeforeEach
  void write() {
    study = StudyFolder.in(folder).edit("a.study", "format = 1", "format = 2");
  }

  @Test
  void formatOneTakesABlankAsPlusAndWarnsInTheResult() throws InputException {
    study.edit("a.study", "format = 2", "format = 1").write("factors.csv", CANCELLING);
    Progress result = study.open(model).run();
    assertEquals(2, result.snapshot().runs());
    String stored = study.read("a.out/result.json");
    assertTrue(stored.contains("a.study:1: 3 factors have no sign"), stored);
    assertTrue(stored.contains("All factors together change y by less than"), stored);
  }

  @Test
  void signsThatAreWrittenDrawNoWarning() throws InputException {
    study.edit("a.study", "format = 2", "format = 1");
    study.write("factors.csv", "name,low,high,sign,sign:y\na,0,5,+,\nb,5,0,,-\nc,1,1,,\n");
    assertEquals(List.of(), study.open(model).run().warnings());
  }

  @Test
  void aMethodThatNeedsSignsTakesABlankAsUnknownAndSaysTheCost() throws InputException {
    Session session = study.write("factors.csv", CANCELLING).open(model);
    assertEquals(Sign.UNKNOWN, session.study().problem().factors().get(0).sign("y"));
    Progress result = session.run();
    assertEquals(List.of("a", "b"), StudyFolder.shortlist(result).stream().sorted().toList());
    assertEquals(1, result.warnings().size());
    assertTrue(result.warnings().get(0).contains("costs about " + model.requests.size() + " runs"));
  }

  @Test
  void withoutThresholdsSbStillCountsEveryEffect() throws InputException {
    study.edit("a.study", "ignore_below = 2", "").write("factors.csv", CANCELLING);
    Session session = study.open(model);
    assertFalse(session.study().problem().responses().get(0).relative());
    assertEquals(3, StudyFolder.shortlist(session.run()).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ignore_below = "10%"                      | sb cannot take a threshold as a share
          ignore_below = "0%"                       | no share above 0%
          ignore_below = "100%"                     | no share above 0%
          ignore_below = "2,5%"                     | no share above 0%
          ignore_below = "10%"; must_find = 4       | only one is a share
          ignore_below = 1; must_find = "20%"       | only one is a share
          ignore_below = "10%"; must_find = "10 %"  | no share above ignore_below
          ignore_below = 10%                        | in quotes, such as "10%"
          """)
  void aBadShareIsExplained(String keys, String words) {
    study.edit("a.study", "ignore_below = 2", keys.replace("; ", "\n"));
    List<Fault> errors = errors();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.get(0).toString().contains(words), errors.toString());
  }

  @Test
  void aKeyOfEndlessPartsIsRefused() {
    study.write("a.study", study.read("a.study") + "data" + ".a".repeat(100_000) + " = 1\n");
    assertEquals(1, errors().size());
  }

  @Test
  void theTitleIsTheFilesNameUnlessGiven() throws InputException {
    assertEquals("a", study.open(model).study().title());
    study.edit("a.study", "format = 2", "format = 2\ntitle = \"Plant 3\"");
    assertEquals("Plant 3", study.open(model).study().title());
  }

  private List<Fault> errors() {
    return assertThrows(InputException.class, () -> study.open(model)).faults().stream()
        .filter(Fault::isError)
        .toList();
  }
}
