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
import org.shortlist.study.internal.journal.ModelVersion.Match;
import org.shortlist.study.internal.text.Figures;

/** The versions of the model that a journal has seen, and whose runs still count for today's. */
final class ModelHistory {
  private static final int CHANGES_SHOWN = 3;

  private final ModelVersion today;
  private final TreeMap<Integer, ModelVersion> versions = new TreeMap<>();
  private final Map<Integer, Match> matches = new HashMap<>();
  private final List<int[]> declaredSame = new ArrayList<>();
  private final Set<Integer> usable = new HashSet<>();
  private int highestId;

  ModelHistory(ModelVersion today) {
    this.today = today;
  }

  /** Takes a {@code model} record. */
  void add(JsonObject record) {
    int id = record.get("model").getAsInt();
    ModelVersion version = ModelVersion.read(record);
    versions.put(id, version);
    today.match(version).ifPresent(match -> matches.put(id, match));
    if (record.has("same_as")) {
      record
          .getAsJsonArray("same_as")
          .forEach(other -> declaredSame.add(new int[] {id, other.getAsInt()}));
    }
    if (today.hasProgramOf(version)) {
      usable.add(id);
    }
    spreadDeclarations();
  }

  private void spreadDeclarations() {
    int before;
    do {
      before = usable.size();
      for (int[] pair : declaredSame) {
        for (int side = 0; side < 2; side++) {
          if (usable.contains(pair[side])) {
            usable.add(pair[1 - side]);
          }
        }
      }
    } while (usable.size() > before);
  }

  /** Notes that some record names a version, so that its number is not given out again. */
  void reserve(int id) {
    highestId = Math.max(highestId, id);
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
   * Whether a version's runs would count if the user vouched for the changed files and settings.
   */
  boolean canBeKept(int id) {
    return matches.containsKey(id) && !usable.contains(id);
  }

  /** The number of today's version, or 0 if the journal does not have it yet. */
  int todaysId() {
    return versions.entrySet().stream()
        .filter(entry -> entry.getValue().equals(today))
        .mapToInt(Map.Entry::getKey)
        .max()
        .orElse(0);
  }

  /**
   * A record of today's version under a new number, declaring it the same model as the given ones.
   */
  JsonObject newRecord(List<Integer> sameAs) {
    JsonObject record = Journal.record("model");
    record.addProperty("model", ++highestId);
    if (!sameAs.isEmpty()) {
      JsonArray others = new JsonArray();
      sameAs.forEach(others::add);
      record.add("same_as", others);
    }
    today.write(record);
    return record;
  }

  /** Tells the user why some runs, the latest of them of the given version, are not used. */
  String explain(int runs, int id) {
    List<String> changes =
        versions.containsKey(id)
            ? today.changesSince(versions.get(id))
            : List.of("the journal's record of their model");
    String cause =
        changes.isEmpty()
            ? "the responses"
            : String.join(", ", changes.subList(0, Math.min(CHANGES_SHOWN, changes.size())))
                + (changes.size() > CHANGES_SHOWN
                    ? " and " + (changes.size() - CHANGES_SHOWN) + " more"
                    : "");
    return "The journal has "
        + Figures.count(runs, "earlier run")
        + " that cannot be used, since this has changed: "
        + cause
        + ". They are kept, and count again if you undo the change."
        + (canBeKept(id)
            ? " If the change cannot affect the outputs, run once with --keep-runs (in the workbench: Run, Keeping Earlier Runs)."
            : "");
  }
}
