// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Settings;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.table.Table;
import org.shortlist.table.TextFiles;

/**
 * Reads a study. It goes on after a fault as far as it can without reporting mere consequences, so
 * that the user sees everything at once. It never starts the model.
 */
public final class StudyReader {
  private final Path file;
  private final FaultCollector faults;
  private final Section top;
  private final Settings keys;
  private final int format;

  private StudyReader(Path file, String text) throws InputException {
    this.file = file;
    this.faults = new FaultCollector(file);
    this.top = new Section(StudySyntax.parse(file, text), "", faults);
    this.keys = top.read(Keys.TOP);
    this.format = keys.has("format") ? Section.count(keys, "format") : Keys.SIGNLESS_FORMAT;
  }

  /** Reads a study from disk, with another seed if one is given. */
  public static StudyFile read(Path file, Connectors connectors, OptionalLong seed)
      throws InputException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              Files.isDirectory(file)
                  ? StudyMessages.get("studyReader.folder")
                  : StudyMessages.get("studyReader.missing"),
              StudyMessages.get("studyReader.nameStudy")));
    }
    return new StudyReader(file, TextFiles.read(file)).study(null, connectors, seed);
  }

  /** Reads a study from copies of its text and its table, as if they were in its place. */
  public static StudyFile read(
      Path file, String text, Table factors, Connectors connectors, OptionalLong seed)
      throws InputException {
    return new StudyReader(file, text).study(factors, connectors, seed);
  }

  /** The faults of a study whose text, and perhaps whose factor table, has not been saved. */
  public static List<Fault> check(
      Path file, String text, @Nullable Table unsavedFactors, Connectors connectors) {
    try {
      return new StudyReader(file, text)
          .study(unsavedFactors, connectors, OptionalLong.empty())
          .warnings();
    } catch (InputException e) {
      return e.faults();
    }
  }

  private StudyFile study(@Nullable Table unsavedFactors, Connectors connectors, OptionalLong seed)
      throws InputException {
    if (format < 1 || format > Keys.SIGNLESS_FORMAT) {
      faults.atKey(
          "format",
          StudyMessages.get("studyReader.laterFormat", keys.integer("format")),
          StudyMessages.get("studyReader.laterFormat.remedy"));
      throw new InputException(faults.all());
    }
    top.rejectOthers(Keys.TOP, "method", "response", "model", "constraint");
    OptionalInt maxRuns =
        isPositive("max_runs")
            ? OptionalInt.of(Section.count(keys, "max_runs"))
            : OptionalInt.empty();

    OptionalInt maxFailures = maxFailures();

    int beforeMethod = faults.errors();
    MethodOptions options =
        MethodReader.read(top.table("method")).withSignsAreHints(format >= Keys.SIGNLESS_FORMAT);
    List<Response> responses = ResponseReader.read(top, faults);
    boolean methodIsSound = faults.errors() == beforeMethod;

    int beforeConnector = faults.errors();
    ModelReader model = new ModelReader(top.table("model"), faults);
    Optional<Connector> connector = model.connector(connectors);
    boolean connectorIsSound = faults.errors() == beforeConnector;

    int beforeFactors = faults.errors();
    BlankSigns signs =
        new BlankSigns(
            format,
            factors(
                unsavedFactors, responses, connector.map(Connector::columns).orElse(List.of())));
    List<Factor> factors = signs.factors();
    List<Constraint> constraints =
        faults.errors() == beforeFactors && !factors.isEmpty() ? constraints(factors) : List.of();

    int beforeModel = faults.errors();
    Randomness randomness = model.randomness(options.method());
    Optional<ModelSpec> spec =
        connector.map(
            found -> model.spec(found, factors, responses, randomness != Randomness.NONE, format));
    boolean modelIsSound = connectorIsSound && faults.errors() == beforeModel;

    Problem problem =
        Methods.completed(
            new Problem(
                factors, responses, options, randomness, seed.orElse(keys.integer("seed"))));
    if (!factors.isEmpty() && !responses.isEmpty()) {
      if (modelIsSound) {
        problem =
            MethodReader.inRounds(problem, connector.orElseThrow().batchSize(spec.orElseThrow()));
      }
      if (methodIsSound) {
        Screening.check(problem).forEach(faults::add);
        checkAbsentThresholds(responses, problem);
      }
      if (modelIsSound) {
        askConnector(connector.orElseThrow(), spec.orElseThrow());
      }
    }
    if (faults.errors() > 0) {
      throw new InputException(faults.all());
    }
    signs.warning(problem).ifPresent(faults::add);
    return new StudyFile(
        file,
        keys.has("title") ? keys.text("title").strip() : "",
        file.resolveSibling(keys.text("factors")),
        problem,
        connector.orElseThrow(),
        spec.orElseThrow(),
        maxRuns,
        maxFailures,
        faults.all(),
        model.retries(),
        model.files(),
        constraints);
  }

  /**
   * The engine takes two zeros for no thresholds, but one who writes a zero means it. One who
   * writes none in format 2 expects the usual share, which not every method takes.
   */
  private void checkAbsentThresholds(List<Response> written, Problem problem) {
    for (int r = 0; r < written.size(); r++) {
      String key = "response." + written.get(r).name() + ".ignore_below";
      if (!written.get(r).equals(problem.responses().get(r)) && faults.isWritten(key)) {
        faults.atKey(
            key,
            StudyMessages.get("studyReader.zeroThreshold"),
            StudyMessages.get("studyReader.zeroThreshold.remedy"));
      } else if (countsEveryEffect(problem, r) && !faults.isWritten(key)) {
        faults.add(
            Fault.atKey(
                    key,
                    StudyMessages.get(
                        "studyReader.noThreshold",
                        written.get(r).name(),
                        Methods.of(problem).method().id()),
                    StudyMessages.get("studyReader.noThreshold.remedy"))
                .asWarning());
      }
    }
  }

  private boolean countsEveryEffect(Problem problem, int response) {
    return format >= Keys.SIGNLESS_FORMAT
        && problem.responses().get(response).mustFind() == 0
        && problem.options().top().isEmpty()
        && !Methods.of(problem).has(MethodTrait.NEEDS_THRESHOLDS);
  }

  private OptionalInt maxFailures() {
    String key = "max_failures";
    if (keys.has(key) && keys.number(key) < 0) {
      faults.atKey(
          key,
          StudyMessages.get("studyReader.negative", key),
          StudyMessages.get("studyReader.negative.remedy"));
    }
    return keys.has(key) ? OptionalInt.of(Section.count(keys, key)) : OptionalInt.empty();
  }

  private boolean isPositive(String key) {
    if (keys.has(key) && keys.number(key) <= 0) {
      faults.atKey(
          key,
          StudyMessages.get("studyReader.notPositive", key),
          StudyMessages.get("studyReader.notPositive.remedy"));
      return false;
    }
    return keys.has(key);
  }

  private List<Factor> factors(
      @Nullable Table unsaved, List<Response> responses, List<String> ownColumns) {
    OptionalDouble budget =
        isPositive("budget") ? OptionalDouble.of(keys.number("budget")) : OptionalDouble.empty();
    if (!keys.has("factors")) {
      return List.of();
    }
    Path tableFile = file.resolveSibling(keys.text("factors"));
    faults.setFactorTable(tableFile);
    try {
      Table table = unsaved != null ? unsaved : FactorTables.read(tableFile);
      return new FactorReader(table, responses, ownColumns, budget, format, faults).read();
    } catch (InputException e) {
      e.faults().forEach(faults::add);
      return List.of();
    }
  }

  private List<Constraint> constraints(List<Factor> factors) {
    List<Constraint> constraints = new ArrayList<>();
    for (Section section : top.tables("constraint")) {
      section.rejectOthers(Keys.CONSTRAINT);
      Settings given = section.read(Keys.CONSTRAINT);
      if (!given.has("limit")) {
        continue;
      }
      String key = section.key("limit");
      try {
        Constraint constraint = ConstraintParser.parse(key, given.text("limit"), factors);
        constraints.add(constraint);
        constraint
            .worstBreach()
            .ifPresent(
                breach ->
                    faults.add(
                        Fault.atKey(
                                key,
                                StudyMessages.get("studyReader.limitAtRisk", constraint, breach),
                                StudyMessages.get("studyReader.limitAtRisk.remedy"))
                            .asWarning()));
      } catch (InputException e) {
        e.faults().forEach(faults::add);
      }
    }
    return constraints;
  }

  private void askConnector(Connector connector, ModelSpec spec) {
    try {
      connector.check(spec).forEach(faults::add);
    } catch (RuntimeException | LinkageError e) {
      faults.atKey(
          "model.connector",
          StudyMessages.get("studyReader.connectorFailed", connector.id(), e),
          StudyMessages.get("studyReader.connectorFailed.remedy"));
    }
  }
}
