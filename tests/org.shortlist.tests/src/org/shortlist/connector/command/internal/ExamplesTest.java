// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;

/**
 * The examples, on real ngspice, Python, SimPy and R. The expected factors are those that pass the
 * thresholds when one factor at a time is changed, with the others at their centres.
 */
@DisabledOnOs(OS.WINDOWS)
class ExamplesTest {
  @TempDir Path temp;

  @Test
  void circuit() {
    Console result = screen("circuit/regulator.study", System.getenv());
    assertEquals(Set.of("zener_bv", "r_top", "r_bottom"), important(result));
    assertTrue(result.json().get("runs").getAsInt() < 45, "fewer runs than factors");
  }

  @Test
  void python() {
    assertEquals(
        Set.of("bread_demand", "cake_price", "salad_cost"),
        important(screen("python/shop.study", System.getenv())));
  }

  @Test
  void productionLine() {
    assertEquals(
        Set.of("work_4", "transport_7"), important(screen("r/line.study", System.getenv())));
  }

  @Test
  void simpy() throws Exception {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("PATH", folderOfPythonWithSimpy());
    assertEquals(
        Set.of("doctor_minutes", "lab_minutes"),
        important(screen("simpy/clinic.study", environment)));
  }

  @ParameterizedTest
  @CsvSource({"python, python3", "r, Rscript"})
  void modelsInTheManualWorkWithBothProtocols(String language, String program) throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/command-connector.md"));
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
    assertTrue(block.find());
    ShellStudy shell = new ShellStudy(temp).set("command", List.of(program, "{study_dir}/model"));
    shell.write("model", block.group(1).replace("cost", "y"));
    shell.spec.factor("servers", "3", "4").factor("rate", "20.5", "30").random(true);
    double once = shell.run();
    assertEquals(50.5, once, 5);
    assertEquals(once, shell.set("protocol", "json-lines").run());
  }

  private Console screen(String study, Map<String, String> environment) {
    Path file = Checkout.ROOT.resolve("examples").resolve(study);
    return Console.run(
        new CommandConnector(Programs.of(environment)),
        "run",
        file,
        "--json",
        "--out",
        temp.resolve("the results"));
  }

  private static Set<String> important(Console result) {
    return Set.copyOf(result.important());
  }

  /** A version manager may hide the system's Python, for which Debian installs SimPy. */
  private static String folderOfPythonWithSimpy() throws Exception {
    for (String folder : (System.getenv("PATH") + ":/usr/bin").split(File.pathSeparator)) {
      Path python = Path.of(folder, "python3");
      if (Files.isExecutable(python)
          && new ProcessBuilder(python.toString(), "-c", "import simpy").start().waitFor() == 0) {
        return folder;
      }
    }
    throw new AssertionError("No python3 has SimPy; see docs/building.md");
  }
}
