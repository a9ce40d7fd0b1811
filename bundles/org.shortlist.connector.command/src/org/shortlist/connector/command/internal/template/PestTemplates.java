// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/**
 * Reads the PEST templates of one study. After the line {@code ptf $}, a field runs from one
 * delimiter to the next, both included, and holds a name in any case. A number fills it from the
 * right, and has a decimal point as PEST's have.
 */
public final class PestTemplates {
  private static final Pattern FIRST_LINE =
      Pattern.compile("(?i)(\uFEFF?)\\h*[pj]tf\\h+([^\\s\\p{Alnum}])\\h*(\\r\\n?|\\n|$)");

  private final Set<String> factors;
  private final Set<String> integers;
  private final Map<String, Integer> narrowest = new HashMap<>();

  /**
   * Knows the names that fields may hold.
   *
   * @param integers those that are no factors, such as the seed
   */
  public PestTemplates(Set<String> factors, Set<String> integers) {
    this.factors = factors;
    this.integers = integers;
  }

  /** Whether a text starts as a PEST template does. */
  public static boolean isOne(String text) {
    return FIRST_LINE.matcher(text).lookingAt();
  }

  /** Reads a text that {@link #isOne}. */
  public Template parse(Path file, String text) throws InputException {
    Matcher first = FIRST_LINE.matcher(text);
    if (!first.lookingAt()) {
      throw new IllegalArgumentException(file + " is no PEST template");
    }
    Map<String, List<String>> byCase =
        factors.stream().collect(Collectors.groupingBy(PestTemplates::fold));
    String delimiter = first.group(2);
    List<String> pieces = new ArrayList<>();
    List<Placeholder> fields = new ArrayList<>();
    int done = first.end();
    for (int open = text.indexOf(delimiter, done);
        open >= 0;
        open = text.indexOf(delimiter, done)) {
      int close = text.indexOf(delimiter, open + 1);
      String inside = close < 0 ? "\n" : text.substring(open + 1, close);
      if (inside.contains("\n") || inside.contains("\r")) {
        throw fault(
            file,
            text,
            open,
            CommandMessages.get("pestTemplates.unclosed", delimiter),
            CommandMessages.get("pestTemplates.unclosed.remedy"));
      }
      String given = inside.strip();
      List<String> meant =
          factors.contains(given)
              ? List.of(given)
              : byCase.getOrDefault(
                  fold(given), integers.contains(fold(given)) ? List.of(fold(given)) : List.of());
      if (meant.size() != 1) {
        throw fault(
            file,
            text,
            open,
            CommandMessages.get(
                meant.isEmpty() ? "pestTemplates.noFactor" : "pestTemplates.twoFactors", given),
            meant.isEmpty()
                ? CommandMessages.get("pestTemplates.noFactor.add")
                : CommandMessages.get("pestTemplates.noFactor.spell", String.join(" or ", meant)));
      }
      String name = meant.get(0);
      int width = close + 1 - open;
      String notation = factors.contains(name) ? Placeholder.WITH_POINT : "";
      pieces.add(text.substring(done, open));
      fields.add(new Placeholder(name, width, width, false, notation, ""));
      narrowest.merge(name, width, Math::min);
      done = close + 1;
    }
    pieces.add(text.substring(done));
    pieces.set(0, first.group(1) + pieces.get(0));
    return new Template(pieces, fields, List.of());
  }

  /**
   * Gives each field of a template the digits that fit its name's narrowest field in any template
   * read so far, so that the model sees one value everywhere. Other templates stay as they are.
   */
  public Template narrowed(Template template) {
    UnaryOperator<Placeholder> narrow =
        field ->
            field.notation().equals(Placeholder.WITH_POINT)
                ? field.withRoom(narrowest.getOrDefault(field.name(), field.width()))
                : field;
    return new Template(
        template.pieces(),
        template.placeholders().stream().map(narrow).toList(),
        template.doubts());
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static InputException fault(
      Path file, String text, int index, String message, String remedy) {
    int line = (int) text.substring(0, index + 1).lines().count();
    return new InputException(Fault.inFile(file, line, message, remedy));
  }
}
