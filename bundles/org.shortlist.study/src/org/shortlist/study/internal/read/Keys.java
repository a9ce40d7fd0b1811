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

/** The study file's own keys, described as a connector describes its keys. */
public final class Keys {
  /** The format in which new studies are written. */
  public static final long FORMAT = 2;

  /** The format from which a blank sign is unknown, and {@code auto} takes signs as hints. */
  public static final int SIGNLESS_FORMAT = 2;

  /** The keys before the first table. */
  public static final List<Setting> TOP =
      List.of(
          Setting.of(
                  "format",
                  INTEGER,
                  "The version of the study file's format: 2, or 1, where a blank sign is +.")
              .required(),
          Setting.of(
              "title", TEXT, "What the study is called in reports; by default its file's name."),
          Setting.of("factors", FILE, "The factor table: a .csv, .tsv, .xlsx or .xls file.")
              .required(),
          Setting.of("seed", INTEGER, "The number from which every run's seed follows.")
              .withDefault(1L),
          Setting.of("max_runs", INTEGER, "Pause after this many runs, with what is known so far."),
          Setting.of(
              "max_failures",
              INTEGER,
              "So many runs may fail and be left out, if the method is robust. By default, about one in 25."),
          Setting.of(
              "budget",
              NUMBER,
              "The sum to spend on each factor that has a cost, which sets its missing levels."));

  /** The keys of {@code [method]}. */
  public static final List<Setting> METHOD =
      List.of(
          Setting.of("name", TEXT, "The screening method; auto picks one that suits the model.")
              .withChoices(Arrays.stream(Method.values()).map(Method::id).toArray(String[]::new))
              .withDefault("auto"),
          Setting.of(
                  "alpha", NUMBER, "The chance allowed of calling an unimportant factor important.")
              .withDefault(0.05),
          Setting.of(
                  "power",
                  NUMBER,
                  "The chance required of finding an effect as large as must_find.")
              .withDefault(0.9),
          Setting.of(
              "mirror",
              FLAG,
              "Also run each scenario reversed, so that interactions cannot mislead."),
          Setting.of(
              "initial_replications",
              INTEGER,
              "The replications of a scenario before its first test."),
          Setting.of(
                  "levels",
                  INTEGER,
                  "2 keeps the other factors at their opposite level, 3 at their centre.")
              .withDefault(2L),
          Setting.of("top", INTEGER, "Stop when this many of the largest effects have been found."),
          Setting.of("halving", FLAG, "Split groups in the middle rather than at a power of two.")
              .withDefault(false),
          Setting.of(
              "batch_size",
              INTEGER,
              "How many runs robust or certified plans at once, for parallel and batch work."),
          Setting.of(
                  "familywise", FLAG, "Bound the chance of any error at all, not of each factor's.")
              .withDefault(false),
          Setting.of(
                  "settle", FLAG, "Go on until no factor is borderline, which can double the runs.")
              .withDefault(false));

  /** The keys of each {@code [[response]]}. */
  public static final List<Setting> RESPONSE =
      List.of(
          Setting.of("name", TEXT, "The name by which the model reports this output.").required(),
          Setting.of(
              "ignore_below",
              NUMBER,
              "An effect no larger than this is unimportant: a number in the response's units, or a share of the largest effect, such as 10%, which is the default of robust."),
          Setting.of(
              "must_find",
              NUMBER,
              "An effect this large must be found; by default twice ignore_below."),
          Setting.of(
                  "transform",
                  TEXT,
                  "log screens the output's natural logarithm, so that effects are ratios. A threshold of 0.05 is then a change of about 5%.")
              .withChoices("none", "log")
              .withDefault("none"));

  /** The keys of {@code [model]} that every connector has. */
  public static final List<Setting> MODEL =
      List.of(
          Setting.of("connector", TEXT, "The kind of model.").required(),
          Setting.of("random", FLAG, "Whether the same inputs can give different outputs.")
              .withDefault(true),
          Setting.of(
                  "common_random_numbers",
                  FLAG,
                  "Give all scenarios of a replication the same seed, which usually saves runs.")
              .withDefault(true),
          Setting.of(
                  "retries",
                  INTEGER,
                  "How often to try a failed run again, with the same seed, before stopping.")
              .withDefault(0L),
          Setting.of(
              "files",
              TEXT_LIST,
              "Further files or folders that the model reads. When one changes, earlier runs are not used."));

  /** The keys of each {@code [[constraint]]}. */
  public static final List<Setting> CONSTRAINT =
      List.of(
          Setting.of(
                  "limit", TEXT, "A linear limit that every run must keep, such as 2*a + b <= 10.")
              .required());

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
