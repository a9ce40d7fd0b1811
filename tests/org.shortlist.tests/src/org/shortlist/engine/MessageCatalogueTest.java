// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.junit.jupiter.api.Test;

class MessageCatalogueTest {
  private final MessageCatalogue catalogue = new MessageCatalogue(MessageCatalogueTest.class);

  @Test
  void placesAreFilledInAnyOrderAndNumbersAreLeftPlain() {
    assertEquals(
        "12345.5 follows 1000000, as 12345.5 must.",
        catalogue.get("test.order", 1_000_000, 12345.5));
    assertEquals("null follows a, as null must.", catalogue.get("test.order", "a", null));
  }

  @Test
  void nothingElseIsSpecial() {
    assertEquals("It's 5% of {seed}, {} or {k} in “µm” {", catalogue.get("test.signs", "k"));
  }

  @Test
  void anArgumentIsNotReadForPlaces() {
    assertEquals("$1\\ follows {1}, as $1\\ must.", catalogue.get("test.order", "{1}", "$1\\"));
  }

  @Test
  void aPlaceWithoutAnArgumentStays() {
    assertEquals("{1} follows a, as {1} must.", catalogue.get("test.order", "a"));
  }

  @Test
  void aMissingKeyOrFileIsADefect() {
    assertEquals(Set.of("test.order", "test.signs"), catalogue.keys());
    assertThrows(IllegalArgumentException.class, () -> catalogue.get("test.absent"));
    assertThrows(IllegalArgumentException.class, () -> new MessageCatalogue(Test.class));
  }
}
