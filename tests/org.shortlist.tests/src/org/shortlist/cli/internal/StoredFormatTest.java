// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.Method;
import org.shortlist.study.Connectors;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.testing.Console;

/**
 * Studies, journals and results as format 1 stored them. They must open, resume and give the same
 * result in every release, so these fixtures are never written again: add new ones beside them.
 */
class StoredFormatTest extends StoredStudies {
  StoredFormatTest() {
    super("format-1");
  }

  static Stream<String> studies() {
    return EnumSet.range(Method.AUTO, Method.CERTIFIED).stream().map(Method::id);
  }

  @ParameterizedTest
  @MethodSource("studies")
  void aFinishedStudyOpensWithoutARun(String name) throws IOException {
    assertStoredResult(name);
    assertEquals(List.of(), model.requests);
  }

  @ParameterizedTest
  @MethodSource("studies")
  void aStudyStoppedEarlyResumesToTheSameResult(String name) throws IOException {
    assertResumes(name);
  }

  /**
   * A connector that named its settings or files differently would have every stored run made
   * again.
   */
  @ParameterizedTest
  @ValueSource(strings = {"connectors/command", "connectors/batch", "connectors/spreadsheet"})
  void theRunsOfEachBuiltInConnectorStillCount(String name) throws IOException {
    assertOpensUnchanged(name);
  }

  @Test
  void aWorkbookDrawsTheRandomNumbersThatItDrewThen() throws IOException {
    Files.delete(folder.resolve("connectors/spreadsheet/journal.jsonl"));
    assertStoredResult("connectors/spreadsheet");
  }

  @Test
  void aSheetThatWasOutComesBack() throws IOException {
    Path sheet = folder.resolve("connectors/by-hand/scenarios.csv");
    Files.writeString(sheet, Files.readString(sheet).replace(",\n", ",5\n"));
    assertEquals(2, run("connectors/by-hand").finished().json().get("runs").getAsInt());
  }

  @Test
  void aValidationOpensAndRepeatsWithoutARun() throws Exception {
    Path study = folder.resolve("sb.study");
    SessionOptions options = SessionOptions.DEFAULT.withOutputFolder(folder.resolve("sb"));
    assertTrue(
        Validator.stored(Studies.open(study, Connectors.of(List.of(model)), options)).isPresent());
    assertEquals(
        "holds",
        Console.run(
                model,
                "validate",
                study,
                "--out",
                folder.resolve("sb"),
                "--depth",
                "full",
                "--json")
            .json()
            .get("verdict")
            .getAsString());
    assertEquals(List.of(), model.requests);
  }
}
