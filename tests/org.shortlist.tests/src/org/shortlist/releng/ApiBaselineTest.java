// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shortlist.testing.Checkout;

/** Holds the exported API to releng/rules/api-baseline.txt. */
class ApiBaselineTest {
  private static final Path BASELINE = Checkout.ROOT.resolve("releng/rules/api-baseline.txt");

  public interface Sample {
    int size();

    default boolean isEmpty() {
      return size() == 0;
    }
  }

  @Test
  void theExportedApiKeepsItsPromises() throws Exception {
    Api api = Api.exported();
    List<String> baseline = Files.readAllLines(BASELINE);
    List<String> breaks = api.breaks(baseline);
    assertTrue(breaks.isEmpty(), "This breaks the API's users:\n" + String.join("\n", breaks));

    if (Boolean.getBoolean("shortlist.api.record")) {
      Files.writeString(BASELINE, String.join("\n", api.lines()) + "\n");
    }
    List<String> added = new ArrayList<>(api.lines());
    added.removeAll(Files.readAllLines(BASELINE));
    assertTrue(
        added.isEmpty(),
        "New API is a promise for ever. To make it, run releng/api-baseline:\n"
            + String.join("\n", added));
  }

  @Test
  void removingAMethodIsABreak() {
    Api api = sample(false);
    List<String> baseline = new ArrayList<>(api.lines());
    String gone = Sample.class.getName() + ": public abstract void clear()";
    baseline.add(gone);
    assertEquals(List.of("removed or changed: " + gone), api.breaks(baseline));
  }

  @Test
  void aNewAbstractMethodBreaksOnlyTypesThatUsersImplement() {
    List<String> baseline = sampleWithout("size()");
    assertEquals(
        List.of("implementers lack: " + Sample.class.getName() + ": public abstract int size()"),
        sample(false).breaks(baseline));
    assertEquals(List.of(), sample(true).breaks(baseline));
  }

  @Test
  void aNewDefaultMethodBreaksNothing() {
    assertEquals(List.of(), sample(false).breaks(sampleWithout("isEmpty()")));
  }

  private static Api sample(boolean closedToImplementers) {
    Api api = new Api();
    api.add(Sample.class, closedToImplementers);
    return api;
  }

  private static List<String> sampleWithout(String method) {
    return sample(false).lines().stream().filter(line -> !line.endsWith(method)).toList();
  }
}
