// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.NumberColumn;
import org.shortlist.draft.internal.format.NumberScan;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.engine.InputException;

/** The numbers of a model's input files, named, with the likely parameters ticked. */
public final class Candidates {
  /** The most that are ticked unasked. */
  static final int MOST_PROPOSED = 5000;

  private static final Pattern LAST_WORD = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_]*+)[^\\p{L}]*+$");

  private final List<InputFile> files;
  private final List<Candidate> all = new ArrayList<>();
  private final FactorNames names;

  /** Judges the numbers of some files, and gives none a name that is in use. */
  Candidates(List<InputFile> files, Set<String> inUse) {
    this.files = List.copyOf(files);
    names = new FactorNames(inUse);
    List<String> given =
        names.name(
            files.stream()
                .flatMap(file -> file.scan().numbers().stream())
                .map(InputNumber::place)
                .toList());
    for (InputFile file : files) {
      ParameterJudge judge = new ParameterJudge(file);
      Stretch line = Stretch.line(file.text(), 0);
      int lineNumber = 1;
      for (InputNumber number : file.scan().numbers()) {
        String name = given.get(all.size());
        if (!ForeignText.isReadable(name)) {
          for (; line.end() < number.start(); lineNumber++) {
            line = Stretch.line(file.text(), line.nextLine());
          }
          name = names.unique("line_" + lineNumber);
        }
        all.add(new Candidate(file, number, name, judge));
      }
    }
    limit();
  }

  /** Reads some files. */
  public static Candidates read(List<Path> paths) throws InputException {
    Map<Path, InputFile> files = new LinkedHashMap<>();
    for (Path path : paths) {
      InputFile file = InputFile.read(path);
      files.putIfAbsent(file.path(), file);
    }
    return new Candidates(List.copyOf(files.values()), Set.of());
  }

  /** Keeps the short columns, since a long one is more likely data. */
  private void limit() {
    ticked().stream()
        .sorted(Comparator.comparingInt(one -> one.number().place().column().size()))
        .skip(MOST_PROPOSED)
        .forEach(one -> one.omit(Omission.TOO_MANY));
  }

  public List<InputFile> files() {
    return files;
  }

  /** Every number, in the order of the files. */
  public List<Candidate> all() {
    return all;
  }

  /** What the user should know of numbers that are not listed at all. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (InputFile file : files) {
      Path name = file.path().getFileName();
      file.format().doubt(file.text()).ifPresent(doubt -> notes.add(name + ": " + doubt));
      if (file.text().chars().anyMatch(c -> c > Byte.MAX_VALUE && Character.isDigit(c))) {
        notes.add(DraftMessages.get("candidates.otherDigits", name));
      }
      if (file.isForeign()) {
        notes.add(DraftMessages.get("candidates.unknownCodePage", name));
      }
      if (file.scan().isIncomplete()) {
        notes.add(
            DraftMessages.get(
                "candidates.tooMany",
                name,
                NumberScan.MOST_IN_A_COLUMN,
                NumberScan.MOST_IN_A_FILE));
      }
      file.scan()
          .withComma()
          .ifPresent(value -> notes.add(DraftMessages.get("candidates.commas", value, name)));
    }
    return notes;
  }

  /** Those that are to be factors. */
  public List<Candidate> ticked() {
    return all.stream().filter(Candidate::isTicked).toList();
  }

  /** The numbers in the same column as one. */
  public List<Candidate> column(Candidate one) {
    NumberColumn column = one.number().place().column();
    return all.stream().filter(other -> other.number().place().column() == column).toList();
  }

  /** The numbers whose whole name matches a pattern with * and ?, in any case. */
  public List<Candidate> matching(String pattern) {
    String regex =
        Stream.of(pattern.strip().replaceAll("\\*+", "*").split(""))
            .map(c -> c.equals("*") ? ".*" : c.equals("?") ? "." : Pattern.quote(c))
            .collect(Collectors.joining());
    Predicate<String> test =
        Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).asMatchPredicate();
    return all.stream().filter(one -> test.test(one.name())).toList();
  }

  /** The number at an offset. One that the file's format passed over is added, unticked. */
  public Optional<Candidate> at(InputFile file, int offset) {
    return all.stream()
        .filter(
            one ->
                one.file() == file
                    && one.number().start() <= offset
                    && offset <= one.number().end())
        .findFirst()
        .or(
            () ->
                Stretch.lineAt(file.text(), offset)
                    .numberAt(offset)
                    .flatMap(number -> add(file, number)));
  }

  private Optional<Candidate> add(InputFile file, Stretch found) {
    int position = 0;
    for (Candidate one : all) {
      if (one.file() == file
          && one.number().start() < found.end()
          && found.start() < one.number().end()) {
        return Optional.of(one);
      }
      int order = files.indexOf(one.file()) - files.indexOf(file);
      position += order < 0 || (order == 0 && one.number().start() < found.start()) ? 1 : 0;
    }
    String before = Stretch.lineAt(file.text(), found.start()).until(found.start()).text();
    String key =
        LAST_WORD.matcher(before).results().map(word -> word.group(1)).findFirst().orElse("");
    InputNumber number = file.scan().stray(found, key);
    String name = names.name(List.of(number.place())).get(0);
    Candidate added = new Candidate(file, number, name, new ParameterJudge(file));
    added.omit(Omission.UNRECOGNISED);
    all.add(position, added);
    return Optional.of(added);
  }
}
