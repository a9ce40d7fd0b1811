// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;

/**
 * A text with names in braces. Only declared names are replaced, since many simulators use braces
 * themselves, and a value is never searched for further names.
 *
 * <p>From format 2, a name may have a {@linkplain Placeholder layout}, braces after a dollar sign
 * are left alone, <code>{!name}</code> gives <code>{name}</code>, and <code>{$}</code> gives a
 * dollar sign. Doubled braces and backslashes are no escapes: SPICE and Windows paths need them.
 *
 * @param pieces the fixed text around the placeholders; one more than there are of those
 * @param placeholders in the order of their use
 * @param doubts braces that may not do what their author meant
 */
public record Template(List<String> pieces, List<Placeholder> placeholders, List<Doubt> doubts) {
  /** The first study format with layouts, escapes and PEST's templates. */
  public static final int LAYOUTS_SINCE = 2;

  private static final Pattern BRACED = Pattern.compile("\\{([^{}\\r\\n]++)\\}");
  private static final String DOLLAR = "$";
  private static final String ESCAPE = "!";
  private static final int MOST_DOUBTS = 5;

  /** Something to warn of, at a line counted from 1. */
  public record Doubt(int line, String message, String remedy) {}

  /** Finds the declared names in a text, as a study of some format means them. */
  public static Template parse(String text, Set<String> declared, int format) {
    List<String> pieces = new ArrayList<>();
    List<Placeholder> placeholders = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    boolean layouts = format >= LAYOUTS_SINCE;
    int done = 0;
    for (Matcher braced = BRACED.matcher(text); braced.find(); ) {
      String inside = braced.group(1);
      boolean afterDollar = text.startsWith(DOLLAR, braced.start() - 1);
      if (layouts && afterDollar) {
        continue;
      }
      Optional<Placeholder> found =
          Placeholder.parse(inside, declared).filter(any -> layouts || declared.contains(inside));
      piece.append(text, done, braced.start());
      done = braced.end();
      if (found.isPresent()) {
        pieces.add(piece.toString());
        placeholders.add(found.get());
        piece.setLength(0);
      } else if (layouts && inside.equals(DOLLAR)) {
        piece.append(DOLLAR);
      } else if (layouts && inside.startsWith(ESCAPE) && isOurs(inside, declared)) {
        piece.append('{').append(inside.substring(ESCAPE.length())).append('}');
        continue;
      } else {
        piece.append(braced.group());
      }
      if (doubts.size() < MOST_DOUBTS) {
        if (found.isPresent() && afterDollar) {
          doubts.add(replacedVariable(text, braced));
        } else if (found.isEmpty() && !afterDollar && Placeholder.resembles(inside, declared)) {
          doubts.add(unknownLayout(text, braced, layouts));
        }
      }
    }
    pieces.add(piece.append(text, done, text.length()).toString());
    return new Template(pieces, placeholders, doubts);
  }

  private static Doubt replacedVariable(String text, Matcher braced) {
    return new Doubt(
        lineAt(text, braced.start()),
        CommandMessages.get("template.dollar", DOLLAR + braced.group()),
        CommandMessages.get("template.dollar.remedy"));
  }

  private static Doubt unknownLayout(String text, Matcher braced, boolean layouts) {
    return new Doubt(
        lineAt(text, braced.start()),
        CommandMessages.get("template.notFilled", braced.group()),
        layouts
            ? CommandMessages.get("template.notFilled.width", braced.group(1))
            : CommandMessages.get("template.notFilled.format"));
  }

  private static int lineAt(String text, int index) {
    return (int) text.substring(0, index + 1).lines().count();
  }

  /** Whether braces hold something that format 2 gives a meaning, after any escapes. */
  private static boolean isOurs(String inside, Set<String> declared) {
    int start = 0;
    while (inside.startsWith(ESCAPE, start)) {
      start++;
    }
    String bare = inside.substring(start);
    return bare.equals(DOLLAR) || declared.contains(bare) || Placeholder.resembles(bare, declared);
  }

  /**
   * What to write in a template of format 2 so that the model gets a fixed text, even if a
   * placeholder follows it.
   */
  public static String escape(String text, Set<String> declared) {
    StringBuilder escaped = new StringBuilder();
    int done = 0;
    for (Matcher braced = BRACED.matcher(text); braced.find(); ) {
      if (!text.startsWith(DOLLAR, braced.start() - 1) && isOurs(braced.group(1), declared)) {
        escaped.append(text, done, braced.start(1)).append(ESCAPE);
        done = braced.start(1);
      }
    }
    int end = text.length();
    while (text.startsWith(DOLLAR, end - 1)) {
      end--;
    }
    return escaped.append(text, done, end) + ("{" + DOLLAR + "}").repeat(text.length() - end);
  }

  /** The declared names, in the order of their use. */
  public List<String> names() {
    return placeholders.stream().map(Placeholder::name).toList();
  }

  /** The text with a value for each name. One that is too wide for its field is written whole. */
  public String fill(Function<String, String> values) {
    StringBuilder text = new StringBuilder(pieces.get(0));
    for (int i = 0; i < placeholders.size(); i++) {
      Placeholder place = placeholders.get(i);
      text.append(place.write(values.apply(place.name()))).append(pieces.get(i + 1));
    }
    return text.toString();
  }

  /** Whether another gives the same text for any values. */
  public boolean fillsLike(Template other) {
    return pieces.equals(other.pieces) && placeholders.equals(other.placeholders);
  }

  /** What stands in braces and is not replaced, with any dollar sign before it. */
  public List<String> leftAlone() {
    List<String> found = new ArrayList<>();
    for (String piece : pieces) {
      for (Matcher braced = BRACED.matcher(piece); braced.find(); ) {
        found.add((piece.startsWith(DOLLAR, braced.start() - 1) ? DOLLAR : "") + braced.group());
      }
    }
    return found;
  }
}
