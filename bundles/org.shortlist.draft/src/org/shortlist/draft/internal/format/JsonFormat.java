// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.regex.Pattern;

/** JSON, with comments or without, and one document on each line. */
public final class JsonFormat implements InputFormat {
  private static final Pattern START = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"");

  @Override
  public String label() {
    return "JSON";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return ending.matches("c?json[5cl]?") || START.matcher(sample).lookingAt();
  }

  @Override
  public void scan(NumberScan scan) {
    for (int at = 0; scan.continues(at); at++) {
      if (scan.text().startsWith("//", at)) {
        at = Stretch.line(scan.text(), at).end();
      } else if (scan.text().startsWith("/*", at)) {
        int close = scan.text().indexOf("*/", at);
        at = close < 0 ? scan.text().length() : close;
      } else if (BracketReader.opens(scan.text().charAt(at))) {
        at = BracketReader.read(scan, scan.root(), at) - 1;
      }
    }
  }
}
