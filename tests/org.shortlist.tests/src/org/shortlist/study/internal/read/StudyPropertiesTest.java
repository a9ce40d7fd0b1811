// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Scenario;
import org.shortlist.study.Connectors;
import org.shortlist.study.StudyFolder;
import org.shortlist.study.SumConnector;
import org.shortlist.study.internal.draft.Toml;

class StudyPropertiesTest {
  private static final Path FILE = Path.of("nowhere", "a.study");
  private static final List<Factor> FACTORS = List.of(Factor.of("a", 1, 2), Factor.of("b", 3, 5));

  @Property(seed = "1", tries = 300)
  void aMangledStudyGivesPlacedFaultsAndNeverThrows(
      @ForAll @IntRange(max = 130) int at,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll
          @Chars({'[', ']', '"', '=', '\n', '.', '{', '\\', '1', 'a', '-', '#', ','})
          @StringLength(max = 6)
          String typed) {
    String text = new StringBuilder(StudyFolder.STUDY).replace(at, at + cut, typed).toString();
    List<Fault> faults =
        StudyReader.check(FILE, text, null, Connectors.of(List.of(new SumConnector())));
    assertTrue(
        !faults.isEmpty()
            && faults.stream()
                .allMatch(fault -> fault.file().isPresent() && !fault.remedy().isBlank()));
  }

  @Property(seed = "2", tries = 200)
  void anyTextSurvivesBeingSpelledAsToml(@ForAll String key, @ForAll String value)
      throws InputException {
    assertEquals(
        value,
        StudySyntax.parse(FILE, Toml.key("k" + key) + " = " + Toml.value(value))
            .get(List.of("k" + key)));
  }

  @Property(seed = "3", tries = 200)
  void aLimitMeansItsArithmetic(
      @ForAll byte a, @ForAll byte b, @ForAll byte bound, @ForAll boolean atMost)
      throws InputException {
    String text = a + "*a " + (atMost ? "<= " : ">= ") + bound + (b < 0 ? " " : " +") + b + " b";
    int slack = bound + 3 * b - 2 * a;
    assertEquals(
        atMost ? slack < 0 : slack > 0,
        ConstraintParser.parse("limit", text, FACTORS).breach(Scenario.of(1, -1)).isPresent());
  }
}
