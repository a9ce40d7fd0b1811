package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shortlist.testing.Checkout;

/** F1 leads to pages that are generated from docs/, so renaming one must not go unnoticed. */
class HelpContextsTest {
  @Test
  void everyContextLeadsToPagesOfTheManual() throws IOException {
    String contexts =
        Files.readString(Checkout.ROOT.resolve("bundles/org.shortlist.doc/contexts.xml"));
    List<String> pages =
        Pattern.compile("href=\"html/([^\"]+)\\.html\"")
            .matcher(contexts)
            .results()
            .map(match -> "docs/" + match.group(1) + ".md")
            .toList();
    assertFalse(pages.isEmpty());
    for (String page : pages) {
      assertTrue(Files.exists(Checkout.ROOT.resolve(page)), page);
    }
  }
}
