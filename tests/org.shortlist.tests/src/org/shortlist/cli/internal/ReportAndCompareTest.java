// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.report.internal.SumModel;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.testing.Console;
import org.shortlist.testing.Jvm;

class ReportAndCompareTest {
  private final SumModel model = new SumModel();
  @TempDir Path folder;
  private Path old;
  private Path next;

  private static List<String> statuses(Console comparison) {
    return comparison.json().getAsJsonArray("studies").asList().stream()
        .map(study -> study.getAsJsonObject().get("status").getAsString())
        .toList();
  }

  @BeforeEach
  void writeStudies() throws Exception {
    old = SumModel.write(folder, "old", "", "name,low,high\na,0,3\nb,0,9\nc,0,0.5\n");
    next = SumModel.write(folder, "next", "", "name,low,high\na,0,3\nb,1,1\nc,0,0.5\n");
  }

  private Console shortlist(Object... args) {
    return Console.run(model, args);
  }

  @Test
  void reportNeedsRunsAndShowsTheValidation() throws Exception {
    assertEquals(2, shortlist("report", old).status());
    shortlist("run", old);
    shortlist("validate", old);
    int runs = model.requests.size();
    Console answer =
        shortlist(
            "report", old, "--json", "--title", "R&D", "--to", folder.resolve("for the client"));
    assertEquals(0, answer.status(), answer.err());
    assertEquals("finished", answer.json().get("status").getAsString());
    Path page = Path.of(answer.json().getAsJsonArray("files").get(0).getAsString());
    assertEquals(folder.resolve("for the client/old-report.html"), page);
    assertTrue(Files.readString(page).contains("<h1>R&amp;D</h1>"));
    String validation = Files.readString(page).split("<h2>Validation")[1].split("<h2>")[0];
    assertTrue(validation.contains("<table>"), validation);
    assertEquals(runs, model.requests.size());
  }

  @Test
  void reportNeedsNoDisplayAndNoFont() throws Exception {
    Path study = SumModel.write(folder, "fab", "", "name,low,high\nagvs,0,10\n");
    Files.writeString(
        study,
        Files.readString(study)
            .replace("\"y\"", "\"cycle_time\"")
            .replace("\"sum\"", "\"wafer-fab\""));
    Studies.open(study, Studies.connectorsOnClassPath(), SessionOptions.DEFAULT).run();
    Path log = folder.resolve("log");
    ProcessBuilder server =
        new ProcessBuilder(Jvm.command("-Duser.home=" + folder, Jvm.SHORTLIST, "report", study));
    server.environment().remove("DISPLAY");
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    server.environment().put("FONTCONFIG_FILE", noFonts.toString());
    int status = server.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertEquals(0, status, Files.readString(log));
    assertTrue(
        Files.readString(folder.resolve("fab.out/report/fab-report.html"))
            .contains("aria-label=\"The search\""));
  }

  @Test
  void compareGivesNullForADummy() {
    shortlist("run", old, "--out", folder.resolve("one"));
    shortlist("run", next, "--out", folder.resolve("two"));
    Console answer =
        shortlist(
            "compare", old, next, "--json", "--out", folder + "/one", "--out", folder + "/two");
    assertEquals(0, answer.status(), answer.err());
    assertEquals(
        JsonParser.parseString(
            """
            {"name": "b", "studies": {"next": null, "old": {"verdict": "important", "effects":
              {"y": {"estimate": 9, "lower": 9, "upper": 9, "verdict": "important"}}}}}
            """),
        answer.json().getAsJsonArray("factors").get(0));
  }

  @Test
  void compareNeverRunsAStudy() {
    shortlist("run", old);
    int runs = model.requests.size();
    Console answer = shortlist("compare", old, next, "--json");
    assertEquals(3, answer.status());
    assertEquals(List.of("finished", "not_run"), statuses(answer));
    assertEquals(runs, model.requests.size());
  }

  @Test
  void compareNamesEveryBadArgument() {
    Console answer =
        shortlist("compare", folder.resolve("x.study"), old, folder.resolve("y.study"));
    assertEquals(2, answer.status());
    assertTrue(answer.err().contains("x.study") && answer.err().contains("y.study"), answer.err());
    assertTrue(shortlist("compare", old, next, "--out", folder).err().contains("Repeat it"));
    assertEquals(2, shortlist("compare", old).status());
  }
}
