// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.study.Connectors;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;
import org.shortlist.study.Study;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.journal.Journal;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/**
 * How a study's files have moved on since a session read them. Finding that out reads the study and
 * the journal, but replays no search and starts no model.
 */
public final class StudyDrift {
  private static final int CHANGES_SHOWN = 3;

  private final Map<Path, String> stamps = new HashMap<>();
  private final List<String> changes = new ArrayList<>();
  private final List<Integer> runs;
  private Optional<Journal> journal = Optional.empty();
  private Optional<String> error = Optional.empty();
  private boolean differs;
  private int runsKept;

  /** Compares a session with the files as they are now. */
  public StudyDrift(Session session, Connectors connectors) {
    Study then = session.study();
    runs =
        session.runs().stream()
            .filter(run -> run.failure().isEmpty())
            .map(RunRecord::number)
            .toList();
    stamp(then.file());
    stamp(then.factorTable());
    try {
      StudyFile now = StudyReader.read(then.file(), connectors, session.options().seed());
      stamp(now.factorTable());
      Journal read = new Journal(now, session.outputFolder(), false);
      journal = Optional.of(read);
      compareRuns(read);
      compare(then.problem(), now.problem());
      differs =
          !changes.isEmpty()
              || !then.problem().factors().equals(now.problem().factors())
              || !then.title().equals(now.title())
              || !then.maxRuns().equals(now.maxRuns())
              || session.study() instanceof StudyFile file
                  && !file.maxFailures().equals(now.maxFailures());
    } catch (InputException e) {
      // A file that is missing may come back.
      stamp(then.model().studyFolder());
      error = e.faults().stream().filter(Fault::isError).findFirst().map(Fault::message);
    }
  }

  /** Whether the session's result no longer answers the study. */
  public boolean isOutOfDate() {
    return error.isPresent() || !changes.isEmpty();
  }

  /** Whether a new session would differ at all, if only in a description or the title. */
  public boolean differs() {
    return differs;
  }

  /** What has changed, and how many runs still count; empty if nothing that matters has. */
  public String explanation() {
    if (error.isPresent()) {
      return StudyMessages.get("studyDrift.error", error.get());
    }
    if (changes.isEmpty()) {
      return "";
    }
    String kept =
        StudyMessages.get(
            runsKept == runs.size()
                ? "studyDrift.kept.all"
                : runsKept == 0
                    ? "studyDrift.kept.none"
                    : runsKept == 1 ? "studyDrift.kept.one" : "studyDrift.kept.many",
            Noun.RUN.count(runs.size()),
            Figures.number(runsKept));
    return StudyMessages.get("studyDrift.changed", Figures.some(changes, CHANGES_SHOWN), kept);
  }

  /** Whether a file has changed since this comparison. It reads only files that were touched. */
  public boolean isSuperseded() {
    return stamps.entrySet().stream().anyMatch(it -> !stampOf(it.getKey()).equals(it.getValue()))
        || journal.flatMap(Journal::changedFile).isPresent();
  }

  /** The digests of the model's files now; none if the study has an error. */
  public Map<String, String> digests() {
    return journal.map(Journal::digests).orElse(Map.of());
  }

  private void compareRuns(Journal now) {
    Set<Integer> counting =
        now.index().records().stream().map(RunRecord::number).collect(Collectors.toSet());
    List<Integer> lost = runs.stream().filter(run -> !counting.contains(run)).toList();
    runsKept = runs.size() - lost.size();
    if (!lost.isEmpty()) {
      List<String> causes = now.changesSince(lost.get(lost.size() - 1));
      changes.addAll(
          causes.isEmpty() ? List.of(StudyMessages.get("studyDrift.change.journal")) : causes);
    }
  }

  /** What steers the search, though the runs do not depend on it. */
  private void compare(Problem then, Problem now) {
    if (names(then.responses(), Response::name).equals(names(now.responses(), Response::name))) {
      for (int r = 0; r < now.responses().size(); r++) {
        Response before = then.responses().get(r);
        Response after = now.responses().get(r);
        note(
            !before.equals(after),
            StudyMessages.get(
                before.logarithmic() == after.logarithmic()
                    ? "studyDrift.change.thresholds"
                    : "studyDrift.change.scale",
                after.name()));
      }
    } else {
      note(true, StudyMessages.get("studyDrift.change.responses"));
    }
    note(
        !settings(then.options()).equals(settings(now.options())),
        StudyMessages.get("studyDrift.change.method"));
    note(then.randomness() != now.randomness(), StudyMessages.get("studyDrift.change.randomness"));
    note(then.seed() != now.seed(), StudyMessages.get("studyDrift.change.seed"));
    if (then.seed() != now.seed() || then.randomness() != now.randomness()) {
      // The journal keeps them, but a random model's search will ask for other seeds.
      runsKept =
          then.randomness() == Randomness.NONE && now.randomness() == Randomness.NONE
              ? runsKept
              : 0;
    }
    List<String> order = names(now.factors(), Factor::name);
    if (!names(then.factors(), Factor::name).equals(order)) {
      note(
          Set.copyOf(order).equals(Set.copyOf(names(then.factors(), Factor::name))),
          StudyMessages.get("studyDrift.change.order"));
      return;
    }
    for (int row = 0; row < order.size(); row++) {
      Factor before = then.factors().get(row);
      Factor after = now.factors().get(row);
      note(
          now.responses().stream().anyMatch(it -> before.sign(it.name()) != after.sign(it.name())),
          StudyMessages.get("studyDrift.change.sign", after.name()));
      note(
          !before.group().equals(after.group()),
          StudyMessages.get("studyDrift.change.group", after.name()));
    }
  }

  private void note(boolean changed, String what) {
    if (changed && !changes.subList(0, Math.min(changes.size(), CHANGES_SHOWN)).contains(what)) {
      changes.add(what);
    }
  }

  private static List<Object> settings(MethodOptions options) {
    return List.of(
        options.method(),
        options.alpha(),
        options.power(),
        options.mirror(),
        options.initialReplications(),
        options.levels(),
        options.top(),
        options.halving(),
        options.batchSize(),
        options.familywise(),
        options.settle(),
        options.signsAreHints());
  }

  private static <T> List<String> names(List<T> items, Function<T, String> name) {
    return items.stream().map(name).toList();
  }

  private void stamp(Path file) {
    stamps.putIfAbsent(file, stampOf(file));
  }

  private static String stampOf(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }
}
