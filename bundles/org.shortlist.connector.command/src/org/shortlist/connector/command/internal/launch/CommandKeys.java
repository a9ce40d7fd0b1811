// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.util.List;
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
          Setting.of(
                  COMMAND,
                  Type.TEXT_LIST,
                  "The program and its arguments; no shell reads them. They may hold {study_dir},"
                      + " {seed}, {run} and any factor's name in braces.")
              .required(),
          Setting.of(
                  PROTOCOL,
                  Type.TEXT,
                  "How the model gets its inputs and answers: json (a process a run), json-lines"
                      + " (a process that stays alive), files (templates) or dakota.")
              .withChoices(JSON, JSON_LINES, FILES, DAKOTA)
              .withDefault(JSON),
          Setting.of(
              TEMPLATES,
              Type.TEXT_MAP,
              "Input files to write for each run: the name in the run's folder, and the template"
                  + " that it is filled from."),
          Setting.of(
              INSTRUCTIONS,
              Type.TEXT_MAP,
              "For files: each output file in the run's folder, and the PEST instruction file that"
                  + " reads it."),
          Setting.of(
              COPY,
              Type.TEXT_LIST,
              "Files and folders to copy unchanged into each run's folder. Names may hold * and ?."),
          Setting.of(
              STDIN, Type.TEXT, "A filled template or copied file to give as standard input."),
          Setting.of(
              ENVIRONMENT,
              Type.TEXT_MAP,
              "Environment variables to set. Their values take the same names as arguments do."),
          Setting.of(
                  WRITES,
                  Type.TEXT_LIST,
                  "Files that the command names but only writes to, so that a change to them is"
                      + " not a change of the model.")
              .withoutEffectOnOutputs(),
          Setting.of(
                  TIMEOUT,
                  Type.NUMBER,
                  "Seconds after which a run is ended and has failed. Without it there is no limit.")
              .withoutEffectOnOutputs(),
          Setting.of(
                  PARAMETERS_FORMAT,
                  Type.TEXT,
                  "For dakota: the form of the parameters file; standard if not given.")
              .withChoices("standard", "aprepro"),
          Setting.of(
              PARAMETERS_FILE,
              Type.TEXT,
              "For dakota: the name of the parameters file; params.in if not given."),
          Setting.of(
              RESULTS_FILE,
              Type.TEXT,
              "For dakota: the name of the results file; results.out if not given."),
          Setting.of(
                  SCHEDULER, Type.TEXT, "Where runs are made: on this machine, or through Slurm.")
              .withChoices("local", SLURM)
              .withDefault("local")
              .withoutEffectOnOutputs(),
          Setting.of(
                  SBATCH_OPTIONS,
                  Type.TEXT_LIST,
                  "For slurm: options for sbatch, such as --time=30 or --partition=short.")
              .withoutEffectOnOutputs(),
          Setting.of(
                  MAX_QUEUED,
                  Type.INTEGER,
                  "For slurm: the most runs to have in the queue at once; 1000 if not given.")
              .withoutEffectOnOutputs(),
          Setting.of(
                  MAX_RUNNING,
                  Type.INTEGER,
                  "For slurm: the most runs to execute at once, as when licences are few.")
              .withoutEffectOnOutputs());

  /** The keys under {@code [model.read.NAME]}. */
  public static final List<Setting> READ =
      List.of(
          Setting.of(
              FROM,
              Type.TEXT,
              "For files: stdout (if not given), stderr, or a file in the run's folder."),
          Setting.of(
              REGEX, Type.TEXT, "For files: a regular expression whose first group is the number."),
          Setting.of(COLUMN, Type.TEXT, "For files: the heading of a table's column."),
          Setting.of(
              ROW, Type.TEXT, "With column: the first cell of the rows to read, such as Total."),
          Setting.of(POINTER, Type.TEXT, "For files: a JSON pointer, such as /summary/cost."),
          Setting.of(XPATH, Type.TEXT, "For files: a path in XML, such as //trip/@duration."),
          Setting.of(
                  TAKE,
                  Type.TEXT,
                  "For files: what to make of several matches or rows; the last if not given.")
              .withChoices("last", "first", "mean", "sum", "min", "max"));

  private CommandKeys() {}

  /** An error at a key under {@code [model]}. */
  public static Fault fault(String key, String message, String remedy) {
    return Fault.atKey("model." + key, message, remedy);
  }
}
