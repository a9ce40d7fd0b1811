// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.List;
import org.shortlist.lab.MarkdownTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints the tables of docs/published-figures.md. */
@Command(
    name = "published",
    description = "Repeats the papers' experiments, and sets our figures beside theirs.",
    showDefaultValues = true)
public final class PublishedCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--paper", split = ",", description = "${COMPLETION-CANDIDATES}.")
  private List<Paper> papers = List.of(Paper.values());

  @Option(names = "--studies", description = "How many studies for each case.")
  private int studies = 1000;

  @Option(names = "--seed", description = "The source of all seeds.")
  private long seed = 1;

  private enum Paper {
    BETTONVIL,
    KLEIJNEN,
    CHENG,
    WAN,
    SHI
  }

  @Override
  public void run() {
    if (studies < 2) {
      throw new ParameterException(spec.commandLine(), "--studies must be at least 2.");
    }
    for (Paper paper : papers) {
      switch (paper) {
        case BETTONVIL ->
            print(begin("Bettonvil and Kleijnen 1997"), Bettonvil1997.figures(studies, seed));
        case KLEIJNEN ->
            print(begin("Kleijnen, Bettonvil and Persson 2003"), Kleijnen2003.figures());
        case CHENG -> print(begin("Cheng 1997"), Cheng1997.figures(studies, seed));
        case WAN -> wan();
        case SHI -> shi();
      }
      spec.commandLine().getOut().println();
    }
  }

  private void wan() {
    MarkdownTable table = begin("Wan, Ankenman and Nelson 2010");
    print(table, Wan2010.table1());
    print(table, Wan2010.table2(studies, seed));
    print(table, Wan2010.table3(studies, seed));
    print(table, Wan2010.table4(studies, seed));
  }

  private void shi() {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "Shi, Kleijnen and Liu 2014",
            "Runs",
            "Replications",
            "Power",
            "False positives",
            "Runs / csb-x one by one",
            "Runs / msb one by one",
            "Replications / msb one by one");
    for (int number = 1; number <= Shi2014.CASES; number++) {
      Shi2014.Comparison comparison = Shi2014.compare(number, studies, seed);
      table.row(
          comparison.label(),
          comparison.together().runs().format(0),
          comparison.together().replications().format(0),
          comparison.together().power().format(3),
          comparison.together().falsePositives().format(3),
          comparison.runsOverCsbX().format(3),
          comparison.runsOverMsb().format(3),
          comparison.replicationsOverMsb().format(3));
    }
    spec.commandLine().getOut().println();
    print(begin("Shi, Kleijnen and Liu 2014"), List.of(Shi2014.undivided(studies, seed)));
  }

  private MarkdownTable begin(String paper) {
    return new MarkdownTable(spec.commandLine().getOut(), paper, "Paper", "Ours", "Agrees");
  }

  private static void print(MarkdownTable table, List<Figure> figures) {
    for (Figure figure : figures) {
      table.row(
          figure.label(), figure.printedText(), figure.oursText(), figure.agrees(0) ? "yes" : "no");
    }
  }
}
