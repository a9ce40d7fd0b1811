// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.analysis.internal.Loss;
import org.shortlist.analysis.internal.Validator.Depth;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Method;
import org.shortlist.lab.MarkdownTable;
import org.shortlist.lab.validation.PlantedModel.Hidden;
import org.shortlist.lab.validation.PlantedModel.Small;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The experiments on validation, each on {@link PlantedModel}s but the last. */
@Command(
    name = "validate",
    description = "Measures what validation passes, names and costs.",
    showDefaultValues = true)
public final class ValidationLab {
  private static final double TWICE_MUST_FIND = 4;
  private static final int TRUTH_SAMPLE = 2000;
  private static final int WELCH_PADDED = 1000;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--method", description = "The method of the search.")
  private Method method = Method.SB;

  @Option(names = "--noise", description = "The noise's deviation, in units of ignore_below.")
  private double noise;

  @Option(names = "--factors", split = ",", description = "The numbers of factors.")
  private List<Integer> factors = new ArrayList<>(List.of(30, 100, 500));

  @Option(names = "--small", split = ",", description = "The kinds of small effects.")
  private List<Small> smalls = new ArrayList<>(List.of(Small.values()));

  @Option(names = "--planted", split = ",", description = "The kinds of hidden effects.")
  private List<Hidden> kinds = new ArrayList<>(Stream.of(Hidden.values()).skip(1).toList());

  @Option(names = "--depth", description = "The depth of the validation.")
  private Depth depth = Depth.QUICK;

  @Option(names = "--studies", description = "The studies in each cell.")
  private int studies = 100;

  @Option(names = "--seed", description = "The first study's seed.")
  private long seed = 1;

  /** A study with the model that it was made on. */
  private record Planted(PlantedModel model, ValidatedStudy study) {
    boolean namesAll() {
      return model.hiddenRows().stream().allMatch(row -> study.names("x" + row));
    }

    boolean wasHidden() {
      return !model.hiddenRows().stream().allMatch(study::keeps);
    }

    Standing verdict() {
      return study.validation().worst();
    }

    Loss loss() {
      return study.validation().losses().get(0);
    }
  }

  private Planted plant(int count, Small small, Hidden hidden, double size, long own) {
    PlantedModel model = new PlantedModel(count, small, hidden, size, own);
    if (hidden == Hidden.LONE) {
      PlantedModel before = new PlantedModel(count, small, hidden, 0, own);
      return new Planted(
          model, ValidatedStudy.of(before, noise, method, depth, own).on(model::at, noise));
    }
    return new Planted(model, ValidatedStudy.of(model, noise, method, depth, own));
  }

  private <T> List<T> each(Function<Long, T> study) {
    return LongStream.range(seed, seed + studies).boxed().map(study).toList();
  }

  @Command(description = "Validates sound shortlists.")
  void sound() {
    MarkdownTable table =
        table("Fails", "Doubtful", "Runs", "Over 40", "Loss covered", "Share covered", "Visible");
    for (int count : factors) {
      for (Small small : smalls) {
        List<Planted> sound =
            each(own -> plant(count, small, Hidden.NOTHING, 0, own)).stream()
                .filter(one -> one.model().largeRows().stream().allMatch(one.study()::keeps))
                .toList();
        List<boolean[]> covered = sound.stream().map(one -> covers(one, count)).toList();
        table.row(
            Integer.toString(count),
            word(small),
            share(sound, one -> one.verdict() == Standing.FAILS),
            share(sound, one -> one.verdict() == Standing.DOUBTFUL),
            runs(sound, one -> one.study().validation().runs()),
            share(sound, one -> one.study().validation().runs() > 40),
            share(covered, one -> one[0]),
            share(covered, one -> one[1]),
            String.format(
                Locale.ROOT,
                "%.1f, %.1f",
                sound.stream().mapToDouble(one -> one.loss().visibleEffect()).average().orElse(0),
                sound.stream().mapToDouble(one -> one.loss().visibleCurve()).average().orElse(0)));
      }
    }
  }

  /** Whether the intervals hold the loss and the share, as a large sample gives them. */
  private static boolean[] covers(Planted planted, int count) {
    SplittableRandom random = new SplittableRandom(0);
    SummaryStatistics outputs = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    for (int i = 0; i < TRUTH_SAMPLE; i++) {
      double[] x = random.doubles(count, -1, 1).toArray();
      double output = planted.model().at(row -> x[row]);
      outputs.addValue(output);
      errors.addValue(output - planted.model().at(row -> planted.study().keeps(row) ? x[row] : 0));
    }
    return new boolean[] {
      holds(planted.loss().change(), errors.getQuadraticMean()),
      holds(planted.loss().share(), errors.getVariance() / outputs.getVariance())
    };
  }

  private static boolean holds(Effect interval, double truth) {
    return interval.lower() <= truth + 1e-9 && truth - 1e-9 <= interval.upper();
  }

  @Command(description = "Plants an effect of twice must_find, and counts how often it is named.")
  void hidden() {
    MarkdownTable table = table("Planted", "Named", "Passed", "Runs");
    for (int count : factors) {
      for (Small small : smalls) {
        Map<Long, ValidatedStudy> searches = new HashMap<>();
        for (Hidden kind : kinds) {
          List<Planted> hidden =
              each(own -> plantAnew(count, small, kind, own, searches)).stream()
                  .filter(Planted::wasHidden)
                  .toList();
          table.row(
              Integer.toString(count),
              word(small),
              word(kind),
              share(hidden, Planted::namesAll),
              share(hidden, one -> one.verdict() == Standing.HOLDS),
              runs(hidden, one -> one.study().validation().runs()));
        }
      }
    }
  }

  /** All curves of a seed share one search, which is what takes the time. */
  private Planted plantAnew(
      int count, Small small, Hidden kind, long own, Map<Long, ValidatedStudy> searches) {
    if (kind.isCurve() && searches.containsKey(own)) {
      PlantedModel model = new PlantedModel(count, small, kind, TWICE_MUST_FIND, own);
      return new Planted(model, searches.get(own).on(model::at, noise));
    }
    Planted planted = plant(count, small, kind, TWICE_MUST_FIND, own);
    if (kind.isCurve()) {
      searches.put(own, planted.study());
    }
    return planted;
  }

  @Command(description = "Counts passes of a planted effect that is as large as is called visible.")
  void visible() {
    MarkdownTable table = table(kinds.stream().map(ValidationLab::word).toArray(String[]::new));
    for (int count : factors) {
      for (Small small : smalls) {
        List<Planted> sound = each(own -> plant(count, small, Hidden.NOTHING, 0, own));
        List<String> cells = new ArrayList<>(List.of(Integer.toString(count), word(small)));
        for (Hidden kind : kinds) {
          // Another seed keeps the draws that set the size apart from those that must show it.
          List<Planted> hidden =
              each(
                      own -> {
                        Loss loss = sound.get((int) (own - seed)).loss();
                        boolean plain =
                            kind == Hidden.CANCELLED
                                || kind == Hidden.TRIPLE
                                || kind == Hidden.LONE;
                        double size = plain ? loss.visibleEffect() : loss.visibleCurve();
                        return plant(count, small, kind, size, own + studies);
                      })
                  .stream()
                  .filter(Planted::wasHidden)
                  .toList();
          cells.add(share(hidden, one -> one.verdict() == Standing.HOLDS));
        }
        table.row(cells.toArray(String[]::new));
      }
    }
  }

  @Command(description = "Screens and validates Welch's function, padded to 1,000 factors.")
  void welch() {
    List<ValidatedStudy> all = each(own -> ValidatedStudy.ofWelch(WELCH_PADDED, method, own));
    new MarkdownTable(spec.commandLine().getOut(), "All six", "Search", "Validation", "Together")
        .row(
            share(all, ValidatedStudy::namesWelchsSix),
            runs(all, one -> one.snapshot().runs()),
            runs(all, one -> one.validation().runs()),
            runs(all, ValidatedStudy::runs));
  }

  private MarkdownTable table(String... columns) {
    return new MarkdownTable(
        spec.commandLine().getOut(),
        Stream.concat(Stream.of("Factors", "Small effects"), Stream.of(columns))
            .toArray(String[]::new));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static <T> String share(List<T> all, Predicate<T> test) {
    return all.stream().filter(test).count() + "/" + all.size();
  }

  private static <T> String runs(List<T> all, ToIntFunction<T> runs) {
    IntSummaryStatistics counts = all.stream().mapToInt(runs).summaryStatistics();
    return all.isEmpty()
        ? "-"
        : Math.round(counts.getAverage()) + " (at most " + counts.getMax() + ")";
  }
}
