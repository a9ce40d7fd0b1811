// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Settings;

@DisabledOnOs(OS.WINDOWS)
class ProgramTest {
  @TempDir Path folder;

  private Program program(String... command) {
    return new Program(
        new ModelSpec(folder, Settings.EMPTY, List.of(), Map.of(), false), List.of(command));
  }

  private List<String> run(Program program) throws Exception {
    RecordingContext context = new RecordingContext(folder);
    program.run(
        Map.of("deck", "a b;$c"), folder, folder.resolve("log"), OptionalDouble.empty(), context);
    return context.lines();
  }

  @Test
  void fillsInOnlyTheGivenNamesAndKnowsItsFiles() throws Exception {
    Path script = Files.writeString(folder.resolve("m.sh"), "echo \"$1|$2\"");
    Program program = program("sh", "{study_dir}/m.sh", "{deck}", "{other}");
    assertEquals(List.of("a b;$c|{other}"), run(program));
    assertEquals(List.of(script), program.files());
  }

  @Test
  void aFailureGivesTheStatusAndLeavesTheLog() throws Exception {
    ModelException failure =
        assertThrows(ModelException.class, () -> run(program("sh", "-c", "echo singular; exit 3")));
    assertTrue(failure.getMessage().contains("status 3"), failure.getMessage());
    assertEquals("singular\n", Files.readString(folder.resolve("log")));
  }

  @Test
  void aMissingProgramHasNoLocationAndFailsToStart() {
    assertTrue(program("no-such-simulator").location().isEmpty());
    assertThrows(ModelException.class, () -> run(program("no-such-simulator")));
  }
}
