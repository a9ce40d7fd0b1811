package org.shortlist.engine.internal.robust;

/** Draft. */
public record RobustPolicy(Prior prior, Forecasts forecasts, Bets bets, Steps steps) {
  /** The policy of the method. */
  public static final RobustPolicy STANDARD =
      new RobustPolicy(
          new Prior(0.012, 2.5, 0.4, 3, 0.3, 0.85, 4, 0.5),
          new Forecasts(
              36, 0.03, 0.5, 3, 0.15, 0.002, 5, 10, 1.5, 0.15, 0.4, 0.15, 2, 1, 0.3, 0.4, 20, 20,
              0.7, 0.15, 0.3, 1),
          new Bets(
              1.1, 0.14, 0.45, 0.3, 0.6, 3, 6, 0.87, 1.1, 0.46, 1.3, 0.3, 0.2, 0.65, 0.14, 0.97, 5),
          new Steps(
              6, 32, 400, 0.12, 0.2, 0.04, 0.25, 0.15, 1, 1.05, 0.7, 1.5, 0.5, 1, 6, 0.12, 20, 64,
              10, 24, 1.1));

  /** Draft. */
  public record Prior(
      double lowestRung,
      double rungRatio,
      double activeRung,
      double zeroCount,
      double rungCount,
      double rightSigns,
      double signCount,
      double groupCount) {}

  /** Draft. */
  public record Forecasts(
      double sweeps,
      double growth,
      double memory,
      int lastEffort,
      double tempering,
      double leastNoise,
      double wild,
      double tame,
      double loudest,
      double anyPairs,
      double triples,
      double jumps,
      double noise,
      double seedEffects,
      double shareCount,
      double leastPartner,
      int mostPartners,
      double record,
      double leastRatio,
      double distrust,
      double doubtShare,
      double loudnessCount) {}

  /** Draft. */
  public record Bets(
      double safety,
      double caution,
      double leastDistance,
      double patience,
      double noisyPatience,
      int stragglers,
      double longestWait,
      double haste,
      double leastRounds,
      double kelly,
      double steepest,
      double hopeless,
      double agreement,
      double stake,
      double sureStake,
      double mostStake,
      double width) {}

  /** Draft. */
  public record Steps(
      int openingRuns,
      int flatRuns,
      int scoutingRuns,
      double sureShare,
      double roughShare,
      double stepShare,
      double endShare,
      double blockShare,
      double singleBias,
      double holdingBias,
      double probes,
      double probeMargin,
      double borderMargin,
      double borderErrors,
      double cheapRuns,
      double cheapShare,
      double stall,
      int mostAhead,
      int leastBlocks,
      int leastRuns,
      double dividingBias) {}
}
