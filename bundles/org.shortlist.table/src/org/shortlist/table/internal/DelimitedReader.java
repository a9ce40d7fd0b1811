// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.Table.Row;

/** Reads CSV and its kin. The separator is the one under which the header appears. */
public final class DelimitedReader {
  private static final String SEPARATORS = "\t;,|";
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(\\r\\n?|\\n)");
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

  private final Path file;
  private final String text;
  private final List<String> expected;
  private final boolean declared;

  private record Candidate(char separator, HeaderCandidate header) {}

  private DelimitedReader(Path file, String text, List<String> expected, boolean declared) {
    this.file = file;
    this.text = text;
    this.expected = expected;
    this.declared = declared;
  }

  /** Reads the table in a text. */
  public static ParsedRows read(Path file, String text, Encoding encoding, List<String> expected)
      throws InputException {
    checkLineLengths(file, text);
    Matcher declaration = DECLARATION.matcher(text);
    boolean declared = declaration.lookingAt();
    DelimitedReader reader = new DelimitedReader(file, text, expected, declared);
    Candidate best = reader.best(declared ? declaration.group(1) : SEPARATORS);

    HeaderCandidate header = best.header();
    RowCollector rows = new RowCollector(file);
    if (header.missing().isEmpty()) {
      reader.parse(best.separator(), header.row().line(), Integer.MAX_VALUE, rows);
    }
    Dialect dialect = reader.dialect(encoding, best);
    return header.over(rows.rows(), file, expected, dialect, encoding.warnings(file, text));
  }

  private Candidate best(String separators) throws InputException {
    Comparator<Candidate> order =
        Comparator.<Candidate>comparingInt(candidate -> candidate.header().missing().size())
            .thenComparingInt(candidate -> -candidate.header().row().cells().size());
    Optional<Candidate> best = Optional.empty();
    InputException failure = HeaderCandidate.absent(file, expected);
    for (char separator : separators.toCharArray()) {
      RowCollector top = new RowCollector(file);
      try {
        parse(separator, 0, expected.isEmpty() ? 1 : HeaderCandidate.SEARCHED_ROWS, top);
      } catch (InputException e) {
        // Quotes make sense only under the right separator, and the header may lie above them.
        failure = e;
      }
      Optional<Candidate> candidate =
          HeaderCandidate.among(top.rows(), expected)
              .map(header -> new Candidate(separator, header));
      if (best.isEmpty()
          || candidate.isPresent() && order.compare(candidate.get(), best.get()) < 0) {
        best = candidate;
      }
    }
    if (best.isEmpty()) {
      throw failure;
    }
    return best.get();
  }

  /** Collects up to so many rows. Those below the header's line, unless it is 0, must fit it. */
  private void parse(char separator, int headerLine, int most, RowCollector rows)
      throws InputException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    int width = Integer.MAX_VALUE;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      Iterator<CSVRecord> records = parser.iterator();
      while (rows.rows().size() < most && records.hasNext()) {
        CSVRecord record = records.next();
        List<String> cells = record.toList();
        if (line == headerLine) {
          width = cells.size();
        }
        if (!(declared && line == 1) && rows.add(line, cells)) {
          checkWidth(rows.rows().get(rows.rows().size() - 1), width, separator);
          rows.checkWillFit(record.getCharacterPosition(), text.length());
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              TableMessages.get("delimitedReader.unclosedQuote"),
              TableMessages.get("delimitedReader.unclosedQuote.remedy")));
    }
  }

  private void checkWidth(Row row, int width, char separator) throws InputException {
    if (row.cells().size() > width) {
      throw new InputException(
          Fault.inFile(
              file,
              row.line(),
              TableMessages.get("delimitedReader.extraCells", row.cells().size(), width),
              separator == ','
                  ? TableMessages.get("delimitedReader.extraCells.commaRemedy")
                  : TableMessages.get("delimitedReader.extraCells.remedy")));
    }
  }

  private Dialect dialect(Encoding encoding, Candidate best) {
    Matcher end = LINE_END.matcher(text);
    int headerStart = 0;
    for (int line = 1; line < best.header().row().line() && end.find(); line++) {
      headerStart = end.end();
    }
    String lineEnd = end.find() ? end.group() : "\n";
    char separator = best.header().row().cells().size() > 1 || declared ? best.separator() : ',';
    return new Dialect.Text(encoding, separator, lineEnd, text.substring(0, headerStart));
  }

  private static void checkLineLengths(Path file, String text) throws InputException {
    int line = 1;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        line += text.startsWith("\r\n", i) ? 0 : 1;
        start = i + 1;
      }
      ReadLimits.LINE_CHARACTERS.check(i + 1 - start, file, line);
    }
  }
}
