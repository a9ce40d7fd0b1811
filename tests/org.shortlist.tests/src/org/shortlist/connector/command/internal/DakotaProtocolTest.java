// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.testing.Locales;

/** The files that a Dakota driver reads and writes. */
@DisabledOnOs(OS.WINDOWS)
class DakotaProtocolTest {
  private ShellStudy shell;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    shell = new ShellStudy(temp).set("protocol", "dakota").script("cp \"$STUDY/out\" \"$2\"");
    shell
        .spec
        .factor("servers", "3", "4")
        .factor("rate", "1.25", "2")
        .factor("rule", "FIFO", "SPT");
    shell.spec.response("z");
    shell.write("out", "1 2");
  }

  @Test
  void standardParametersEndWithTheSeed() throws Exception {
    shell.spec.random(true);
    Locales.in(Locales.GERMAN, shell::run);
    assertEquals(
        """
                            4 variables
                            3 servers
        1.250000000000000e+00 rate
                         FIFO rule
                           77 seed
                            2 functions
                            1 ASV_1:y
                            1 ASV_2:z
                            1 derivative_variables
                            2 DVV_1:rate
                            0 analysis_components
                            1 eval_id
                            0 metadata
        """
            .indent(22),
        Files.readString(shell.last.folder().resolve("params.in")));
  }

  @Test
  void apreproParametersQuoteWords() throws Exception {
    shell.set("parameters_format", "aprepro").set("parameters_file", "p").set("results_file", "r");
    shell.run();
    assertEquals(
        """
        { DAKOTA_VARS     =                       3 }
        { servers         =                       3 }
        { rate            =   1.250000000000000e+00 }
        { rule            =                  "FIFO" }
        { DAKOTA_FNS      =                       2 }
        { ASV_1:y         =                       1 }
        { ASV_2:z         =                       1 }
        { DAKOTA_DER_VARS =                       1 }
        { DVV_1:rate      =                       2 }
        { DAKOTA_AN_COMPS =                       0 }
        { DAKOTA_EVAL_ID  =                       1 }
        { DAKOTA_METADATA =                       0 }
        """
            .indent(20),
        Files.readString(shell.last.folder().resolve("p")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 -2",
        "  0.15D+01 f1\r\n -2.0e0 f2\r\n",
        "-2 Z\n1.5 Y\n",
        "-2 z\n9 other\n1.5 y\n",
        "1.5 y\n-2\n[ 0.1 0.2 ]\n[[ 1 0\n0 1 ]]"
      })
  void resultsAreRead(String results) throws Exception {
    shell.write("out", results);
    assertEquals(Map.of("y", 1.5, "z", -2.0), shell.outputs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FAILED to mesh | reported a failure
          1.5            | a number for each of y, z
          1 2 3          | a number for each of y, z
          1 nan          | not a finite number
          1,5 2          | has a comma
          1 z 2          | in another place
          1 Z 2          | in another place
          1 y 2 z 3 y    | two values of y
          x 1 y 2 z 3    | a number for each of y, z
          ''             | holds nothing
          """)
  void faultyResultsAreNamed(String results, String words) throws Exception {
    shell.write("out", results);
    shell.fails(words);
  }

  @Test
  void driverFindsItsFilesAndHelpersAsUnderDakota() throws Exception {
    program(
        "driver",
        "test -f \"$DAKOTA_PARAMETERS_FILE\" && echo $(beside) $(copied) >\"$DAKOTA_RESULTS_FILE\"");
    program("beside", "echo 3");
    program("parts/copied", "cat a.dat b.dat | wc -l");
    shell.write("data/a.dat", "\n");
    shell.write("data/b.dat", "\n");
    shell.write("data/c.txt", "\n");
    shell.set("command", List.of("driver")).set("copy", List.of("p*s/cop?ed", "data/*.dat"));
    assertEquals(Map.of("y", 3.0, "z", 2.0), shell.outputs());
    assertEquals(
        Stream.of("parts/copied", "data/a.dat", "data/b.dat", "driver")
            .map(shell.folder::resolve)
            .toList(),
        shell.connector.files(shell.spec.build()));
    ShellStudy.mentions(shell.set("copy", List.of("*.none")).faults(), "There is no *.none");
  }

  @Test
  void wildcardLeavesOutTheStudyAndItsResults() throws Exception {
    shell.write("s.study", "");
    shell.write("s.out/journal.jsonl", "");
    shell.write(".git/config", "");
    assertEquals(
        Stream.of("model.sh", "out").map(shell.folder::resolve).toList(),
        shell.set("copy", List.of("*")).connector.files(shell.spec.build()));
  }

  @Test
  void commandMayPlaceTheFilesNames() throws Exception {
    program(
        "driver", "test \"$1 $#\" = '--out=results.out 2' && test -f $2 && echo 5 6 >results.out");
    assertEquals(
        5, shell.set("command", List.of("driver", "--out={RESULTS}", "{PARAMETERS}")).run());
  }

  private void program(String name, String script) throws Exception {
    assertTrue(shell.write(name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
  }

  @Test
  void namesThatDakotaCannotHoldAreRefused() {
    shell.spec.factor("lot size", "1", "2").factor("seed", "1", "2").random(true);
    ShellStudy.mentions(shell.faults(), "error lot size", "error seed");
  }
}
