package org.shortlist.engine.internal.bifurcation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shortlist.engine.Run;
import org.shortlist.engine.internal.bifurcation.Observations.Slot;

/** The runs being waited for. Answers are held back until all are in, so their order is lost. */
final class Step {
  private final List<Slot> slots;
  private final Set<Run> unanswered = new LinkedHashSet<>();
  private final Map<Run, double[]> answers = new HashMap<>();

  Step(List<Slot> slots) {
    this.slots = slots;
    slots.forEach(slot -> unanswered.add(slot.run()));
  }

  List<Run> unanswered() {
    return List.copyOf(unanswered);
  }

  boolean isComplete() {
    return unanswered.isEmpty();
  }

  boolean includes(Run run) {
    return unanswered.contains(run) || answers.containsKey(run);
  }

  Map<Run, double[]> answers() {
    return answers;
  }

  void answer(Run run, double[] outputs) {
    if (!unanswered.remove(run)) {
      throw new IllegalArgumentException("The search is not waiting for this run");
    }
    answers.put(run, outputs.clone());
  }

  void storeIn(Observations data) {
    slots.forEach(slot -> data.add(slot.point(), answers.get(slot.run())));
  }
}
