// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Any other text: key = value lines, INI files, scripts that set variables, dictionaries in braces,
 * and sections of aligned tables, in any mixture.
 */
final class PlainFormat implements InputFormat {
  private static final Pattern SECTION =
      Pattern.compile("\\[++([^\\[\\]=]++)\\]++|[-=]{3,}+ *+([A-Za-z][^=]*?) *+[-=]{3,}+");
  private static final Pattern KEYWORD =
      Pattern.compile("\\*([A-Z][A-Z\\d_]{2,}+(?: [A-Z]++\\b)*)");
  private static final Pattern BLOCK =
      Pattern.compile("(?i)begin +(\\w[\\w ]*+)|([\\w.\"][\\w.: \"-]*+)?\\{");
  private static final Pattern OBJECT =
      Pattern.compile("(?=.*[ :].)(?:object +)?(\\w++)(?:[: ]++\"?([\\w.-]++)\"?)?");
  private static final Pattern COLON_KEY = Pattern.compile("[A-Za-z_\"'][^:=]{0,80}+:(?![\\\\/])");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "^(?:.*::|(?:(?:const|static|par|params?|parameters|final|let|var|export|set|local|parameter|double|float|real|Real|int|long)\\s++)++)");

  private static final String COMMENT_MARKS = "#!%;/-";
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern TYPE = Pattern.compile("(?i)(real|integer) +");
  private static final int LONGEST_RECORD_HEAD = 80;

  @Override
  public String label() {
    return "text";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return true;
  }

  @Override
  public void scan(NumberScan scan) {
    Reader reader = new Reader(scan);
    for (int at = 0; scan.continues(at); ) {
      at = reader.line(Stretch.line(scan.text(), at));
    }
  }

  private static final class Reader {
    private final NumberScan scan;
    private final Deque<Place> open = new ArrayDeque<>();
    private PlainRows rows;
    private boolean inMatrix;
    private String lastWord = "";
    private Place lastOwner;

    Reader(NumberScan scan) {
      this.scan = scan;
      open.push(scan.root());
      lastOwner = scan.root();
      rows = new PlainRows(scan, scan.root());
    }

    /** Reads a line and any that belong to it, and returns where the next starts. */
    int line(Stretch line) {
      Stretch text = line.trim();
      if (text.isEmpty()) {
        rows.gap();
        return line.nextLine();
      }
      if (text.startsWith("/*") || text.startsWith("\"\"\"")) {
        int close = scan.text().indexOf(text.first() == '/' ? "*/" : "\"\"\"", text.start() + 2);
        return close < 0 ? scan.text().length() : Stretch.line(scan.text(), close).nextLine();
      }
      if (line.first() == '*' && keyword(line)) {
        return line.nextLine();
      }
      int comment = commentStart(text);
      Stretch code = text.until(comment).trim();
      if (code.isEmpty()) {
        rows.comment(line);
      } else if (!structure(code)) {
        Stretch remark = text.from(comment + ("/-".indexOf(text.at(comment)) >= 0 ? 2 : 1)).trim();
        return statement(line, code, remark.text().replace("*/", ""));
      }
      return line.nextLine();
    }

    /** Opens the section of a line such as *MATERIAL, and tells whether it was one. */
    private boolean keyword(Stretch line) {
      Matcher keyword = KEYWORD.matcher(line.text());
      if (!keyword.lookingAt()) {
        return false;
      }
      openSection(keyword.group(1));
      rows = new PlainRows(scan, open.element());
      return true;
    }

    private void openSection(String name) {
      open.clear();
      open.push(scan.root());
      open.push(scan.root().key(name.strip()));
    }

    /** Where a comment starts. A semicolon that ends a statement is taken for one, too. */
    private static int commentStart(Stretch text) {
      if (text.first() == '*' && !text.startsWith("*.") && !text.startsWith("**.")) {
        return text.start();
      }
      for (int at = text.find(COMMENT_MARKS);
          at < text.end();
          at = text.from(at + 1).find(COMMENT_MARKS)) {
        char c = text.at(at);
        boolean apart = Stretch.isBlank(text.at(at - 1));
        if (c == '-') {
          // Two dashes and a space; among other cells they stand for no value.
          if (apart
              && text.at(at + 1) == '-'
              && Stretch.isBlank(text.at(at + 2))
              && (at == text.start() || Character.isLetter(text.at(at + "-- ".length())))) {
            return at;
          }
          continue;
        }
        boolean percent = c == '%' && at + 1 == text.end() && at > text.start();
        boolean moreFollows = c == ';' && !apart && text.at(text.from(at).find("=#!%/")) == '=';
        if (c == '/'
            ? (text.at(at + 1) == '/' || (text.at(at + 1) == '*' && apart))
                && text.at(at - 1) != ':'
            : c == ';' ? !moreFollows && !inBrackets(text, at) : (apart && !percent) || c == '!') {
          return at;
        }
      }
      return text.end();
    }

    private static boolean inBrackets(Stretch text, int at) {
      return text.find("[") < at && text.from(at).find("]") < text.end();
    }

    /** Opens or closes a section, a block or a matrix, and tells whether the line did. */
    private boolean structure(Stretch code) {
      char first = code.first();
      Matcher section =
          SECTION.matcher(first == '[' || first == '-' || first == '=' ? code.text() : "");
      if (inMatrix && first == ']') {
        inMatrix = false;
      } else if (section.matches()) {
        openSection(section.group(section.group(1) == null ? 2 : 1));
      } else if (first == '}'
          || code.all().regionMatches(true, code.start(), "end ", 0, "end ".length())) {
        if (open.size() > 1) {
          open.pop();
        }
      } else if (code.last() == '{' || first == 'b' || first == 'B') {
        Matcher block = BLOCK.matcher(code.text());
        if (!block.matches() || open.size() > NumberScan.DEEPEST) {
          return false;
        }
        String name = block.group(block.group(1) == null ? 2 : 1);
        open.push(block(name == null ? lastWord : name.strip(), block.group(1) == null));
      } else {
        return false;
      }
      rows = new PlainRows(scan, open.element());
      return true;
    }

    /**
     * The place of a block. Before a brace, a kind may be followed by the name of one of its kind.
     */
    private Place block(String heading, boolean braced) {
      Matcher object = OBJECT.matcher(braced ? heading : "");
      if (!object.matches()) {
        return open.element().key(heading);
      }
      String name = object.group(2);
      return open.element().key(object.group(1)).item().identify("name", name == null ? "" : name);
    }

    private int statement(Stretch line, Stretch code, String remark) {
      int sign = code.find("=:<");
      if (code.at(sign) == ':' && code.from(sign).find("=") == code.end()) {
        boolean key = Character.isLetter(code.first()) || Stretch.isQuote(code.first());
        boolean clock =
            Character.isDigit(code.at(sign - 1)) && Character.isDigit(code.at(sign + 1));
        boolean apart =
            Stretch.isBlank(code.at(sign + 1))
                || (code.from(sign + 1).isNumber() && code.find(" \t") > sign);
        sign =
            key && !clock && apart && COLON_KEY.matcher(code.text()).lookingAt()
                ? sign
                : code.end();
      } else if (!code.from(sign).startsWith("<-")) {
        sign = code.find("=");
      }
      if (inMatrix || sign == code.end() || code.until(code.find(" \t")).isNumber()) {
        int close = inMatrix ? code.find("]") : code.end();
        rows.row(line, code.until(close), remark);
        List<Stretch> words = code.until(code.start() + LONGEST_RECORD_HEAD).words("");
        if (words.size() == 2 && words.get(0).text().equals("name") && open.element().index() > 0) {
          open.element().identify("name", words.get(1).unquoted().text());
        }
        lastOwner =
            words.size() == 2
                ? open.element()
                    .key(words.get(0).text())
                    .item()
                    .identify("name", words.get(1).text())
                : open.element();
        if (close < code.end()) {
          structure(code.from(close));
        }
        lastWord = Character.isLetter(code.first()) ? code.text() : "";
        return line.nextLine();
      }
      return assignments(line, code, sign, remark);
    }

    /** Reads one assignment or several, of which the first has its sign at an offset. */
    private int assignments(Stretch line, Stretch code, int firstSign, String remark) {
      Stretch key = code.until(firstSign).trim();
      Place owner = open.element();
      if (key.startsWith("~ ") || key.startsWith("+ ")) {
        // More of the record before.
        owner = lastOwner;
        key = key.from(key.start() + 1).trim();
      } else if (key.startsWith("@ ")) {
        // Options of the program, among a model's equations.
        owner = owner.key("solver");
        key = key.from(key.start() + 1).trim();
      }
      for (int sign = firstSign; sign < code.end() && scan.continues(sign); ) {
        Stretch value = code.from(sign + (code.at(sign) == '<' ? 2 : 1)).trim();
        // At the start of a line, one word and == are an assignment. Elsewhere they compare.
        if (sign == firstSign && value.first() == '=' && WORD.matcher(key.text()).matches()) {
          value = value.from(value.start() + 1).trim();
        }
        if (value.first() == '=' || "<>!+*".indexOf(key.last()) >= 0 || key.isEmpty()) {
          break;
        }
        int next = value.find("=");
        List<Stretch> words = key.words("");
        if (sign == firstSign
            && next < code.end()
            && words.size() > 1
            && !DECLARATION.matcher(key.text()).lookingAt()
            && !BracketReader.opens(value.first())) {
          // A command or a record, with its name before its assignments.
          Stretch last = words.get(words.size() - 1);
          owner =
              owner
                  .key(words.get(0).text())
                  .item()
                  .identify("name", words.get(words.size() - 2).text());
          key = last;
        }
        lastOwner = owner;
        Place place = owner.key(name(key)).remarked(remark);
        if (value.first() == '[' && value.start() + 1 == value.end() && isMatrix(line)) {
          inMatrix = true;
          rows = rows.within(place);
          return line.nextLine();
        }
        int bracket = value.until(next).find("[{(");
        if (bracket < next && value.until(bracket).text().matches("|c|dict|[\\w.]*array")) {
          rows.interrupt();
          return Stretch.line(scan.text(), BracketReader.read(scan, place, bracket)).nextLine();
        }
        List<Stretch> before = value.until(next).words(",;");
        key =
            next < code.end() && before.size() > 1
                ? before.get(before.size() - 1)
                : code.from(code.end());
        value = key.isEmpty() ? value : value.until(key.start()).trim();
        Matcher type =
            TYPE.matcher(scan.text()).region(value.start(), Math.max(value.start(), value.end()));
        value = type.lookingAt() ? value.from(type.end()) : value;
        if (value.last() == '\\' && key.isEmpty()) {
          return continued(place, line, value);
        }
        scan.offerAll(
            place, ",;".indexOf(value.last()) >= 0 ? value.until(value.end() - 1) : value);
        sign = next;
      }
      rows.interrupt();
      return line.nextLine();
    }

    /** Reads a list that a backslash carries over to further lines of numbers. */
    private int continued(Place list, Stretch firstLine, Stretch firstPart) {
      rows.interrupt();
      Stretch line = firstLine;
      for (Stretch part = firstPart; ; part = line.until(commentStart(line.trim())).trim()) {
        List<Stretch> words = part.words(",\\");
        if (line != firstLine && !words.stream().allMatch(Stretch::isNumber)) {
          return line.start();
        }
        words.forEach(word -> scan.offer(list.item(), word));
        if (part.last() != '\\' || !scan.continues(line.nextLine())) {
          return line.nextLine();
        }
        line = Stretch.line(scan.text(), line.nextLine());
      }
    }

    /** Whether the lines after an opening bracket are rows with spaces between their cells. */
    private boolean isMatrix(Stretch line) {
      Stretch next = Stretch.line(scan.text(), Math.min(line.nextLine(), scan.text().length()));
      return next.find(",[{") == next.end();
    }

    private static String name(Stretch key) {
      String text = key.until(key.last() == ':' ? key.end() - 1 : key.end()).unquoted().text();
      return text.indexOf(' ') < 0 ? text : DECLARATION.matcher(text).replaceFirst("").strip();
    }
  }
}
