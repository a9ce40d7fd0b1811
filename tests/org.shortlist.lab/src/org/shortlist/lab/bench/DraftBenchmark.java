// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.draft.internal.TemplateText;
import org.shortlist.engine.InputException;

/** The processor time that it takes to find, name and judge the numbers of a 20 MB input file. */
public final class DraftBenchmark {
  private static final int BYTES = 20 << 20;
  private static final double NANOS = 1e9;

  /** A kind of file: its start, and a line in which # stands for a running number. */
  private record Sample(String name, String start, String line) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(
              "a.inp", "[PIPES]\n;ID  Node1  Node2  Length  Diameter\n", "P#  #  1#  #.5  0.#\n"),
          new Sample("a.ini", "", "rate_# = 0.#\n"),
          new Sample("a.json", "[", "{\"name\": \"n#\", \"rate\": 0.#},"),
          new Sample("a.xml", "<all>\n", "<car id=\"c#\" accel=\"1.#\"><mass>#.5</mass></car>\n"),
          new Sample("a.yaml", "all:\n", "- name: n#\n  k: {A: 1.#, b: 0.#}\n"),
          new Sample("a.cir", "title\n", "r# # 1# 1.#k\n"),
          new Sample("a.nml", "&all\n", "a(#) = 1.#, 2.#\n"));

  private DraftBenchmark() {}

  public static void main(String[] arguments) throws IOException, InputException {
    Path folder = Files.createTempDirectory("draft");
    for (Sample sample : SAMPLES) {
      StringBuilder text = new StringBuilder(sample.start());
      for (int i = 1; text.length() < BYTES; i++) {
        text.append(sample.line().replace("#", Integer.toString(i)));
      }
      Path path = Files.writeString(folder.resolve(sample.name()), text);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Candidates candidates = Candidates.read(List.of(path));
      InputFile file = candidates.files().get(0);
      TemplateText.of(file.text(), TemplateText.placeholders(candidates, file), Set.of());
      double seconds =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / NANOS;
      System.out.printf(
          Locale.ROOT,
          "%-16s %.1f s, %d factors%n",
          file.format().label(),
          seconds,
          candidates.ticked().size());
      Files.delete(path);
    }
    Files.delete(folder);
  }
}
