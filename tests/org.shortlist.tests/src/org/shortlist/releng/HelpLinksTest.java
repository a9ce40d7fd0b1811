package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual is also the Eclipse help: no link in it, or to it from F1, may lead nowhere. */
class HelpLinksTest {
  private static final Path DOCS = Bundle.ROOT.resolve("docs");

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Bundle.ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.list(DOCS)) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      for (String link : find("]\\(([^):\\s]+)\\)", prose)) {
        if (!leadsSomewhere(page, link)) {
          broken.add(page.getFileName() + " -> " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void helpContextsLeadToPages() throws IOException {
    String contexts =
        Files.readString(Bundle.ROOT.resolve("bundles/org.shortlist.doc/contexts.xml"));
    List<String> pages = find("href=\"html/([^\"]+)\\.html\"", contexts);
    assertFalse(pages.isEmpty());
    assertEquals(
        List.of(),
        pages.stream().filter(page -> !Files.exists(DOCS.resolve(page + ".md"))).toList());
  }

  private static boolean leadsSomewhere(Path page, String link) throws IOException {
    String[] fileAndAnchor = link.split("#");
    Path target = link.startsWith("#") ? page : page.resolveSibling(fileAndAnchor[0]);
    if (!Files.exists(target) || fileAndAnchor.length == 1) {
      return Files.exists(target);
    }
    return find("(?m)^#+ (.*)$", Files.readString(target)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
        .anyMatch(heading -> heading.replaceAll("(?U)[^\\w-]", "").equals(fileAndAnchor[1]));
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
