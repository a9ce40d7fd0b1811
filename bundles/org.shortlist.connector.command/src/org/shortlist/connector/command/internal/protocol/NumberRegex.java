// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.engine.connector.ModelException;

/**
 * A user's regular expression, held to taking whole numbers. One that was written for one run's
 * output may cut another's number short, or pass over it and find an earlier one. Immutable.
 */
final class NumberRegex {
  /** How much of the text around a match is looked at. */
  static final int CONTEXT = 200;

  /** What a group such as {@code ([\d.]+)} passes over. */
  private static final String PASSED_OVER =
      "|[-+]?(?i:nan|inf(?:inity)?)\\b|\\*{4,}|-\\d*\\.?\\d+(?:[eEdD][-+]?\\d+)?";

  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern DROPS_SIGN = Pattern.compile("(-|-\\]|-\\+\\])\\?\\($");
  private static final Pattern COUNTS_BEFORE = Pattern.compile("\\d\\}\\)?\\($");
  private static final Pattern COUNTS_INSIDE = Pattern.compile("(\\.|\\\\S)\\{\\d+\\}");

  private final Pattern given;
  private final RegexParts parts;
  private final Pattern search;
  private final Optional<Pattern> group;

  NumberRegex(Pattern given) {
    this.given = given;
    this.parts = RegexParts.of(given.pattern());
    // Without a label before the group, any NaN in the output would be taken for the response.
    boolean labelled = LETTER.matcher(RegexParts.of(parts.before()).literals()).find();
    Optional<Pattern> wider =
        labelled && !parts.group().isEmpty()
            ? compile(parts.before() + parts.group() + PASSED_OVER + parts.after())
            : Optional.empty();
    this.group = wider.flatMap(any -> compile("(?i)" + parts.group()));
    this.search = group.isPresent() ? wider.orElse(given) : given;
  }

  private Optional<Pattern> compile(String regex) {
    try {
      return Optional.of(Pattern.compile(regex, given.flags()));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  /** Finds its matches, and the places where it would match but for the kind of number. */
  Matcher matcher(String text) {
    return search.matcher(text);
  }

  /** The text that it spells out. */
  String literals() {
    return parts.literals();
  }

  /** The number of a match. */
  double number(String response, String text, Matcher match) throws ModelException {
    String taken = match.group(1);
    double number = ModelOutputs.number(response, taken);
    if (taken.startsWith("-") && group.filter(own -> !own.matcher(taken).matches()).isPresent()) {
      throw new ModelException(CommandMessages.get("numberRegex.passesOver", response, taken));
    }
    int start = match.start(1);
    int end = match.end(1);
    String head = NumberEdges.before(text, start, end);
    String rest = NumberEdges.after(text, start, end);
    boolean cutsHead = !head.isEmpty() && !meansHead(head, text, match);
    boolean cutsRest = !rest.isEmpty() && !meansRest(rest, text, match);
    if (!cutsHead && !cutsRest) {
      return number;
    }
    String whole = (cutsHead ? head : "") + taken + (cutsRest ? rest : "");
    throw new ModelException(
        CommandMessages.get(
                cutsHead ? "numberRegex.cutsHead" : "numberRegex.cutsRest",
                response,
                RunLog.excerpt(taken),
                RunLog.excerpt(whole))
            + (whole.contains(",") ? " " + CommandMessages.get("numberRegex.decimalComma") : ""));
  }

  private boolean meansHead(String head, String text, Matcher match) {
    if (Character.isDigit(head.charAt(head.length() - 1))) {
      return COUNTS_BEFORE.matcher(parts.before()).find();
    }
    return (head.equals("-") && DROPS_SIGN.matcher(parts.before()).find())
        || spellsOut(text, match, match.start(1) - 1);
  }

  private boolean meansRest(String rest, String text, Matcher match) {
    return COUNTS_INSIDE.matcher(parts.group()).matches()
        || (!Character.isDigit(rest.charAt(0)) && spellsOut(text, match, match.end(1)));
  }

  /**
   * Whether the expression asks for the character at an index, as {@code (\d+),} asks for its
   * comma. If it would take the same group with another there, a wildcard has swallowed it.
   */
  private boolean spellsOut(String text, Matcher match, int index) {
    int from = Math.max(0, match.start() - CONTEXT);
    StringBuilder probe =
        new StringBuilder(text.substring(from, Math.min(text.length(), match.end() + CONTEXT)));
    for (char other : new char[] {' ', 'x'}) {
      probe.setCharAt(index - from, other);
      Matcher again = given.matcher(probe).useTransparentBounds(true).useAnchoringBounds(false);
      if (again.region(match.start() - from, probe.length()).lookingAt()
          && again.start(1) == match.start(1) - from
          && again.end(1) == match.end(1) - from) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return given.pattern();
  }
}
