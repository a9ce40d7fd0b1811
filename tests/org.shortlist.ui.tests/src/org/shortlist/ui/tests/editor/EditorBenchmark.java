// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;

/**
 * How long each action in a table of 10,000 factors blocks the UI thread: the action itself, or the
 * longest event that follows from it. Beside it stands the processor time of all of them together.
 */
@ExtendWith(CleanWorkbench.class)
class EditorBenchmark {
  private static final int FACTORS = 10_000;
  private static final int ROUNDS = 5;
  private static final long AFTERMATH_NANOS = 400_000_000;

  @Test
  void actionsOnTenThousandFactors() throws Exception {
    Editor editor =
        Editor.open(Fixtures.noisyStudy(Fixtures.project("p"), "s", "csb-x", FACTORS, 10));
    editor.page("Factors");
    Display.getCurrent().setTracking(false);
    int[] half = IntStream.range(0, FACTORS / 2).toArray();
    Map<String, Runnable> actions = new LinkedHashMap<>();
    actions.put("edit a cell", () -> editor.enter(5, "high", "2" + System.nanoTime() % 100));
    actions.put("filter", () -> editor.filter("99"));
    actions.put("clear the filter", () -> editor.filter(""));
    actions.put("sort", () -> editor.sortBy("name"));
    actions.put("unsort", () -> editor.sortBy("No."));
    actions.put("select half", () -> editor.select(half));
    actions.put("set their sign", () -> Forms.press(editor.root(), "Sign ?"));
    actions.put("copy them", () -> Forms.chooseFromMenu(editor.table(), "Copy"));
    actions.put("delete them", () -> Forms.press(editor.root(), "Delete"));
    actions.put("undo", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));
    actions.put("undo again", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));
    actions.put("paste them", () -> Forms.press(editor.root(), "Paste"));
    actions.put("undo the paste", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));

    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      actions.forEach(
          (name, action) ->
              costs.computeIfAbsent(name, first -> new ArrayList<>()).add(measure(action)));
    }
    assertEquals(FACTORS, editor.table().getItemCount());
    costs.forEach(
        (name, rounds) ->
            System.out.printf(
                Locale.ROOT,
                "ui-thread %-18s longest block %4d ms (target 100), processor time in all %4d ms%n",
                name,
                median(rounds, Cost::block),
                median(rounds, Cost::processor)));
  }

  private static Cost measure(Runnable action) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long processor = threads.getCurrentThreadCpuTime();
    long longest = time(action);
    boolean[] busy = {true};
    for (long end = System.nanoTime() + AFTERMATH_NANOS; busy[0] || System.nanoTime() < end; ) {
      longest = Math.max(longest, time(() -> busy[0] = Display.getCurrent().readAndDispatch()));
      if (!busy[0]) {
        LockSupport.parkNanos(2_000_000);
      }
    }
    Cost cost = new Cost(longest, threads.getCurrentThreadCpuTime() - processor);
    Forms.settle();
    return cost;
  }

  private static long time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }

  private static long median(List<Cost> rounds, ToLongFunction<Cost> nanos) {
    return rounds.stream().mapToLong(nanos).sorted().toArray()[rounds.size() / 2] / 1_000_000;
  }

  private record Cost(long block, long processor) {}
}
