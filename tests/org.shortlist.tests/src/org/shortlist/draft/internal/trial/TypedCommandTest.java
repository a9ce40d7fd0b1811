// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.InputException;

class TypedCommandTest {
  @Test
  void quotesVariablesAndRedirectionsNeedNoShell() throws Exception {
    TypedCommand typed =
        TypedCommand.parse("N=1 sim 'a b' c\\ d \"e'f\" <in.txt > out.log 2>&1", false);
    assertEquals(List.of("sim", "a b", "c d", "e'f"), typed.arguments());
    assertEquals(Map.of("N", "1"), typed.environment());
    assertEquals(Optional.of("in.txt"), typed.input());
  }

  @Test
  void windowsKeepsItsBackslashes() throws Exception {
    assertEquals(
        List.of("C:\\Program Files\\sim.exe", "data\\it's.inp"),
        TypedCommand.parse("\"C:\\Program Files\\sim.exe\" data\\it's.inp", true).arguments());
  }

  @Test
  void aPipeOrASecondCommandGoesToTheShell() throws Exception {
    assertEquals(List.of("sh", "-c", "a x | b"), TypedCommand.parse("a x | b", false).arguments());
    assertEquals(List.of("cmd", "/c", "a && b"), TypedCommand.parse("a && b", true).arguments());
  }

  @Test
  void anOpenQuoteOrNoProgramIsRefused() {
    assertThrows(InputException.class, () -> TypedCommand.parse("sim 'a", false));
    assertThrows(InputException.class, () -> TypedCommand.parse(" A=1 ", false));
  }
}
