package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
          ''             | holds nothing
          """)
  void faultyResultsAreNamed(String results, String words) throws Exception {
    shell.write("out", results);
    shell.fails(words);
  }

  @Test
  void namesThatDakotaCannotHoldAreRefused() {
    shell.spec.factor("lot size", "1", "2").factor("seed", "1", "2").random(true);
    ShellStudy.mentions(shell.faults(), "error lot size", "error seed");
  }
}
