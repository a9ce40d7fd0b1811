package org.shortlist.connector.command.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with names in braces. Only declared names are replaced, since many simulators use braces
 * themselves, and a value is never searched for further names.
 *
 * @param pieces the fixed text around the names; one more than there are names
 * @param names the declared names, in the order of their use
 */
public record Template(List<String> pieces, List<String> names) {
  private static final Pattern BRACED = Pattern.compile("\\{([^{}\\r\\n]++)\\}");

  /** Finds the declared names in a text. */
  public static Template parse(String text, Set<String> declared) {
    List<String> pieces = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int done = 0;
    for (Matcher braced = BRACED.matcher(text); braced.find(); ) {
      if (declared.contains(braced.group(1))) {
        pieces.add(text.substring(done, braced.start()));
        names.add(braced.group(1));
        done = braced.end();
      }
    }
    pieces.add(text.substring(done));
    return new Template(pieces, names);
  }

  /** The text with a value for each name. */
  public String fill(Function<String, String> values) {
    StringBuilder text = new StringBuilder(pieces.get(0));
    for (int i = 0; i < names.size(); i++) {
      text.append(values.apply(names.get(i))).append(pieces.get(i + 1));
    }
    return text.toString();
  }

  /** What stands in braces without being declared. */
  List<String> undeclared() {
    List<String> found = new ArrayList<>();
    for (String piece : pieces) {
      for (Matcher braced = BRACED.matcher(piece); braced.find(); ) {
        found.add(braced.group(1));
      }
    }
    return found;
  }
}
