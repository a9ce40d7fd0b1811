// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.command.internal.CommandConnector;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.engine.connector.Request;

/** PEST's instruction files. In the texts here, ¶ ends a line. */
class PestInstructionsTest {
  @TempDir private Path folder;

  private PickedOutput following(String instructions) throws Exception {
    Files.writeString(folder.resolve("out.ins"), "pif @\r\n" + instructions.replace("¶", "\r\n"));
    PickedOutput picked = new PickedOutput(folder);
    picked.spec.set("instructions", Map.of("out", "out.ins"));
    return picked;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          @Summary@¶l2 @wait =@ !Y!  ¦ wait = 1¶Summary¶¶ wait = 2.5D0 s ¦ 2.5
          @a@ @b@ !y!                ¦ a 1¶b 2¶b a 3¶a b 4               ¦ 4
          @a@¶@a@ !y!                ¦ a a 1¶a 2                         ¦ 2
          L1 !dum! !DUM! !y!         ¦ `  one 2 3`                       ¦ 3
          l1 w w !y!                 ¦ 1 2 3                             ¦ 3
          l1 w w !y!                 ¦ ` 1 2 3`                          ¦ 2
          l1 t4¶& !y!                ¦ 12345                             ¦ 5
          l1 !y! @%@                 ¦ 12.5%                             ¦ 12.5
          l1 [x]1:5 [y]6:10          ¦ 1.25011.75                        ¦ 11.75
          l1 [y]6:10                 ¦ 1.25011.7522.50                   ¦ 11.75
          l1 [y]3:7                  ¦ x 1.23456                         ¦ 1.234
          l1 (y)5:6                  ¦ x -123.5 7                        ¦ -123.5
          l1 @,@ !y!                 ¦ 1,5,7                             ¦ 5
          l1 !dum! !y!               ¦ 1.5,2.5,3                         ¦ 2.5
          l1 w !y!                   ¦ 0.5|2.5                           ¦ 2.5
          l1 w !y!                   ¦ 1, 2, 3                           ¦ 2
          l1 w !y!                   ¦ 0,5 3                             ¦ 3
          """)
  void observationIsRead(String instructions, String output, double expected) throws Exception {
    assertEquals(expected, following(instructions).of(output.replace("¶", "\r\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          @Summary@ !y!    ¦ summary 1    ¦ out has no line with "Summary", for line 2 of out.ins
          l2 !y!           ¦ 1            ¦ out ends too early
          l1 @=@ !y!       ¦ y: 1¶y = 2   ¦ Line 1 of out has no "="
          l1 w !y!         ¦ 1¶2          ¦ Line 1 of out ends too early
          l1 !y!           ¦ NaN          ¦ not a finite number
          l1 @=@ !y!       ¦ y = 1,5      ¦ may be one number
          l1 @;@ !y!       ¦ a;2,5;3,5    ¦ may be one number
          l1 @=@ !y!       ¦ y = 1,234.5  ¦ may be one number
          l1 @,@ @,@ !y!   ¦ 1,"a, 2 m",3 ¦ quoted text
          l1 @,@ !y!       ¦ 1,,3         ¦ empty cell
          l1 w !y!         ¦ a,1.5 2.5    ¦ if commas do too
          l1 [y]4:7        ¦ x -1.25      ¦ hold only 1.25
          l1 [y]4:7        ¦ x 11.25      ¦ hold only 1.25
          l1 [y]1:4        ¦ 1.25E+03     ¦ hold only 1.25
          l1 [y]9:12       ¦ 1.25         ¦ The value is empty
          l1 (y)3:4        ¦ 1     2      ¦ nothing for y
          """)
  void doubtfulOutputFailsTheRun(String instructions, String output, String words)
      throws Exception {
    following(instructions).refuses(output.replace('¶', '\n'), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          l1 !y!¶l1 !Y!  ¦ out.ins:3: y is read twice
          !y!            ¦ out.ins:2: The line does not say
          l1 @open !y!   ¦ "@open" is no instruction
          l1 [y]9:3      ¦ "[y]9:3" is no instruction
          l1 !a! !b!     ¦ No instruction reads y, only a, b
          """)
  void faultyInstructionsAreFoundBeforeAnyRun(String instructions, String words) throws Exception {
    String faults = following(instructions).faults();
    assertTrue(faults.contains(words), faults);
  }

  @Test
  void otherObservationsAreKeptAndOldOutputIsRemoved() throws Exception {
    PickedOutput picked = following("l1 !y! !Cost! !dum!");
    picked.spec.set("command", List.of("model")).response("z", Map.of("regex", "(\\S+)$"));
    assertEquals(Map.of("y", 1.0, "cost", 2.0, "z", 3.0), picked.outputs("1 2 3"));
    assertEquals(
        List.of(folder.resolve("out.ins")), new CommandConnector().files(picked.spec.build()));
    Protocol.of(picked.spec.build(), new ArrayList<>())
        .write(
            new Request(1, 1, Map.of(), folder),
            new Invocation(List.of(), Map.of(), folder, Optional.empty()));
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
