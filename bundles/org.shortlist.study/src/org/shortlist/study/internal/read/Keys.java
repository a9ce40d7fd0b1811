// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import static org.shortlist.engine.connector.Setting.Type.FILE;
import static org.shortlist.engine.connector.Setting.Type.FLAG;
import static org.shortlist.engine.connector.Setting.Type.INTEGER;
import static org.shortlist.engine.connector.Setting.Type.NUMBER;
import static org.shortlist.engine.connector.Setting.Type.TEXT;
import static org.shortlist.engine.connector.Setting.Type.TEXT_LIST;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.engine.Method;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.StudyMessages;

/** The study file's own keys, described as a connector describes its keys. */
public final class Keys {
  /** The format in which new studies are written. */
  public static final long FORMAT = 2;

  /** The format from which a blank sign is unknown, and {@code auto} takes signs as hints. */
  public static final int SIGNLESS_FORMAT = 2;

  /** The keys before the first table. */
  public static final List<Setting> TOP =
      List.of(
          Setting.of("format", INTEGER, StudyMessages.get("keys.format")).required(),
          Setting.of("title", TEXT, StudyMessages.get("keys.title")),
          Setting.of("factors", FILE, StudyMessages.get("keys.factors")).required(),
          Setting.of("seed", INTEGER, StudyMessages.get("keys.seed")).withDefault(1L),
          Setting.of("max_runs", INTEGER, StudyMessages.get("keys.maxRuns")),
          Setting.of("max_failures", INTEGER, StudyMessages.get("keys.maxFailures")),
          Setting.of("budget", NUMBER, StudyMessages.get("keys.budget")));

  /** The keys of {@code [method]}. */
  public static final List<Setting> METHOD =
      List.of(
          Setting.of("name", TEXT, StudyMessages.get("keys.method.name"))
              .withChoices(Arrays.stream(Method.values()).map(Method::id).toArray(String[]::new))
              .withDefault("auto"),
          Setting.of("alpha", NUMBER, StudyMessages.get("keys.method.alpha")).withDefault(0.05),
          Setting.of("power", NUMBER, StudyMessages.get("keys.method.power")).withDefault(0.9),
          Setting.of("mirror", FLAG, StudyMessages.get("keys.method.mirror")),
          Setting.of(
              "initial_replications",
              INTEGER,
              StudyMessages.get("keys.method.initialReplications")),
          Setting.of("levels", INTEGER, StudyMessages.get("keys.method.levels")).withDefault(2L),
          Setting.of("top", INTEGER, StudyMessages.get("keys.method.top")),
          Setting.of("halving", FLAG, StudyMessages.get("keys.method.halving")).withDefault(false),
          Setting.of("batch_size", INTEGER, StudyMessages.get("keys.method.batchSize")),
          Setting.of("familywise", FLAG, StudyMessages.get("keys.method.familywise"))
              .withDefault(false),
          Setting.of("settle", FLAG, StudyMessages.get("keys.method.settle")).withDefault(false));

  /** The keys of each {@code [[response]]}. */
  public static final List<Setting> RESPONSE =
      List.of(
          Setting.of("name", TEXT, StudyMessages.get("keys.response.name")).required(),
          Setting.of("ignore_below", NUMBER, StudyMessages.get("keys.response.ignoreBelow")),
          Setting.of("must_find", NUMBER, StudyMessages.get("keys.response.mustFind")),
          Setting.of("transform", TEXT, StudyMessages.get("keys.response.transform"))
              .withChoices("none", "log")
              .withDefault("none"));

  /** The keys of {@code [model]} that every connector has. */
  public static final List<Setting> MODEL =
      List.of(
          Setting.of("connector", TEXT, StudyMessages.get("keys.model.connector")).required(),
          Setting.of("random", FLAG, StudyMessages.get("keys.model.random")).withDefault(true),
          Setting.of(
                  "common_random_numbers",
                  FLAG,
                  StudyMessages.get("keys.model.commonRandomNumbers"))
              .withDefault(true),
          Setting.of("retries", INTEGER, StudyMessages.get("keys.model.retries")).withDefault(0L),
          Setting.of("files", TEXT_LIST, StudyMessages.get("keys.model.files")));

  /** The keys of each {@code [[constraint]]}. */
  public static final List<Setting> CONSTRAINT =
      List.of(Setting.of("limit", TEXT, StudyMessages.get("keys.constraint.limit")).required());

  /** The columns that every factor table has. */
  public static final List<String> REQUIRED_COLUMNS = List.of("name", "low", "high");

  private Keys() {}

  /** The factor table's columns that become attributes: the usual ones, and a connector's own. */
  public static List<String> attributes(List<String> ownColumns) {
    return Stream.concat(Stream.of("cell", "unit", "description"), ownColumns.stream())
        .distinct()
        .toList();
  }
}
