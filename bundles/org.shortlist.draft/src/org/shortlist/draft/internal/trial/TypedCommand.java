// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/**
 * A command line as the user would type it, taken apart so that no shell is needed. One that does
 * need a shell, for a pipe or a second command, is handed to the system's.
 *
 * @param arguments the program and its arguments
 * @param input the file after {@code <}
 * @param mentioned every word, any of which may name a file
 */
record TypedCommand(
    List<String> arguments,
    Map<String, String> environment,
    Optional<String> input,
    List<String> mentioned) {
  private static final Pattern VARIABLE = Pattern.compile("([A-Za-z_]\\w*)=(.*)");
  private static final Pattern OPERATOR = Pattern.compile("[12]>&[12]|[12&]?>>?|<|&&?|\\|\\|?|;");

  /** A word without its quotes, or an operator. */
  private record Word(String text, boolean isOperator, boolean expands) {}

  static TypedCommand parse(String line, boolean windows) throws InputException {
    List<Word> words = split(line, windows);
    List<String> mentioned =
        words.stream().filter(word -> !word.isOperator()).map(Word::text).toList();
    if (mentioned.isEmpty()) {
      throw refusal(DraftMessages.get("typedCommand.noProgram"));
    }
    List<String> arguments = new ArrayList<>();
    Map<String, String> environment = new LinkedHashMap<>();
    Optional<String> input = Optional.empty();
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Matcher variable = VARIABLE.matcher(word.text());
      boolean followed = i + 1 < words.size() && !words.get(i + 1).isOperator();
      if (word.isOperator() && word.text().equals("<") && followed) {
        input = Optional.of(words.get(++i).text());
      } else if (word.isOperator() && word.text().matches("[12&]?>") && followed) {
        // What would have gone to the file is read from the stream.
        i++;
      } else if (word.expands() || (word.isOperator() && !word.text().contains(">&"))) {
        List<String> shell =
            windows ? List.of("cmd", "/c", line.strip()) : List.of("sh", "-c", line.strip());
        return new TypedCommand(shell, Map.of(), Optional.empty(), mentioned);
      } else if (arguments.isEmpty() && !windows && variable.matches()) {
        environment.put(variable.group(1), variable.group(2));
      } else if (!word.isOperator()) {
        boolean fromHome = !windows && word.text().startsWith("~/");
        arguments.add(
            fromHome ? System.getProperty("user.home") + word.text().substring(1) : word.text());
      }
    }
    if (arguments.isEmpty()) {
      throw refusal(DraftMessages.get("typedCommand.noProgram"));
    }
    return new TypedCommand(arguments, environment, input, mentioned);
  }

  private static List<Word> split(String line, boolean windows) throws InputException {
    List<Word> words = new ArrayList<>();
    Matcher operator = OPERATOR.matcher(line);
    for (int at = 0; at < line.length(); ) {
      if (Character.isWhitespace(line.charAt(at))) {
        at++;
      } else if (operator.region(at, line.length()).lookingAt()
          && !(windows && line.charAt(at) == ';')) {
        words.add(new Word(operator.group(), true, false));
        at = operator.end();
      } else {
        at = word(line, at, windows, words);
      }
    }
    return words;
  }

  /** Adds the word at an offset, and returns its end. */
  private static int word(String line, int start, boolean windows, List<Word> words)
      throws InputException {
    StringBuilder text = new StringBuilder();
    boolean expands = false;
    char quote = 0;
    int at = start;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (quote == 0
          && (Character.isWhitespace(c) || (windows ? "<>|&" : "<>|&;").indexOf(c) >= 0)) {
        break;
      }
      if (c == quote || (quote == 0 && (c == '"' || (c == '\'' && !windows)))) {
        quote = quote == 0 ? c : 0;
      } else if (c == '\\'
          && !windows
          && at + 1 < line.length()
          && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(line.charAt(at + 1)) >= 0))) {
        text.append(line.charAt(++at));
      } else {
        String special = windows ? "%" : quote == 0 ? "$`*?" : quote == '"' ? "$`" : "";
        expands |= special.indexOf(c) >= 0;
        text.append(c);
      }
    }
    if (quote != 0) {
      throw refusal(DraftMessages.get("typedCommand.unclosedQuote", quote));
    }
    words.add(new Word(text.toString(), false, expands));
    return at;
  }

  /** Whether the whole line is a shell's to read. */
  boolean needsShell() {
    return arguments.size() == 3
        && List.of("-c", "/c").contains(arguments.get(1))
        && List.of("sh", "cmd").contains(arguments.get(0));
  }

  private static InputException refusal(String message) {
    return new InputException(Fault.atKey("", message, DraftMessages.get("typedCommand.example")));
  }
}
