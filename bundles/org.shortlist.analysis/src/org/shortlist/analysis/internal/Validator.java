package org.shortlist.analysis.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Page;
import org.shortlist.table.SafeFiles;

/** Tests the assumptions behind a shortlist with fresh runs. */
public final class Validator {
  /** Replications from here on have seeds that no search has used. */
  private static final int FIRST_REPLICATION = 1 << 30;

  private static final int LEAST_REPLICATIONS = 5;
  private static final int MOST_REPLICATIONS = 50;
  private static final int MOST_DESIGN_REPLICATIONS = 8;
  private static final double PILOT_ALLOWANCE = 1.5;
  private static final int TESTS_IN_A_FAMILY = 20;

  private Validator() {}

  /** How far to go. Each depth includes the earlier ones, and reuses their runs. */
  public enum Depth {
    /** The discarded factors together, and with random signs. */
    QUICK,
    /** Also the shortlist in a resolution IV design. */
    CONFIRM,
    /** Also a second-order model of the shortlist, tested at points where all factors vary. */
    FULL
  }

  /** Validates with as many replications as the noise calls for, and saves the outcome. */
  public static Validation validate(Session session, Depth depth)
      throws InputException, ModelException {
    return validate(session, depth, OptionalInt.empty());
  }

  /** Validates a study that has finished or was stopped early, and saves the outcome. */
  public static Validation validate(Session session, Depth depth, OptionalInt replications)
      throws InputException, ModelException {
    Snapshot snapshot = session.progress().snapshot();
    if (!snapshot.finished() && snapshot.important().isEmpty()) {
      throw new InputException(
          Fault.inFile(
              session.study().file(),
              0,
              "There is no shortlist to validate yet in " + session.outputFolder() + ".",
              "Run the study first, with the same output folder and seed."));
    }
    Validation validation =
        validate(session.study().name(), snapshot, session::measure, depth, replications)
            .orElseGet(
                () ->
                    Validation.unfinished(
                        session.study().name(), depth, session.progress().message()));
    if (validation.isComplete()) {
      try {
        ValidationFile.save(session, validation);
      } catch (IOException e) {
        throw new InputException(
            Fault.inFile(
                session.outputFolder(),
                0,
                "The validation cannot be saved: " + SafeFiles.reason(e) + ".",
                "Free some space and validate again; its runs are in the journal."));
      }
    }
    return validation;
  }

  /** The last validation of this very result, if there is one. */
  public static Optional<Page> stored(Session session) {
    return ValidationFile.load(session);
  }

  static Optional<Validation> validate(
      String name, Snapshot snapshot, Outputs.Source source, Depth depth, OptionalInt given)
      throws InputException, ModelException {
    Shortlist shortlist = new Shortlist(snapshot);
    Optional<Replications> chosen = replications(shortlist, source, given);
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    Replications replications = chosen.get();
    int first = FIRST_REPLICATION + LEAST_REPLICATIONS;
    int perDesign =
        given.isPresent()
            ? replications.forChanges()
            : Math.min(replications.forLevels(), MOST_DESIGN_REPLICATIONS);
    Evidence evidence = new Evidence(snapshot.problem().options().alpha());
    List<Stage> stages =
        new ArrayList<>(List.of(new RestStage(shortlist, first, replications.forChanges())));
    if (depth != Depth.QUICK) {
      stages.add(new ConfirmationStage(shortlist, first, perDesign));
    }
    if (depth == Depth.FULL && shortlist.important().size() > MetamodelStage.MAX_FACTORS) {
      evidence.judge(
          Assumption.SECOND_ORDER,
          Assumption.Standing.UNTESTED,
          "A second-order model is fitted for at most "
              + MetamodelStage.MAX_FACTORS
              + " factors. Raise the thresholds.");
    } else if (depth == Depth.FULL) {
      stages.add(new MetamodelStage(shortlist, first, perDesign, replications.forLevels()));
    }
    return Outputs.measure(
            snapshot.problem(),
            source,
            stages.stream().flatMap(stage -> stage.designs().stream()).toList())
        .map(
            outputs -> {
              stages.forEach(stage -> stage.judge(outputs, evidence));
              return Validation.of(
                  name, depth, evidence, outputs.runs() + replications.pilotRuns());
            });
  }

  /**
   * How often to replicate.
   *
   * @param forChanges where scenarios are compared under the same seeds
   * @param forLevels where a scenario's own mean is wanted
   */
  private record Replications(int forChanges, int forLevels, int pilotRuns) {}

  /**
   * A pilot with seeds of its own sets the replications, so that choosing them does not bias a
   * test.
   */
  private static Optional<Replications> replications(
      Shortlist shortlist, Outputs.Source source, OptionalInt given)
      throws InputException, ModelException {
    if (shortlist.problem().randomness() == Randomness.NONE) {
      return Optional.of(new Replications(1, 1, 0));
    }
    if (given.isPresent()) {
      return Optional.of(new Replications(given.getAsInt(), given.getAsInt(), 0));
    }
    Extremes pair = new RestStage(shortlist, 0, 0).extremes();
    Outputs.Design pilot =
        new Outputs.Design(List.of(pair.low(), pair.high()), FIRST_REPLICATION, LEAST_REPLICATIONS);
    return Outputs.measure(shortlist.problem(), source, List.of(pilot))
        .map(
            outputs -> {
              double changeNoise = 0;
              double levelNoise = 0;
              for (int r = 0; r < shortlist.responses(); r++) {
                Sample low = outputs.at(pilot, pair.low(), r);
                Sample high = outputs.at(pilot, pair.high(), r);
                changeNoise =
                    Math.max(changeNoise, high.minus(low).deviation() / shortlist.tolerance(r));
                levelNoise =
                    Math.max(
                        levelNoise,
                        Math.max(low.deviation(), high.deviation()) / shortlist.tolerance(r));
              }
              double level =
                  new Evidence(shortlist.problem().options().alpha())
                      .level(TESTS_IN_A_FAMILY * shortlist.responses());
              return new Replications(
                  enoughFor(changeNoise, level), enoughFor(levelNoise, level), outputs.runs());
            });
  }

  /**
   * Enough that the margin of a test is within the tolerance, even if the pilot saw too little
   * noise.
   */
  private static int enoughFor(double noiseInTolerances, double level) {
    return IntStream.range(LEAST_REPLICATIONS, MOST_REPLICATIONS)
        .filter(
            count ->
                Sample.critical(count, level) * PILOT_ALLOWANCE * noiseInTolerances
                    <= Math.sqrt(count))
        .findFirst()
        .orElse(MOST_REPLICATIONS);
  }
}
