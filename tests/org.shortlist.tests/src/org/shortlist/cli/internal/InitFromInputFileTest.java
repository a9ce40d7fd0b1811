// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.draft.internal.TemplateAddition;
import org.shortlist.draft.internal.TemplateAddition.Pointed;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.study.Study;
import org.shortlist.study.StudyFolder;
import org.shortlist.testing.Console;

/** Drafts studies of small real programs, and runs them. */
class InitFromInputFileTest {
  private static final String INPUT = "rate = 2.0\nsize = 0.001\nservers = 3\n";
  private static final String SUM =
      "awk '/^(rate|size|base)/ { y += $3 } END { print \"y =\", y }'";

  private Path folder = Path.of("");

  @BeforeEach
  void makeTheModel(@TempDir Path temporary) throws IOException {
    folder = temporary.resolve("my model");
    write("in.txt", INPUT);
  }

  @Test
  void aNetlistGoesToItsShortlistWithOneInitAndOneRun() throws Exception {
    write("parts/load.lib", "rload out 0 1meg\n");
    write("parts/unused.lib", "r9 1 0 1\n");
    write(
        "divider.cir",
        """
        divider
        v1 in 0 dc 10
        r1 in out 1k
        r2 out 0 3k
        c1 out 0 1u
        .include parts/load.lib
        .control
        op
        print v(out)
        quit 0
        .endc
        .end
        """);
    Map<Path, String> before = contents();
    succeeds(init("divider.cir", "ngspice -n -b divider.cir", "v(out)"));
    assertEquals(List.of("r1", "r2", "v1"), shortlist("divider.study"));
    assertTrue(
        contents().entrySet().containsAll(before.entrySet()), "The user's files are as they were");
    assertFalse(Files.readString(folder.resolve("divider.study")).contains("unused"));
  }

  @Test
  void filesThatNothingNamesAreFoundAndOldResultsAreNotCopied() throws Exception {
    write("run.sh", SUM + " in.txt data/$(echo b)ase > out/result\n");
    write("data/base", "base = 100\n");
    write("out/result", "y = 55\n");
    write("letter.txt", "Dear colleague\n");
    Console console = succeeds(init("in.txt", "sh run.sh", "y"));
    assertTrue(
        console.err().contains("y = 102.001")
            && console.err().contains("a copy of data/base, run.sh."),
        console.err());
    assertEquals(List.of("rate"), shortlist("in.study"));
    assertEquals("y = 55\n", Files.readString(folder.resolve("out/result")));
  }

  @Test
  void standardInputPipesFullPathsAndPathsOutOfTheFolderAllWork() throws Exception {
    Path script =
        write(
            "../sum.awk",
            "/^(rate|size)/ { y += $3 } /^with/ { getline z < $3 } END { print \"y =\", y + z }");
    write("../shared.dat", "100\n");
    write("in.txt", INPUT + "with = ../shared.dat\n");
    for (String command :
        List.of(
            "awk -f ../sum.awk < in.txt > log",
            "cat in.txt | awk -f " + script,
            "awk -f ../sum.awk '" + folder.resolve("in.txt") + "'")) {
      Console console = succeeds(init("in.txt", command, "y"));
      assertTrue(console.err().contains("y = 102.001"), console.err());
      assertEquals(List.of("rate"), shortlist("in.study"), command);
      Files.delete(folder.resolve("in.study"));
      Files.delete(folder.resolve("factors.csv"));
    }
  }

  @Test
  void aSeedOrAnAnswerThatDoesNotRepeatMakesTheModelRandom() throws Exception {
    write("seeded.txt", INPUT + "random_seed = 42\n");
    succeeds(init("seeded.txt", SUM + " seeded.txt", "y"));
    assertTrue(study("seeded.study").model().random());
    assertTrue(
        Files.readString(folder.resolve("seeded.txt.tmpl")).contains("random_seed = {seed}"));

    write("noisy.sh", "cat in.txt; echo y = $$\n");
    Console console = succeeds(init("in.txt", "sh noisy.sh", "y"));
    assertTrue(
        study("in.study").model().random() && console.err().contains("A second run gave"),
        console.err());

    write("option.txt", INPUT);
    write("quiet.sh", SUM + " option.txt\n");
    succeeds(init("option.txt", "sh quiet.sh --seed 7", "y"));
    assertEquals(
        List.of("sh", "quiet.sh", "--seed", "{seed}"),
        study("option.study").model().settings().list("command"));
  }

  @Test
  void aPestSetUpRunsAsItIs() throws Exception {
    write("pest/in.tpl", "ptf ~\nrate = ~RATE    ~\nsize = ~size    ~\nbase = ~base    ~\n");
    write("out.ins", "pif @\n@y =@ !y!\n");
    write("sum.sh", SUM + " in.txt\n");
    write(
        "more.csv",
        "PARTRANS,parnme,parchglim,parval1,parlbnd,parubnd,pargp,scale,offset\nnone,size,factor,2,1,3,g,-0.001,0\n");
    write(
        "case.pst",
        """
    pcf
    * parameter data
    rate log factor 2.0 1.0D0 8.0 g 1.0 0.0 1  # per day
    base tied factor 5 1 9 g 1.0 100 1
    base rate
    * parameter data external
    more.csv
    * observation data
    Y 0 1 heads
    * model command line
    sh sum.sh > out.txt
    * model input/output
    pest\\in.tpl .\\in.txt
    out.ins out.txt
    ++max_run_fail(1)
    """);
    refused("such as Y", run("init", folder.resolve("case.pst"), "--response", "z"));
    Console console = succeeds(run("init", folder.resolve("case.pst"), "--spread", "x3"));
    assertTrue(console.err().contains("Tied parameters, such as base"), console.err());
    assertEquals(
        "[rate [1.0, 6.0], base [105.0, 105.0], size [-0.003, -0.001]]",
        study("case.study").problem().factors().toString());
    assertEquals(List.of("rate"), shortlist("case.study"));
    assertEquals(INPUT, Files.readString(folder.resolve("in.txt")));
  }

  @Test
  void optionsChooseTheNumbersAndTheirLevels() throws Exception {
    assertEquals(
        List.of(
            "rate\t2.0\t\t1.9 to 2.1",
            "size\t0.001\t\t0.00095 to 0.00105",
            "servers\t3\t\tleft out: a count"),
        succeeds(run("init", folder.resolve("in.txt"), "--list")).out().lines().toList());
    succeeds(
        init(
            "in.txt",
            SUM + " in.txt",
            "y",
            "--spread",
            "x2",
            "--exclude",
            "s*",
            "--include",
            "SERVERS"));
    assertEquals(
        List.of("rate [1.0, 4.0]", "servers [1, 6]"),
        study("in.study").problem().factors().stream().map(Factor::toString).toList());
  }

  @Test
  void whatGoesWrongIsExplainedAndLeavesNothingBehind() throws Exception {
    write("fails.sh", "echo no licence >&2; exit 3\n");
    Map<Path, String> before = contents();
    refused("no licence", init("in.txt", "sh fails.sh", "y"));
    refused("was not found", init("in.txt", "no-such-simulator in.txt", "y"));
    refused("such as \"y\"", init("in.txt", SUM + " in.txt", "cost"));
    refused("--spread cannot be 5", init("in.txt", SUM + " in.txt", "y", "--spread", "5"));
    refused("no such file", init("on.txt", SUM + " on.txt", "y"));
    refused("--command", run("init", folder.resolve("in.txt")));
    assertEquals(before, contents());
  }

  @Test
  void aModelThatReadsTheUsersOwnFileInPlaceOfItsCopyIsRefused() throws Exception {
    Path probe = write("probe", "text");
    Files.setAttribute(probe, "lastAccessTime", FileTime.fromMillis(0));
    Files.readString(probe);
    assumeTrue(
        ((FileTime) Files.getAttribute(probe, "lastAccessTime")).toMillis() > 0,
        "This file system does not record reads");
    write("fixed.sh", SUM + " '" + folder.resolve("in.txt") + "'\n");
    refused("without reading its copy", init("in.txt", "sh fixed.sh", "y"));
  }

  @Test
  void aNeededFileKeepsItsOwnBraces() throws Exception {
    write("lib/run.sh", "test \"$(echo '{rate}' | cut -c2-5)\" = rate && " + SUM + " in.txt\n");
    write("lib/notes.txt", "unused\n");
    succeeds(init("in.txt", "sh lib/run.sh", "y"));
    assertEquals(List.of("rate"), shortlist("in.study"));
  }

  @Test
  void oneMoreNumberJoinsTheTemplateButNotTwice() throws Exception {
    write("in.txt", "rate = 2.0  count = 3\n");
    succeeds(init("in.txt", SUM + " in.txt", "y"));
    Study study = study("in.study");
    for (String file : List.of("in.txt", "in.txt.tmpl")) {
      String line = Files.readString(folder.resolve(file)).strip();
      Pointed count = Pointed.at(folder.resolve(file), 0, line, line.length()).orElseThrow();
      assertEquals(
          "rate = {rate}  count = {count}\n",
          new String(
              TemplateAddition.of(study.model(), count).orElseThrow().content(),
              StandardCharsets.UTF_8));
    }
    Pointed rate = new Pointed(folder.resolve("in.txt"), 0, "rate = ", "2.0");
    assertTrue(
        assertThrows(InputException.class, () -> TemplateAddition.of(study.model(), rate))
            .getMessage()
            .contains("already"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.toList()) {
        contents.put(path, Files.isRegularFile(path) ? Files.readString(path) : "");
      }
    }
    return contents;
  }

  private Console init(String file, String command, String label, String... more) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("init", folder.resolve(file), "--command", command, "--response", label));
    arguments.addAll(List.of(more));
    return run(arguments.toArray());
  }

  private static Console run(Object... arguments) {
    return Console.installed(arguments);
  }

  private static Console succeeds(Console console) {
    assertEquals(0, console.status(), console.err());
    return console;
  }

  private static void refused(String words, Console console) {
    assertEquals(2, console.status(), console.err());
    assertTrue(console.err().contains(words), console.err());
  }

  private Study study(String name) throws InputException {
    return Studies.read(folder.resolve(name), Studies.connectorsOnClassPath());
  }

  private List<String> shortlist(String name) throws Exception {
    assertEquals(List.of(), study(name).warnings());
    Session session =
        Studies.open(folder.resolve(name), Studies.connectorsOnClassPath(), SessionOptions.DEFAULT);
    return StudyFolder.shortlist(session.run()).stream().sorted().toList();
  }
}
