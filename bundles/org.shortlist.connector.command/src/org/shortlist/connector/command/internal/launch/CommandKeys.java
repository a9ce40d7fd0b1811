// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.util.List;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Setting.Type;

/** The connector's keys in a study file. */
public final class CommandKeys {
  public static final String COMMAND = "command";
  public static final String PROTOCOL = "protocol";
  public static final String TEMPLATES = "templates";
  public static final String INSTRUCTIONS = "instructions";
  public static final String COPY = "copy";
  public static final String STDIN = "stdin";
  public static final String ENVIRONMENT = "environment";
  public static final String WRITES = "writes";
  public static final String TIMEOUT = "timeout";
  public static final String PARAMETERS_FORMAT = "parameters_format";
  public static final String PARAMETERS_FILE = "parameters_file";
  public static final String RESULTS_FILE = "results_file";
  public static final String SCHEDULER = "scheduler";
  public static final String SBATCH_OPTIONS = "sbatch_options";
  public static final String MAX_QUEUED = "max_queued";
  public static final String MAX_RUNNING = "max_running";

  public static final String FROM = "from";
  public static final String REGEX = "regex";
  public static final String COLUMN = "column";
  public static final String ROW = "row";
  public static final String POINTER = "pointer";
  public static final String XPATH = "xpath";
  public static final String TAKE = "take";

  public static final String JSON = "json";
  public static final String JSON_LINES = "json-lines";
  public static final String FILES = "files";
  public static final String DAKOTA = "dakota";
  public static final String SLURM = "slurm";

  /** The keys under {@code [model]}. */
  public static final List<Setting> MODEL =
      List.of(
          Setting.of(COMMAND, Type.TEXT_LIST, CommandMessages.get("commandKeys.command"))
              .required(),
          Setting.of(PROTOCOL, Type.TEXT, CommandMessages.get("commandKeys.protocol"))
              .withChoices(JSON, JSON_LINES, FILES, DAKOTA)
              .withDefault(JSON),
          Setting.of(TEMPLATES, Type.TEXT_MAP, CommandMessages.get("commandKeys.templates")),
          Setting.of(INSTRUCTIONS, Type.TEXT_MAP, CommandMessages.get("commandKeys.instructions")),
          Setting.of(COPY, Type.TEXT_LIST, CommandMessages.get("commandKeys.copy")),
          Setting.of(STDIN, Type.TEXT, CommandMessages.get("commandKeys.stdin")),
          Setting.of(ENVIRONMENT, Type.TEXT_MAP, CommandMessages.get("commandKeys.environment")),
          Setting.of(WRITES, Type.TEXT_LIST, CommandMessages.get("commandKeys.writes"))
              .withoutEffectOnOutputs(),
          Setting.of(TIMEOUT, Type.NUMBER, CommandMessages.get("commandKeys.timeout"))
              .withoutEffectOnOutputs(),
          Setting.of(
                  PARAMETERS_FORMAT, Type.TEXT, CommandMessages.get("commandKeys.parametersFormat"))
              .withChoices("standard", "aprepro"),
          Setting.of(PARAMETERS_FILE, Type.TEXT, CommandMessages.get("commandKeys.parametersFile")),
          Setting.of(RESULTS_FILE, Type.TEXT, CommandMessages.get("commandKeys.resultsFile")),
          Setting.of(SCHEDULER, Type.TEXT, CommandMessages.get("commandKeys.scheduler"))
              .withChoices("local", SLURM)
              .withDefault("local")
              .withoutEffectOnOutputs(),
          Setting.of(
                  SBATCH_OPTIONS, Type.TEXT_LIST, CommandMessages.get("commandKeys.sbatchOptions"))
              .withoutEffectOnOutputs(),
          Setting.of(MAX_QUEUED, Type.INTEGER, CommandMessages.get("commandKeys.maxQueued"))
              .withoutEffectOnOutputs(),
          Setting.of(MAX_RUNNING, Type.INTEGER, CommandMessages.get("commandKeys.maxRunning"))
              .withoutEffectOnOutputs());

  /** The keys under {@code [model.read.NAME]}. */
  public static final List<Setting> READ =
      List.of(
          Setting.of(FROM, Type.TEXT, CommandMessages.get("commandKeys.read.from")),
          Setting.of(REGEX, Type.TEXT, CommandMessages.get("commandKeys.read.regex")),
          Setting.of(COLUMN, Type.TEXT, CommandMessages.get("commandKeys.read.column")),
          Setting.of(ROW, Type.TEXT, CommandMessages.get("commandKeys.read.row")),
          Setting.of(POINTER, Type.TEXT, CommandMessages.get("commandKeys.read.pointer")),
          Setting.of(XPATH, Type.TEXT, CommandMessages.get("commandKeys.read.xpath")),
          Setting.of(TAKE, Type.TEXT, CommandMessages.get("commandKeys.read.take"))
              .withChoices("last", "first", "mean", "sum", "min", "max"));

  private CommandKeys() {}

  /** An error at a key under {@code [model]}. */
  public static Fault fault(String key, String message, String remedy) {
    return Fault.atKey("model." + key, message, remedy);
  }
}
