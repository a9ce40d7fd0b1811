// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Fault;

/** Collects a study's faults, and gives a file and line to those that name only a key or factor. */
final class FaultCollector {
  private final Path studyFile;
  private final Map<String, Integer> keyLines = new HashMap<>();
  private final Map<String, Integer> factorLines = new HashMap<>();
  private final List<Fault> found = new ArrayList<>();
  private Path factorTable;
  private int errors;

  FaultCollector(Path studyFile) {
    this.studyFile = studyFile;
    this.factorTable = studyFile;
  }

  Path studyFile() {
    return studyFile;
  }

  void setFactorTable(Path file) {
    factorTable = file;
  }

  void noteKey(String key, int line) {
    keyLines.put(key, line);
  }

  /** Whether the study file has a key. */
  boolean isWritten(String key) {
    return keyLines.containsKey(key);
  }

  /** Notes a factor's line, and returns the first line that has this name. */
  int noteFactor(String name, int line) {
    return factorLines.computeIfAbsent(name, unused -> line);
  }

  void atKey(String key, String message, String remedy) {
    add(Fault.atKey(key, message, remedy));
  }

  void add(Fault fault) {
    errors += fault.isError() ? 1 : 0;
    if (fault.file().isPresent()) {
      found.add(fault);
    } else if (fault.factor().isEmpty()) {
      found.add(fault.placed(studyFile, lineOf(fault.key())));
    } else {
      found.add(fault.placed(factorTable, factorLines.getOrDefault(fault.factor(), 0)));
    }
  }

  /** A key that is absent is placed at the table that should hold it. */
  private int lineOf(String key) {
    String known = key;
    while (!known.isEmpty() && !keyLines.containsKey(known)) {
      known = known.substring(0, Math.max(0, known.lastIndexOf('.')));
    }
    return keyLines.getOrDefault(known, 1);
  }

  int errors() {
    return errors;
  }

  /** The faults in reading order: the study file first, then line by line. */
  List<Fault> all() {
    Comparator<Fault> byFile =
        Comparator.comparing(
            fault ->
                fault
                    .file()
                    .filter(file -> !file.equals(studyFile))
                    .map(Path::toString)
                    .orElse(""));
    return found.stream().sorted(byFile.thenComparingInt(Fault::line)).toList();
  }
}
