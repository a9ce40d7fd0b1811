// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.accounts.Certificate;
import org.shortlist.engine.internal.accounts.Wager;

/**
 * The search as one response sees it: its contrasts, forecast, thresholds and accounts. It works in
 * the unit of an {@link OutputScale}.
 */
final class ResponseInquiry {
  /** Rare events get so many times the usual runs to show a largest effect. */
  private static final int LONGER_SCOUTING = 5;

  /** A random model gets so many times the usual runs to show that its output can change. */
  private static final int LONGER_FLAT = 3;

  /** Thresholds that were given as shares are rounded to so many digits. */
  private static final MathContext SHARE_DIGITS = new MathContext(2);

  private final RobustPolicy policy;
  private final boolean random;
  private final BlockLog log;
  private final FactorHints hints;
  private final EffectSampler sampler;
  private final Calibration calibration;
  private final Verdicts verdicts;
  private final OutputScale scale;
  private final RareEvents events = new RareEvents();
  private final double falseAlarm;
  private final double miss;
  private Response response;
  private Certificate certificate;
  private double[] contrasts = {};
  private int fittedRows;
  private double fittedRatio = 1;
  private double largestGuess;
  private @Nullable PlainEstimates estimates;

  ResponseInquiry(Problem problem, Axis axis, int index, BlockLog log, RobustPolicy policy) {
    this.policy = policy;
    this.log = log;
    random = problem.randomness() != Randomness.NONE;
    response = problem.responses().get(index);
    hints = new FactorHints(axis, response.name());
    sampler = new EffectSampler(problem, log, hints, policy);
    calibration = new Calibration(policy.forecasts());
    verdicts = new Verdicts(axis.size());
    MethodOptions options = problem.options();
    double claims = problem.responses().size() * (options.familywise() ? axis.size() : 1.0);
    falseAlarm = options.alpha() / Math.max(1, claims);
    miss = (1 - options.power()) / (options.familywise() ? Math.max(1, claims) : 1);
    scale = new OutputScale(response.hasThresholds() ? response.mustFind() : 0);
    certificate = openAccounts();
  }

  /** No sign rules a hypothesis out, so a wrong one cannot cost a factor. */
  private Certificate openAccounts() {
    return new Certificate(ignoreBelow(), mustFind(), new int[log.factors()], falseAlarm, miss);
  }

  /** Takes the origin from the first step's outputs. */
  void centre(double[] outputs) {
    scale.centre(outputs);
  }

  /** Bets on a block, and then keeps its contrasts. The block must be the newest in the log. */
  void absorb(Block block, double[] outputs) {
    double[] scaled = scale.scaled(outputs);
    double[] news = block.contrasts(scaled);
    if (sampler.hasFitted()) {
      EffectForecast forecast = sampler.forecast();
      int[] places = undecided();
      if (response.hasThresholds() && places.length > 0 && !awaitsEvents()) {
        // The wagers see the layout, but neither the coins nor the outputs.
        List<Wager> wagers =
            staking(places)
                .wagers(variances(block.layout()), events.reach(block.layout()), patience(block));
        double[] observed = block.observe(news, forecast);
        for (int i = 0; i < places.length; i++) {
          certificate.pay(places[i], wagers.get(i), observed[places[i]]);
        }
      }
      calibration.note(block.layout(), places, block.misses(news, forecast), forecast);
    }
    events.note(scaled);
    contrasts = Arrays.copyOf(contrasts, log.rows());
    System.arraycopy(news, 0, contrasts, log.rows() - news.length, news.length);
  }

  private boolean awaitsEvents() {
    return events.areTooFew() && log.rows() < policy.rules().scoutingRuns();
  }

  /** Factors gain from waiting for each other only as far as holding them would not quieten. */
  private double patience(Block block) {
    EffectForecast forecast = sampler.forecast();
    int last = block.layout().size() - 1;
    double noise = forecast.unexplained().sizes()[Unexplained.NOISE] / block.layout().size();
    double lasting = noise / forecast.missVariances(block.layout())[last];
    return policy.bets().patience() + policy.bets().noisyPatience() * lasting;
  }

  /** Fits the forecast again if enough rows are new, and fixes the thresholds once it can. */
  void learn() {
    boolean enough = log.rows() >= (isFlat() ? flatRuns() : policy.steps().openingRuns());
    if (!enough || log.rows() < fittedRows * (1 + policy.forecasts().growth())) {
      return;
    }
    if (response.hasThresholds()) {
      fit(1);
    } else if (!isFlat()) {
      fit(1);
      fixThresholds(
          log.rows() >= scoutingLimit() ? policy.rules().roughShare() : policy.rules().sureShare());
    }
  }

  /** Fits the forecast once more, with care, for the estimates of the result. */
  void conclude() {
    if (sampler.hasFitted()) {
      fit(policy.forecasts().lastEffort());
      review();
    }
  }

  private void fit(int effort) {
    largestGuess = guess();
    sampler.fit(contrasts, mustFind(), effort, events.areSeen());
    fittedRatio = calibration.ratio();
    fittedRows = log.rows();
    estimates = null;
  }

  /** Turns the shares into thresholds, if the largest effect's error is at most this part of it. */
  private void fixThresholds(double part) {
    int place = sampler.forecast().largest();
    double largest = Math.abs(sampler.forecast().means()[place]);
    if (!awaitsEvents() && estimates().errors()[place] < part * largest) {
      BigDecimal size = new BigDecimal(largest * unit() * response.ignoreBelow(), SHARE_DIGITS);
      double ratio = response.mustFind() / response.ignoreBelow();
      response = response.withThresholds(size.doubleValue(), size.doubleValue() * ratio);
      certificate = openAccounts();
    }
  }

  /** So many equal outputs are believed. A random model may be waiting for a rare event. */
  private int flatRuns() {
    return (random ? LONGER_FLAT : 1) * policy.rules().flatRuns();
  }

  private int scoutingLimit() {
    return (events.areSeen() ? LONGER_SCOUTING : 1) * policy.rules().scoutingRuns()
        + log.factors() / 2;
  }

  /** Whether thresholds are shares, and no largest effect will stand out to take them of. */
  boolean lacksLargestEffect() {
    return !response.hasThresholds()
        && (isFlat() ? log.rows() >= flatRuns() : fittedRows >= scoutingLimit());
  }

  /** Whether every output so far was the same. */
  boolean isFlat() {
    return Arrays.stream(contrasts).allMatch(contrast -> contrast == 0);
  }

  /** Δ1 in the inquiry's unit; a guess while it is still a share. */
  double mustFind() {
    return response.hasThresholds()
        ? response.mustFind() / unit()
        : response.mustFind() * largestGuess;
  }

  /** Δ0 likewise. */
  double ignoreBelow() {
    return mustFind() * response.ignoreBelow() / response.mustFind();
  }

  /** A guess at the largest effect. No effect can be seen as less than the contrasts' error. */
  private double guess() {
    double squares = Arrays.stream(contrasts).map(contrast -> contrast * contrast).sum();
    EffectForecast forecast = sampler.forecast();
    double largest = sampler.hasFitted() ? Math.abs(forecast.means()[forecast.largest()]) : 0;
    return Math.max(largest, Math.sqrt(squares) / Math.max(1, contrasts.length));
  }

  /** The variance of each factor's observation in a block, by place. */
  double[] variances(BlockLayout layout) {
    EffectForecast forecast = sampler.forecast();
    double[] misses = forecast.missVariances(layout);
    double[] variances = forecast.ownVariances(layout);
    for (int place = 0; place < variances.length; place++) {
      double column = misses[layout.column(place)];
      // A factor's own doubt does not blur its observation, but may have been misjudged.
      double others = Math.max(column / 2, column - forecast.variances()[place]);
      variances[place] += Math.max(others * calibration.ratio(), calibration.least());
    }
    return variances;
  }

  /** What each undecided factor needs; nothing before there is a forecast. */
  List<Staking.Need> needs() {
    return sampler.hasFitted() ? staking(undecided()).needs() : List.of();
  }

  private Staking staking(int[] places) {
    return new Staking(
        policy, random, ignoreBelow(), mustFind(), certificate, sampler.forecast(), places);
  }

  int[] undecided() {
    return verdicts.undecided();
  }

  Verdict verdict(int place) {
    return verdicts.of(place);
  }

  /**
   * Whether there are thresholds, and the coins are all but sure to have told all factors apart.
   */
  boolean mayJudge() {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(log.factors());
    return response.hasThresholds()
        && sampler.hasFitted()
        && !awaitsEvents()
        && log.blocks() >= bits + policy.rules().leastBlocks()
        && log.rows() >= policy.rules().leastRuns();
  }

  /** Brings the verdicts up to date. */
  void review() {
    if (mayJudge()) {
      double margin = policy.rules().agreement() * (mustFind() - ignoreBelow());
      verdicts.review(certificate, forecast().means(), ignoreBelow(), mustFind(), margin);
    }
  }

  /** Whether a factor may be left undecided. Forecasts from a few rare events are too small. */
  boolean isBorderline(int place) {
    return mayJudge()
        && borderRule().isBorderline(place)
        && (!events.areSeen()
            || Math.abs(estimates().centres()[place]) + estimates().errors()[place] < mustFind());
  }

  /** Whether a factor is so surely borderline that it may wait for the others. */
  boolean mayWait(int place) {
    return isBorderline(place) && borderRule().mayWait(place);
  }

  private BorderRule borderRule() {
    return new BorderRule(policy.rules(), random, forecast(), ignoreBelow(), mustFind());
  }

  /** Only once {@link #hasForecast}. */
  PlainEstimates estimates() {
    PlainEstimates known = estimates;
    if (known == null) {
      known = sampler.plainEstimates(contrasts, fittedRows, fittedRatio);
      estimates = known;
    }
    return known;
  }

  boolean hasForecast() {
    return sampler.hasFitted();
  }

  EffectForecast forecast() {
    return sampler.forecast();
  }

  /** The response, whose thresholds are still shares until they have been fixed. */
  Response response() {
    return response;
  }

  /** The inquiry's unit, in the response's. */
  double unit() {
    return scale.unit();
  }

  FactorHints hints() {
    return hints;
  }

  /** How near a factor is to a verdict, from -1 (unimportant) to 1, by the logarithm of wealth. */
  double evidence(int place) {
    double within = Math.min(certificate.under(place), certificate.over(place));
    double up = 1 - StrictMath.log(certificate.beyond(place)) / StrictMath.log(falseAlarm);
    double down = 1 - StrictMath.log(within) / StrictMath.log(miss);
    return Math.max(-1, Math.min(1, up > down ? Math.max(0, up) : Math.min(0, -down)));
  }
}
