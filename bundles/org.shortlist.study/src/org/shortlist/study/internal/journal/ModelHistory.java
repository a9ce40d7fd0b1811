// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.ModelVersion.Match;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/** The versions of the model that a journal has seen, and whose runs still count for today's. */
final class ModelHistory {
  private static final int CHANGES_SHOWN = 3;

  private final ModelVersion today;
  private final TreeMap<Integer, ModelVersion> versions = new TreeMap<>();
  private final Map<Integer, Match> matches = new HashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<Integer> withOutputs = new HashSet<>();
  private final Set<Integer> usable = new HashSet<>();
  private int highestId;
  private boolean todayIsUnwritten;

  /** The user's word that two versions give the same outputs. */
  private record Declaration(int later, int earlier) {
    boolean names(int id) {
      return later == id || earlier == id;
    }
  }

  ModelHistory(ModelVersion today) {
    this.today = today;
  }

  /** Takes a {@code model} record. */
  void add(JsonObject record) {
    List<Integer> sameAs = new ArrayList<>();
    if (record.has("same_as")) {
      record.getAsJsonArray("same_as").forEach(other -> sameAs.add(other.getAsInt()));
    }
    add(record.get("model").getAsInt(), ModelVersion.read(record), sameAs);
  }

  private void add(int id, ModelVersion version, List<Integer> sameAs) {
    versions.put(id, version);
    today.match(version).ifPresent(match -> matches.put(id, match));
    sameAs.forEach(other -> declarations.add(new Declaration(id, other)));
    if (today.hasProgramOf(version)) {
      usable.add(id);
    }
    spreadDeclarations();
  }

  private void spreadDeclarations() {
    int before;
    do {
      before = usable.size();
      for (Declaration same : declarations) {
        if (usable.contains(same.later()) || usable.contains(same.earlier())) {
          usable.addAll(List.of(same.later(), same.earlier()));
        }
      }
    } while (usable.size() > before);
  }

  /** Notes that some record names a version, so that its number is not given out again. */
  void mention(int id, boolean hasOutputs) {
    highestId = Math.max(highestId, id);
    if (hasOutputs) {
      withOutputs.add(id);
    }
  }

  /** How a version's runs map onto today's factors; empty if they do not count. */
  Optional<Match> match(int id) {
    return usable.contains(id) && matches.containsKey(id)
        ? Optional.of(matches.get(id))
        : Optional.empty();
  }

  /** Whether an output of a version whose runs count means what it means today. */
  boolean keepsOutput(int id, String output) {
    return today.readsLike(versions.get(id), output);
  }

  /**
   * The versions from just before the latest change of files or settings, if the user's word for
   * that change would make their runs count. It never reaches further back, so giving that word
   * twice is harmless. An edit that gave no output and that nobody vouched for, such as a typing
   * error, is no change.
   */
  private List<Integer> keepable() {
    for (ModelVersion earlier : versions.descendingMap().values()) {
      List<Integer> alike =
          versions.keySet().stream().filter(id -> versions.get(id).hasProgramOf(earlier)).toList();
      if (!today.hasProgramOf(earlier) && alike.stream().anyMatch(this::wasUsed)) {
        boolean gains =
            alike.stream().anyMatch(id -> matches.containsKey(id) && !usable.contains(id));
        return gains ? alike : List.of();
      }
    }
    return List.of();
  }

  private boolean wasUsed(int id) {
    return withOutputs.contains(id) || declarations.stream().anyMatch(same -> same.names(id));
  }

  /** The highest number of today's version, or 0 if the history does not have it. */
  int todaysId() {
    return versions.entrySet().stream()
        .filter(entry -> entry.getValue().equals(today))
        .mapToInt(Map.Entry::getKey)
        .max()
        .orElse(0);
  }

  /**
   * Makes today's version the latest. Undoing a change needs a new number too, so that the next
   * change is seen from the right version.
   *
   * @param keepRuns whether the user vouches for the latest change
   */
  void addToday(boolean keepRuns) {
    List<Integer> sameAs = keepRuns ? keepable() : List.of();
    todayIsUnwritten =
        !sameAs.isEmpty()
            || todaysId() == 0
            || !today.hasProgramOf(versions.get(versions.lastKey()));
    if (todayIsUnwritten) {
      add(++highestId, today, sameAs);
    }
  }

  /**
   * The record of what {@link #addToday} added, if anything. It lists every factor, so it is made
   * only to be written.
   */
  Optional<JsonObject> unwrittenRecord() {
    if (!todayIsUnwritten) {
      return Optional.empty();
    }
    JsonObject record = Journal.record("model");
    record.addProperty("model", highestId);
    JsonArray sameAs = new JsonArray();
    declarations.stream()
        .filter(same -> same.later() == highestId)
        .forEach(same -> sameAs.add(same.earlier()));
    if (!sameAs.isEmpty()) {
      record.add("same_as", sameAs);
    }
    today.write(record);
    return Optional.of(record);
  }

  /** What differs from a version whose runs do not count, each as a noun phrase. */
  List<String> changesSince(int id) {
    List<String> changes =
        versions.containsKey(id)
            ? today.changesSince(versions.get(id))
            : List.of(StudyMessages.get("modelHistory.change.record"));
    return changes.isEmpty()
        ? List.of(StudyMessages.get("modelHistory.change.responses"))
        : changes;
  }

  /** Tells the user why some runs, the latest of them of the given version, are not used. */
  String explain(int runs, int id) {
    String cause = Figures.some(changesSince(id), CHANGES_SHOWN);
    return StudyMessages.get("modelHistory.setAside", Noun.EARLIER_RUN.count(runs), cause)
        + (keepable().isEmpty() ? "" : " " + StudyMessages.get("modelHistory.setAside.remedy"));
  }
}
