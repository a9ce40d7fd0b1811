// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.study.Connectors;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.testing.Console;

/**
 * Studies of format 2, with the journals and results of {@code robust}, as release 1.1 stored them.
 * These fixtures are never written again either.
 */
class StoredFormatTwoTest extends StoredStudies {
  StoredFormatTwoTest() {
    super("format-2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shares",
        "settled",
        "logarithm",
        "left-out",
        "connectors/command",
        "connectors/spreadsheet",
        "connectors/batch",
        "connectors/fmi",
        "connectors/omnetpp",
        "connectors/repast"
      })
  void aFinishedStudyOpensWithoutARun(String name) throws IOException {
    assertOpensUnchanged(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shares", "settled", "logarithm"})
  void aStudyStoppedEarlyResumesToTheSameResult(String name) throws IOException {
    assertResumes(name);
  }

  @Test
  void aValidationOpensAndRepeatsWithoutARun() throws Exception {
    Path study = folder.resolve("shares.study");
    Path output = folder.resolve("shares");
    SessionOptions options = SessionOptions.DEFAULT.withOutputFolder(output);
    assertTrue(
        Validator.stored(Studies.open(study, Connectors.of(List.of(model)), options)).isPresent());
    Console again = Console.run(model, "validate", study, "--out", output, "--json");
    assertEquals("holds", again.json().get("verdict").getAsString());
    assertEquals(List.of(), model.requests);
  }
}
