// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each bundle's sources to its catalogue of messages. */
class MessageRulesTest {
  /**
   * Two words of a sentence: a capitalised one and a plain one, or one beside a word of grammar.
   */
  private static final Pattern PROSE =
      Pattern.compile(
          "(^|[.:] )[A-Z][a-z]+ [a-z]{2}|(^| )(?:GRAMMAR) [a-z]|[a-z] (?:GRAMMAR)( |$)|[a-z]{2} [a-z]{2,}\\.$"
              .replace(
                  "GRAMMAR",
                  "an?|the|is|are|was|has|have|not?|of|to|in|for|with|and|or|must|cannot"));

  /** What takes a text for programmers, a pattern, or a list of words. */
  private static final Pattern NOT_FOR_USERS =
      Pattern.compile(
          "(Illegal\\w+|UnsupportedOperation|NoSuchElement|ClassCast|NumberFormat|JsonParse)Exception"
              + "|AssertionError|Thread|(Vocabulary\\.)?of|rule"
              + "|(?s:.*)\\.(requireNonNull|compile|matches|contains|startsWith|replace)");

  private static final Pattern PICOCLI_KEY = Pattern.compile("\\$\\{bundle:(.*)}");
  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");
  private static final Pattern KEY = Pattern.compile("[a-z]\\w*(\\.[\\w-]+)+");

  @Test
  void everyBundleKeepsTheRules() throws IOException {
    List<String> breaches = new ArrayList<>();
    for (Bundle bundle : Bundle.all()) {
      Path sources = bundle.folder().resolve("src");
      // The test kit speaks only to programmers.
      if (Files.isDirectory(sources) && !bundle.shortName().equals("connector.testkit")) {
        breaches(sources).forEach(breach -> breaches.add(bundle.shortName() + ": " + breach));
      }
    }
    assertTrue(breaches.isEmpty(), "\n" + String.join("\n", breaches));
  }

  @Test
  void eachKindOfBreachIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("messages.properties"),
        """
        pump.dry = {0} ran dry.
        pump.idle = Nobody asks for this.
        pump.one = One leak.
        pump.many = {0} leaks.
        pump.twice = First.
        pump.twice = Second.
        unit.bar = bar
        """);
    Files.writeString(
        folder.resolve("Pump.java"),
        """
        class Pump {
          String fine = PumpMessages.get(n == 1 ? "pump.one" : "pump.many", n);
          String computed = PumpMessages.get("unit." + unit);
          Object defect = new IllegalStateException("The valve is open");
          String tooFew = PumpMessages.get("pump.dry");
          String tooMany = PumpMessages.get("pump.twice", n);
          String unknown = PumpMessages.get("pump.wet");
          String glued = name + " has no water";
        }
        """);
    assertEquals(
        List.of(
            "pump.twice stands twice",
            "Pump.java gives 0 arguments to [pump.dry], not 1",
            "Pump.java gives 1 arguments to [pump.twice], not 0",
            "Pump.java asks for [pump.wet], which the catalogue lacks",
            "pump.idle is not used",
            "Pump.java has words that belong in messages.properties: \" has no water\""),
        breaches(folder));
  }

  private static List<String> breaches(Path sources) throws IOException {
    List<String> breaches = new ArrayList<>();
    Map<String, String> catalogue = catalogue(sources, breaches);
    SourceTexts texts = new SourceTexts(sources);
    for (SourceTexts.Lookup lookup : texts.lookups) {
      if (!catalogue.keySet().containsAll(lookup.keys())) {
        breaches.add(
            "%s asks for %s, which the catalogue lacks".formatted(lookup.file(), lookup.keys()));
      } else if (!lookup.keys().isEmpty()) {
        int places =
            lookup.keys().stream().mapToInt(key -> places(catalogue.get(key))).max().orElse(0);
        if (places != lookup.arguments()) {
          breaches.add(
              "%s gives %s arguments to %s, not %s"
                  .formatted(lookup.file(), lookup.arguments(), lookup.keys(), places));
        }
      }
    }
    Set<String> named =
        texts.literals.stream()
            .map(literal -> PICOCLI_KEY.matcher(literal.text()).replaceFirst("$1"))
            .collect(Collectors.toSet());
    List<String> computed =
        texts.literals.stream()
            .filter(literal -> literal.text().endsWith("."))
            .filter(
                literal ->
                    literal.takers().stream()
                        .limit(1)
                        .anyMatch(taker -> taker.matches("\\w+Messages\\.\\w+")))
            .map(SourceTexts.Literal::text)
            .toList();
    for (String key : catalogue.keySet()) {
      if (!named.contains(key) && computed.stream().noneMatch(key::startsWith)) {
        breaches.add(key + " is not used");
      }
    }
    for (SourceTexts.Literal literal : texts.literals) {
      if (PROSE.matcher(literal.text()).find()
          && literal.takers().stream().noneMatch(NOT_FOR_USERS.asMatchPredicate())) {
        breaches.add(
            "%s has words that belong in messages.properties: \"%s\""
                .formatted(literal.file(), literal.text()));
      }
    }
    return breaches;
  }

  private static Map<String, String> catalogue(Path sources, List<String> breaches)
      throws IOException {
    Map<String, String> messages = new TreeMap<>();
    @SuppressWarnings("serial")
    Properties reader =
        new Properties() {
          @Override
          public Object put(Object key, Object message) {
            if (messages.put(key.toString(), message.toString()) != null) {
              breaches.add(key + " stands twice");
            }
            if (!KEY.matcher(key.toString()).matches()) {
              breaches.add(key + " is not named as in className.meaning");
            }
            return null;
          }
        };
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(path -> path.endsWith("messages.properties")).toList()) {
        try (Reader in = Files.newBufferedReader(file)) {
          reader.load(in);
        }
      }
    }
    return messages;
  }

  private static int places(String message) {
    return PLACE
        .matcher(message)
        .results()
        .mapToInt(place -> Integer.parseInt(place.group(1)) + 1)
        .max()
        .orElse(0);
  }
}
