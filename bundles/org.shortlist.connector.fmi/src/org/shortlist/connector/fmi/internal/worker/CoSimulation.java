// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.connector.fmi.internal.FmiMessages;

/**
 * Makes runs, each on a new instance, and checks that the FMU kept every value that it was given.
 */
final class CoSimulation {
  /** An FMU may hold a value in single precision, or in another unit. */
  private static final double READ_BACK_TOLERANCE = 1e-6;

  /** A last step shorter than this share of a step is only a rounding error. */
  private static final double STEP_TOLERANCE = 1e-6;

  /** Beyond any physical quantity that a model is likely to have. */
  private static final double DIVERGED = 1e50;

  private final FmuSetup setup;
  private final NativeLibrary library;
  private final Runnable progress;

  /** Whether this FMU forgets what is set before its initialisation mode. */
  private boolean setsLate;

  CoSimulation(FmuSetup setup, NativeLibrary library, Runnable progress) {
    this.setup = setup;
    this.library = library;
    this.progress = progress;
  }

  FmuReply run(FmuJob job) throws FmuFailure {
    FmuInstance fmu = initialised(job);
    List<String> warnings = new ArrayList<>();
    List<Trajectory> all = job.probes().stream().map(Trajectory::new).toList();
    List<Trajectory> followed =
        all.stream().filter(one -> one.probe().take() != FmuJob.Take.LAST).toList();
    long steps =
        Math.max(
            1, (long) Math.ceil((setup.stop() - setup.start()) / setup.step() - STEP_TOLERANCE));
    FmuInstance.Reached now = new FmuInstance.Reached(setup.start(), false);
    for (long i = 1; i <= steps && !now.ended(); i++) {
      sample(fmu, followed, now.time());
      progress.run();
      // Some FMUs take only steps of one size, so rounding errors go into the times instead.
      double from = setup.start() + (i - 1) * setup.step();
      now = fmu.step(from, i == steps ? setup.stop() - from : setup.step());
    }
    sample(fmu, all, now.time());
    if (now.time() < setup.stop() - STEP_TOLERANCE * setup.step()) {
      warnings.add(FmiMessages.get("coSimulation.endedEarly"));
    }
    for (FmuJob.Assignment assignment : job.assignments()) {
      if (assignment.role() == FmuJob.Role.PARAMETER && otherValue(fmu, assignment).isPresent()) {
        warnings.add(FmiMessages.get("coSimulation.parameterChanged", assignment.name()));
      }
    }
    fmu.free();
    Map<String, Double> outputs = new HashMap<>();
    all.forEach(one -> outputs.put(one.probe().response(), one.result()));
    if (outputs.values().stream().anyMatch(value -> Math.abs(value) > DIVERGED)) {
      warnings.add(FmiMessages.get("coSimulation.diverged"));
    }
    return new FmuReply(outputs, warnings, "");
  }

  private FmuInstance initialised(FmuJob job) throws FmuFailure {
    progress.run();
    FmuInstance fmu =
        setup.version() == 2 ? new Fmi2Instance(setup, library) : new Fmi3Instance(setup, library);
    for (FmuJob.Assignment assignment : job.assignments()) {
      if (assignment.role() != FmuJob.Role.INPUT) {
        fmu.set(assignment);
      }
    }
    fmu.enterInitialization();
    for (FmuJob.Assignment assignment : job.assignments()) {
      if (setsLate || assignment.role() == FmuJob.Role.INPUT) {
        fmu.set(assignment);
      }
    }
    fmu.exitInitialization();
    for (FmuJob.Assignment assignment : job.assignments()) {
      Optional<String> other = otherValue(fmu, assignment);
      if (other.isPresent() && setsLate) {
        throw new FmuFailure(
            FmiMessages.get(
                "coSimulation.parameterNotKept",
                assignment.name(),
                String.join(" ", assignment.values()),
                other.get()));
      } else if (other.isPresent()) {
        fmu.free();
        setsLate = true;
        return initialised(job);
      }
    }
    return fmu;
  }

  /** The first value of a variable that is not the one given. */
  private static Optional<String> otherValue(FmuInstance fmu, FmuJob.Assignment given)
      throws FmuFailure {
    ValueType type = given.slot().type();
    Pointer values = fmu.get(given.slot(), given.name());
    for (int i = 0; i < given.slot().size(); i++) {
      if (type == ValueType.STRING) {
        Pointer text = values.getPointer((long) i * type.bytes());
        String held = text == null ? "" : text.getString(0, "UTF-8");
        if (!held.equals(given.values().get(i))) {
          return Optional.of('"' + held + '"');
        }
      } else {
        double wanted = Double.parseDouble(given.values().get(i));
        double held = type.read(values, i);
        double allowed =
            type.isReal()
                ? READ_BACK_TOLERANCE * Math.abs(wanted == 0 ? given.usual() : wanted)
                : 0;
        if (!(Math.abs(held - wanted) <= allowed)) {
          return Optional.of(Double.toString(held));
        }
      }
    }
    return Optional.empty();
  }

  private static void sample(FmuInstance fmu, List<Trajectory> trajectories, double time)
      throws FmuFailure {
    for (Trajectory trajectory : trajectories) {
      FmuJob.Probe probe = trajectory.probe();
      double value =
          probe.slot().type().read(fmu.get(probe.slot(), probe.response()), probe.index());
      if (!Double.isFinite(value)) {
        throw new FmuFailure(
            FmiMessages.get("coSimulation.notFinite", value, probe.response(), (float) time));
      }
      trajectory.add(time, value);
    }
  }
}
