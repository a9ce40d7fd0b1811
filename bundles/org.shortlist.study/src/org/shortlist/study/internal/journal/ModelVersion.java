// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.Study;
import org.shortlist.study.internal.StudyMessages;

/**
 * All that a run's outputs depend on besides its scenario and seed: the connector, its settings,
 * the model's files and the factors' levels. Thresholds, method, signs, groups and the order of
 * rows are no part of it, so changing them costs no run.
 *
 * @param settings the connector's name, its settings and its own columns of the factor table. Those
 *     at their default are left out, so that a later release can add keys without outdating a
 *     journal
 * @param read each response's settings, where it has any
 * @param files each file's digest
 * @param factors the factors, in the order in which scenarios count them
 */
record ModelVersion(JsonObject settings, JsonObject read, JsonObject files, List<Input> factors) {
  private static final Gson GSON = new Gson();

  /**
   * What a model sees of a factor.
   *
   * @param base what sets its levels between low and high: any base, after "log " on that scale
   */
  record Input(String name, String low, String high, String base, String cell) {
    static Input of(Factor factor) {
      return new Input(
          factor.name(),
          factor.low().text(),
          factor.high().text(),
          (factor.isLogarithmic() ? "log " : "") + factor.base().map(Level::text).orElse(""),
          factor.attribute("cell"));
    }

    boolean hasLevelsOf(Input other) {
      return low.equals(other.low) && high.equals(other.high) && cell.equals(other.cell);
    }
  }

  /**
   * How the factors of an earlier version map onto today's.
   *
   * @param rowToday today's row for each earlier row
   * @param sameBases whether runs with levels between low and high carry over too
   */
  record Match(int[] rowToday, boolean sameBases) {}

  static ModelVersion of(Study study, Map<String, String> digests) {
    Connector connector = study.connector();
    JsonObject settings = relevant(connector.settings(), study.model().settings());
    settings.addProperty("connector", connector.id());
    String interpretation = connector.interpretation(study.model());
    if (!interpretation.isEmpty()) {
      settings.addProperty("format", interpretation);
    }
    for (String column : connector.columns()) {
      JsonObject cells = new JsonObject();
      study.problem().factors().stream()
          .filter(factor -> !factor.attribute(column).isEmpty())
          .forEach(factor -> cells.addProperty(factor.name(), factor.attribute(column)));
      if (cells.size() > 0) {
        settings.add("column " + column, cells);
      }
    }
    JsonObject read = new JsonObject();
    study
        .model()
        .responses()
        .forEach(
            (name, keys) -> {
              JsonObject relevant = relevant(connector.responseSettings(), keys);
              if (relevant.size() > 0) {
                read.add(name, relevant);
              }
            });
    return new ModelVersion(
        settings,
        read,
        GSON.toJsonTree(digests).getAsJsonObject(),
        study.problem().factors().stream().map(Input::of).toList());
  }

  private static JsonObject relevant(List<Setting> described, Settings given) {
    JsonObject relevant = new JsonObject();
    for (Setting setting : described) {
      if (setting.affectsOutputs() && given.has(setting.name())) {
        Object value = given.values().get(setting.name());
        if (setting.defaultValue().filter(value::equals).isEmpty()) {
          relevant.add(setting.name(), GSON.toJsonTree(value));
        }
      }
    }
    return relevant;
  }

  static ModelVersion read(JsonObject record) {
    List<Input> factors = new ArrayList<>();
    for (JsonElement element : record.getAsJsonArray("factors")) {
      JsonArray cells = element.getAsJsonArray();
      factors.add(
          new Input(
              cell(cells, 0), cell(cells, 1), cell(cells, 2), cell(cells, 3), cell(cells, 4)));
    }
    return new ModelVersion(
        record.getAsJsonObject("settings"),
        record.getAsJsonObject("read"),
        record.getAsJsonObject("files"),
        factors);
  }

  private static String cell(JsonArray cells, int index) {
    return index < cells.size() ? cells.get(index).getAsString() : "";
  }

  void write(JsonObject record) {
    record.add("settings", settings);
    record.add("read", read);
    record.add("files", files);
    JsonArray rows = new JsonArray();
    for (Input factor : factors) {
      JsonArray cells = new JsonArray(5);
      int length = factor.cell().isEmpty() ? factor.base().isEmpty() ? 3 : 4 : 5;
      List.of(factor.name(), factor.low(), factor.high(), factor.base(), factor.cell())
          .subList(0, length)
          .forEach(cells::add);
      rows.add(cells);
    }
    record.add("factors", rows);
  }

  /** Whether the other version ran the same program on the same files. */
  boolean hasProgramOf(ModelVersion other) {
    return settings.equals(other.settings) && files.equals(other.files);
  }

  /** Whether the other version found an output in the same place. */
  boolean readsLike(ModelVersion other, String output) {
    return Objects.equals(read.get(output), other.read.get(output));
  }

  /** Maps an earlier version's factors onto these, if they are the same with the same levels. */
  Optional<Match> match(ModelVersion earlier) {
    if (earlier.factors.size() != factors.size()) {
      return Optional.empty();
    }
    Map<String, Integer> rows = rowsByName();
    int[] rowToday = new int[factors.size()];
    boolean sameBases = true;
    for (int row = 0; row < rowToday.length; row++) {
      Input then = earlier.factors.get(row);
      rowToday[row] = rows.getOrDefault(then.name(), -1);
      if (rowToday[row] < 0 || !factors.get(rowToday[row]).hasLevelsOf(then)) {
        return Optional.empty();
      }
      sameBases &= factors.get(rowToday[row]).base().equals(then.base());
    }
    return Optional.of(new Match(rowToday, sameBases));
  }

  private Map<String, Integer> rowsByName() {
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < factors.size(); row++) {
      rows.put(factors.get(row).name(), row);
    }
    return rows;
  }

  /** What differs from an earlier version, each as a noun phrase. */
  List<String> changesSince(ModelVersion earlier) {
    List<String> changes = new ArrayList<>();
    differing(files, earlier.files)
        .forEach(name -> changes.add(StudyMessages.get("modelVersion.change.file", name)));
    differing(settings, earlier.settings)
        .forEach(name -> changes.add(StudyMessages.get("modelVersion.change.setting", name)));
    differing(read, earlier.read)
        .forEach(name -> changes.add(StudyMessages.get("modelVersion.change.reading", name)));
    Map<String, Integer> rows = rowsByName();
    if (earlier.factors.size() != factors.size()
        || !earlier.factors.stream().allMatch(then -> rows.containsKey(then.name()))) {
      changes.add(StudyMessages.get("modelVersion.change.factors"));
    } else {
      earlier.factors.stream()
          .filter(then -> !then.equals(factors.get(rows.get(then.name()))))
          .forEach(
              then -> changes.add(StudyMessages.get("modelVersion.change.levels", then.name())));
    }
    return changes;
  }

  private static List<String> differing(JsonObject one, JsonObject other) {
    Set<String> keys = new LinkedHashSet<>(one.keySet());
    keys.addAll(other.keySet());
    return keys.stream().filter(key -> !Objects.equals(one.get(key), other.get(key))).toList();
  }
}
