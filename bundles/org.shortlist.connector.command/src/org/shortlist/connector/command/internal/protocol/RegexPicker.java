// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.SafeFiles;

/** Searches output of any length through a moving window, so that no match is lost in a flood. */
final class RegexPicker implements Picker {
  private static final int WINDOW_BYTES = 1 << 20;
  private static final int LONGEST_MATCH = 1 << 16;

  /** Besides the last window, so many are searched for near misses, which is slow. */
  private static final int WINDOWS_COMPARED = 2;

  private final NumberRegex regex;
  private final NearestLines nearest;
  private final String source;
  private final Reduction values;
  private final Tail fresh = new Tail(2 * WINDOW_BYTES);
  private String carried = "";
  private int from;
  private long windows;
  private boolean overflowed;

  RegexPicker(NumberRegex regex, String source, Reduction values) {
    this.regex = regex;
    this.nearest = new NearestLines(regex.literals());
    this.source = source;
    this.values = values;
  }

  @Override
  public void accept(byte[] bytes, int length) {
    if (fresh.total() + length < WINDOW_BYTES) {
      fresh.accept(bytes, length);
      return;
    }
    int cut = length;
    while (cut > 0 && bytes[cut - 1] < 0) {
      cut--; // A window must not end inside a character.
    }
    cut = cut == 0 ? length : cut;
    fresh.accept(bytes, cut);
    search(fresh.text(), false);
    fresh.clear();
    fresh.append(bytes, cut, length);
  }

  @Override
  public void pickFromStream() throws ModelException {
    finish(fresh.text());
  }

  @Override
  public void pickFrom(Path file) throws ModelException {
    try {
      if (Files.size(file) <= MAX_DOCUMENT_BYTES && isMarked(file)) {
        finish(ModelOutputs.text(file));
      } else {
        acceptFile(file);
        pickFromStream();
      }
    } catch (IOException e) {
      throw new ModelException(
          CommandMessages.get("regexPicker.unreadable", source, SafeFiles.reason(e)), e);
    }
  }

  /** Whether a file starts as UTF-16 does. Others are searched even if they are not all text. */
  private static boolean isMarked(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      int first = in.read();
      int second = in.read();
      return (first >= 0xFE && second >= 0xFE) || (first == 0) != (second == 0);
    }
  }

  private void finish(String rest) throws ModelException {
    String carriedBefore = carried;
    search(rest, true);

    if (overflowed) {
      throw new ModelException(
          CommandMessages.get("regexPicker.tooDeep", source, values.response(), regex));
    }
    if (!values.isEmpty()) {
      return;
    }
    String problem = CommandMessages.get("regexPicker.noMatch", source, values.response(), regex);
    if (!nearest.quoted().isEmpty()) {
      throw new ModelException(problem + RunLog.NEAREST + nearest.quoted());
    }
    List<String> end = RunLog.lastLines(carriedBefore + rest);
    throw new ModelException(
        problem
            + " "
            + CommandMessages.get(
                end.isEmpty() ? "regexPicker.noMatch.empty" : "regexPicker.noMatch.end",
                String.join("\n  ", end)));
  }

  private void search(String more, boolean last) {
    if (overflowed || values.isSettled()) {
      return;
    }
    String text = carried + more;
    int safe = last ? text.length() : text.length() - LONGEST_MATCH;
    Matcher match = regex.matcher(text);
    try {
      for (boolean found = match.find(from); found && match.start() <= safe; found = match.find()) {
        if (match.start(1) >= 0) {
          values.add(() -> regex.number(values.response(), text, match));
        }
        from = match.end();
      }
    } catch (StackOverflowError e) {
      overflowed = true;
    }
    if (values.isEmpty() && (last || windows++ < WINDOWS_COMPARED)) {
      nearest.offer(text);
    }
    // Some text before the next start is kept, so that ^ and \b see what precedes it.
    int next = Math.max(from, safe);
    from = Math.min(next, NumberRegex.CONTEXT);
    carried = text.substring(next - from);
  }
}
