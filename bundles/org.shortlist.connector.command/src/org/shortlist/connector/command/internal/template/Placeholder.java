// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.template;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.engine.Level;
import org.shortlist.table.Numbers;

/**
 * A place for a value in a template, and how the value is written there. In braces it is {@code
 * name[:[<|>][width][.decimals(f|e)]][=usual]}.
 *
 * @param name the declared name
 * @param width the columns that it fills; 0 for as many as the value has
 * @param room the most characters of a number, which is rounded to fit; at most {@code width}
 * @param left whether the padding follows the value
 * @param notation a precision and conversion of {@link java.util.Formatter}, such as {@code .3f};
 *     {@link #WITH_POINT}; or empty for the level's own spelling
 * @param usual the spelling of one number, usually the model's original, or empty. Other numbers
 *     take its exponent letter, so that Fortran's {@code 1.5D+03} stays double precision
 */
public record Placeholder(
    String name, int width, int room, boolean left, String notation, String usual) {
  /** The level's own spelling, but never without a decimal point. */
  static final String WITH_POINT = "#";

  private static final Pattern LAYOUT =
      Pattern.compile(
          "(?::(?=[^=])([<>])?([1-9]\\d{0,2})?(\\.\\d{1,2}[feE])?)?(?:=([-+.\\d][-+.\\w]*))?");
  private static final Pattern LIKE_A_LAYOUT = Pattern.compile(":\\S+");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("[dDqQ]");

  /** The longest layout that is looked for after a name. */
  private static final int LONGEST_LAYOUT = 64;

  /** The placeholder that some text in braces stands for, if any. */
  static Optional<Placeholder> parse(String inside, Set<String> declared) {
    if (declared.contains(inside)) {
      return Optional.of(new Placeholder(inside, 0, 0, false, "", ""));
    }
    return after(inside, declared, LAYOUT)
        .filter(layout -> layout.group(4) == null || valueOf(layout.group(4)).isPresent())
        .map(
            layout -> {
              int width = layout.group(2) == null ? 0 : Integer.parseInt(layout.group(2));
              return new Placeholder(
                  inside.substring(0, layout.start()),
                  width,
                  width,
                  "<".equals(layout.group(1)),
                  layout.group(3) == null ? "" : layout.group(3),
                  layout.group(4) == null ? "" : layout.group(4));
            });
  }

  /** Whether some text in braces is a declared name with a layout, sound or not. */
  static boolean resembles(String inside, Set<String> declared) {
    return parse(inside, declared).isPresent()
        || after(inside, declared, LIKE_A_LAYOUT).isPresent();
  }

  /** Matches what follows a declared name. A name may itself hold colons and equals signs. */
  private static Optional<Matcher> after(String inside, Set<String> declared, Pattern ending) {
    for (int at = inside.length() - 1; at > Math.max(0, inside.length() - LONGEST_LAYOUT); at--) {
      char c = inside.charAt(at);
      if ((c == ':' || c == '=') && declared.contains(inside.substring(0, at))) {
        Matcher rest = ending.matcher(inside).region(at, inside.length());
        if (rest.matches()) {
          return Optional.of(rest);
        }
      }
    }
    return Optional.empty();
  }

  /** The number that a written value stands for. TOML and Python put underscores in theirs. */
  public static OptionalDouble valueOf(String written) {
    return Numbers.parse(written.replace("_", ""));
  }

  /** Whether a value can be written without pushing the rest of the line aside. */
  public boolean holds(String value) {
    return width == 0 || spell(value).length() <= room;
  }

  /** A value as the model gets it. */
  public String write(String value) {
    String text = spell(value);
    String padding = " ".repeat(Math.max(0, width - text.length()));
    return left ? text + padding : padding + text;
  }

  /** The same with less room for digits. */
  Placeholder withRoom(int characters) {
    return new Placeholder(name, width, characters, left, notation, usual);
  }

  private String spell(String value) {
    Level level = new Level(value);
    if ((width == 0 && notation.isEmpty() && usual.isEmpty()) || !level.isNumber()) {
      return value;
    }
    if (valueOf(usual).orElse(Double.NaN) == level.number()) {
      return usual;
    }
    String text = inNotation(level);
    Matcher letter = FORTRAN_EXPONENT.matcher(usual);
    if (!letter.find()) {
      return text;
    }
    String marked = text.replaceFirst("[eE]", letter.group());
    String exponent = letter.group() + "0";
    boolean needsExponent = marked.equals(text) && width == 0;
    return needsExponent ? text + exponent : marked;
  }

  private String inNotation(Level level) {
    if (notation.startsWith(".")) {
      return String.format(Locale.ROOT, "%" + notation, new BigDecimal(level.text()));
    }
    boolean point = notation.equals(WITH_POINT);
    String text = point ? NarrowNumbers.withPoint(level.text()) : level.text();
    // A rounded integer would have an exponent, which no integer field of a model takes.
    boolean keep = width == 0 || text.length() <= room || (level.isInteger() && !point);
    return keep ? text : NarrowNumbers.fit(new BigDecimal(level.text()), room).orElse(text);
  }
}
