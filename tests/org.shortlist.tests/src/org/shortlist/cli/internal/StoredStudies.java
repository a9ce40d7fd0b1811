// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.study.SumConnector;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;

/** A copy of the fixtures of one format, and what every release must make of them. */
abstract class StoredStudies {
  private static final Set<String> WORDING =
      Set.of("guarantee", "message", "notes", "warnings", "study");

  final SumConnector model = new SumConnector();
  @TempDir Path folder;
  private final String fixtures;

  StoredStudies(String format) {
    fixtures = "tests/org.shortlist.tests/resources/" + format;
  }

  @BeforeEach
  void copyFixtures() throws IOException {
    Checkout.copy(fixtures, folder);
  }

  Console run(String name) {
    Object[] args = {
      "run", folder.resolve(name + ".study"), "--out", folder.resolve(name), "--json"
    };
    return name.startsWith("connectors/") ? Console.installed(args) : Console.run(model, args);
  }

  JsonElement storedResult(String name) throws IOException {
    return JsonParser.parseString(Files.readString(stored(name + "/result.json")));
  }

  private Path stored(String name) {
    return Checkout.ROOT.resolve(fixtures).resolve(name);
  }

  void assertStoredResult(String name) throws IOException {
    assertKept(storedResult(name), run(name).finished().json(), name);
  }

  /** The stored result comes back, and the journal gains nothing. */
  void assertOpensUnchanged(String name) throws IOException {
    assertStoredResult(name);
    String journal = name + "/journal.jsonl";
    assertEquals(-1, Files.mismatch(stored(journal), folder.resolve(journal)));
  }

  /** With most of its journal gone, a study makes just the lost runs again. */
  void assertResumes(String name) throws IOException {
    Path journal = folder.resolve(name).resolve("journal.jsonl");
    int keptRuns = 9;
    Files.write(journal, Files.readAllLines(journal).subList(0, 2 + keptRuns));
    assertStoredResult(name);
    assertEquals(
        storedResult(name).getAsJsonObject().get("runs").getAsInt() - keptRuns,
        model.requests.size());
  }

  /** Members may be added, and words may change. */
  private static void assertKept(JsonElement stored, JsonElement now, String path) {
    if (stored.isJsonObject()) {
      stored
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> {
                assertTrue(now.getAsJsonObject().has(key), path + "." + key);
                if (!WORDING.contains(key)) {
                  assertKept(value, now.getAsJsonObject().get(key), path + "." + key);
                }
              });
    } else if (stored.isJsonArray()) {
      assertEquals(stored.getAsJsonArray().size(), now.getAsJsonArray().size(), path);
      for (int i = 0; i < stored.getAsJsonArray().size(); i++) {
        assertKept(
            stored.getAsJsonArray().get(i), now.getAsJsonArray().get(i), path + "[" + i + "]");
      }
    } else if (stored.isJsonPrimitive() && stored.getAsJsonPrimitive().isNumber()) {
      assertEquals(stored.getAsDouble(), now.getAsDouble(), 1e-6, path);
    } else {
      assertEquals(stored, now, path);
    }
  }
}
