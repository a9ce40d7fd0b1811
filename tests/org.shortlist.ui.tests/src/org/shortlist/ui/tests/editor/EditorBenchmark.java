package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;

/** How long each action in a table of 10,000 factors keeps the UI thread, with its repainting. */
@ExtendWith(CleanWorkbench.class)
class EditorBenchmark {
  private static final int FACTORS = 10_000;
  private static final int ROUNDS = 3;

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
    actions.put("copy them", () -> Forms.press(editor.root(), "Copy"));
    actions.put("delete them", () -> Forms.press(editor.root(), "Delete"));
    actions.put("undo", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));
    actions.put("undo again", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));
    actions.put("paste them", () -> Forms.press(editor.root(), "Paste"));
    actions.put("undo the paste", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));

    Map<String, long[][]> times = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Runnable> action : actions.entrySet()) {
        long[][] both = times.computeIfAbsent(action.getKey(), name -> new long[2][ROUNDS]);
        long wall = System.nanoTime();
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        action.getValue().run();
        Ui.waitFor("the repaint", () -> !Display.getCurrent().readAndDispatch());
        both[0][round] = System.nanoTime() - wall;
        both[1][round] = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
        Forms.settle();
      }
    }
    assertEquals(FACTORS, editor.table().getItemCount());
    times.forEach(
        (name, both) ->
            System.out.printf(
                Locale.ROOT,
                "ui-thread %-18s median %4d ms, of which CPU %4d ms%n",
                name,
                median(both[0]),
                median(both[1])));
  }

  private static long median(long[] nanos) {
    return Arrays.stream(nanos).sorted().toArray()[nanos.length / 2] / 1_000_000;
  }
}
