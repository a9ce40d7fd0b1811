// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.engine.Fault;
import org.shortlist.study.internal.read.FaultCauses;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.table.Table;

/**
 * What is wrong with a study, sorted by where the editor shows it.
 *
 * @param all a fault for each cause, errors first
 * @param byTopic the faults that belong on each page, but to no row of the factor table
 * @param byRow the faults of each row of the factor table, counted from 0
 */
public record StudyFaults(
    List<Fault> all, Map<Topic, List<Fault>> byTopic, Map<Integer, List<Fault>> byRow) {
  /** Before the first check. */
  public static final StudyFaults NONE = new StudyFaults(List.of(), Map.of(), Map.of());

  /** Checks a study as it stands in the editor. It reads files, and never starts the model. */
  static StudyFaults of(Path study, String text, Optional<Table> factors) {
    Table table = factors.isPresent() ? factors.get() : null;
    List<Fault> all =
        StudyReader.check(study, text, table, ShortlistCore.service().connectors()).stream()
            .sorted(Comparator.comparing(fault -> !fault.isError()))
            .toList();
    Map<Integer, Integer> rowAtLine = new HashMap<>();
    factors.ifPresent(
        given -> given.rows().forEach(row -> rowAtLine.put(row.line(), rowAtLine.size())));
    Map<Topic, List<Fault>> byTopic = new HashMap<>();
    Map<Integer, List<Fault>> byRow = new HashMap<>();
    for (Fault fault : all) {
      boolean inTable = factors.isPresent() && factors.map(Table::file).equals(fault.file());
      if (inTable && rowAtLine.containsKey(fault.line())) {
        byRow.computeIfAbsent(rowAtLine.get(fault.line()), row -> new ArrayList<>()).add(fault);
      } else {
        Topic topic = inTable ? Topic.FACTORS : Topic.of(fault.key());
        byTopic.computeIfAbsent(topic, page -> new ArrayList<>()).add(fault);
      }
    }
    return new StudyFaults(FaultCauses.fold(all), byTopic, byRow);
  }

  /** The faults that belong on a page. */
  public List<Fault> of(Topic topic) {
    return byTopic.getOrDefault(topic, List.of());
  }

  /** The faults of a factor's row. */
  public List<Fault> ofRow(int row) {
    return byRow.getOrDefault(row, List.of());
  }

  /** Every fault that a page shows, its rows included. */
  public List<Fault> shownOn(Topic topic) {
    List<Fault> shown = new ArrayList<>(of(topic));
    if (topic == Topic.FACTORS) {
      byRow.values().forEach(shown::addAll);
    }
    return shown;
  }

  /** The row that has a fault, if one has. */
  public Optional<Integer> rowOf(Fault fault) {
    return byRow.entrySet().stream()
        .filter(entry -> entry.getValue().stream().anyMatch(one -> isAt(one, fault)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The page that shows a fault. */
  public Topic topicOf(Fault fault) {
    return shownOn(Topic.FACTORS).stream().anyMatch(one -> isAt(one, fault))
        ? Topic.FACTORS
        : Topic.of(fault.key());
  }

  /** How many of the faults stop the study. */
  public long errors() {
    return all.stream().filter(Fault::isError).count();
  }

  private static boolean isAt(Fault one, Fault other) {
    return one.file().equals(other.file())
        && one.line() == other.line()
        && one.key().equals(other.key());
  }
}
