// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.Tables;

class ExchangeTest {
  private static final String HEADER = "run,seed,a,on,cost,wait\n";
  private static final String FIRST = "1,11,1.125,true,";
  private static final String SECOND = "2,11,2.33333333333333,false,";

  @TempDir Path folder;
  private SpecBuilder study;
  private RecordingContext context;
  private final RecordingReceiver results = new RecordingReceiver();
  private Request low;
  private Request high;
  private Request later;
  private Path sheet;

  @BeforeEach
  void sendTwoRuns() throws Exception {
    study =
        new SpecBuilder(new BatchConnector(), folder)
            .factor("a", "1.125", "2.33333333333333")
            .factor("on", "true", "false")
            .response("cost")
            .response("wait");
    context = new RecordingContext(folder);
    Requests requests = new Requests(study.build(), folder);
    low = requests.low(11);
    high = requests.high(11);
    later = requests.low(12);
    sheet = folder.resolve("scenarios.csv");
    restart().run(List.of(low, high), results);
  }

  private BatchModel restart(Request... outstanding) throws Exception {
    BatchModel model = (BatchModel) new BatchConnector().open(study.build(), context);
    model.collect(List.of(outstanding), results);
    return model;
  }

  private void assertWarned(String part) {
    assertTrue(context.warnings().toString().contains(part), context.warnings()::toString);
  }

  @Test
  void writesOneRowForEachRun() throws Exception {
    assertEquals(HEADER + FIRST + ",\n" + SECOND + ",\n", Files.readString(sheet));
  }

  @Test
  void sheetForPeopleHoldsNoFormula(@TempDir Path other) throws Exception {
    study =
        new SpecBuilder(new BatchConnector(), other).factor("=1+1", "@B2", "-2.5").response("y");
    context = new RecordingContext(other);
    Request run = new Requests(study.build(), other).low(5);
    assertTrue(new BatchConnector().check(study.build()).toString().contains("xlsx"));
    restart().run(List.of(run), results);
    Path written = other.resolve("scenarios.csv");
    assertEquals("run,seed,\" =1+1\",y\n1,5,\" @B2\",\n", Files.readString(written));
    Files.writeString(written, "run,seed,\" =1+1\",y,=x\n1,5,\" @B2\",3,4\n");
    restart(run);
    assertEquals(3, results.outputs().get(1).get("y"));
    assertTrue(Files.readString(other.resolve("sheets/received.csv")).contains("\" =x\""));
  }

  @Test
  void takesTheSheetAsGermanExcelSavesIt() throws Exception {
    Files.writeString(
        sheet,
        "Läufe\r\nRun;Seed;wait;a;on;cost;Notiz;km\r\n2;11;5 %;2,333333333;FALSCH;1.234,5;gut;7\r\n;;;;;;;\r\n1;11;1,5E-03;1,125;WAHR;12,125;;\r\n",
        StandardCharsets.UTF_16);
    restart(low, high);
    assertEquals(
        Map.of(
            1,
            Map.of("cost", 12.125, "wait", 0.0015),
            2,
            Map.of("cost", 1234.5, "wait", 0.05, "km", 7.0)),
        results.outputs());
  }

  @Test
  void leavesPartlyFilledSheetAlone() throws Exception {
    String partly = HEADER + FIRST + "5,6\n" + SECOND + "7,\n";
    Files.writeString(sheet, partly);
    BatchModel model = restart(low, high);
    model.run(List.of(high), results);
    restart(high).run(List.of(high), results);
    assertEquals(Set.of(1), results.outputs().keySet());
    assertEquals(partly, Files.readString(sheet));
    assertEquals(List.of(), context.warnings());
    assertTrue(model.instructions().contains("cost, wait for the open run in " + sheet));
  }

  @Test
  void carriesEntriesOverToTheNextSheet() throws Exception {
    String partly = HEADER + FIRST + "5,6\n" + SECOND + "7.5,\n";
    Files.writeString(sheet, partly);
    restart(low, high).run(List.of(high, later), results);
    assertEquals(HEADER + SECOND + "7.5,\n3,12,1.125,true,,\n", Files.readString(sheet));
    assertEquals(partly, Files.readString(folder.resolve("sheets/001-scenarios.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,11,2.33,false,1,2 | scenarios.csv:3: Run 2 was altered: a is \"2.33\", but was sent out as 2.33333333333333.",
        "2,11,2.33333333333333,true,, | Run 2 was altered: on is \"true\"",
        "2,12,2.33333333333333,false,1,2 | Run 2 was altered: seed is \"12\"",
        "2,11,2.33333333333333,false,\"1,500\",2 | \"1,500\" in column cost is ambiguous",
        "2,11,2.33333333333333,false,NaN,2 | Run 2, cost: \"NaN\" is not a finite number",
        ",11,2.33333333333333,false,1,2 | scenarios.csv:3: The row has a result but no run number",
        "2,11,2.33333333333333,false,#N/A,2 | error value"
      })
  void refusesOneRowAndTakesTheOthers(String row, String expected) throws Exception {
    String text = HEADER + FIRST + "5,6\n" + row + "\n";
    Files.writeString(sheet, text);
    String message = assertThrows(InputException.class, () -> restart(low, high)).getMessage();
    assertTrue(message.contains(expected), message);
    assertEquals(Set.of(1), results.outputs().keySet());
    assertEquals(text, Files.readString(sheet));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run,cost,wait/1,5,6/1,5,7 | Run 1 has two values for wait",
        "run,cost,wait/1,5,6/1,failed, | Run 1 has two values for cost",
        "run,a,cost,wait/1,1.125,5,6 | lost the column of the factor on",
        "run,cost (EUR),wait/1,5,6 | no column for the response cost",
        "run,cost,wait,cost/1,5,6,7 | Two columns are named cost",
        "cost,wait/5,6 | no column \"run\""
      })
  void refusesWhatCannotBeMatched(String text, String expected) throws Exception {
    Files.writeString(sheet, text.replace('/', '\n'));
    String message = assertThrows(InputException.class, () -> restart(low, high)).getMessage();
    assertTrue(message.contains(expected), message);
    assertEquals(Map.of(), results.outputs());
  }

  @ParameterizedTest
  @CsvSource({"1, Failed", "2, failed", "2, NaN"})
  void rowMarkedAsFailedIsReportedOnce(int format, String mark) throws Exception {
    study.format(format);
    Files.writeString(sheet, HEADER + FIRST + ",\n" + SECOND + mark + ",\n");
    restart(low, high).run(List.of(low), results);
    assertEquals(
        "Its row in the sheet has \"" + mark + "\" for cost.",
        results.failures().get(2).getMessage());
    restart(low);
    assertEquals(List.of(), context.warnings());
    Files.writeString(sheet, HEADER + FIRST + ",\n" + SECOND + "7,8\n");
    restart(low);
    assertWarned("The results of run 2 were changed");
    assertEquals(Map.of(), results.outputs());
  }

  @Test
  void takesResultsSavedAsWorkbookBesideTheSheet() throws Exception {
    Tables.write(
        folder.resolve("Scenarios.XLSX"),
        List.of("run", "cost", "wait"),
        List.of(List.of("2", "1.125", "3")));
    restart(low, high);
    assertEquals(Map.of(2, Map.of("cost", 1.125, "wait", 3.0)), results.outputs());
  }

  @Test
  void setsAsideTheSheetOfChangedStudy() throws Exception {
    String typed = HEADER + FIRST + "5,6\n";
    Files.writeString(sheet, typed);
    restart().run(List.of(later), results);
    assertEquals(Map.of(), results.outputs());
    assertEquals(typed, Files.readString(folder.resolve("sheets/001-scenarios.csv")));
    assertWarned("001-scenarios.csv");
    assertTrue(Files.readString(sheet).contains("\n3,12,"));
  }

  @Test
  void warnsOfCorrectionsAndMistypedRuns() throws Exception {
    Files.writeString(sheet, HEADER + FIRST + "5,6\n" + SECOND + ",\n");
    restart(low, high);
    Files.writeString(sheet, HEADER + FIRST + "50,6\n" + SECOND + ",\n22,11,1,true,1,1\n");
    restart(high);
    assertWarned("The results of run 1 were changed");
    assertWarned("The entries for run 22 were not used");
  }

  @Test
  void distrustsTheLastLineThatKilledToolWrote() throws Exception {
    study.set("command", List.of("tool"));
    Files.writeString(sheet, HEADER + FIRST + "5,6\n" + SECOND + "7,12");
    restart(low, high);
    assertTrue(results.has(low));
    assertFalse(results.has(high));
  }

  @Test
  void refusesNamesThatClashWithColumns() {
    assertEquals(
        2,
        new BatchConnector()
            .check(study.factor("Seed", "1", "2").factor("cost", "1", "2").build())
            .size());
  }
}
