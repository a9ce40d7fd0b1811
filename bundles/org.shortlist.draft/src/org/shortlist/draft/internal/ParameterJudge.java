// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.shortlist.draft.internal.format.Vocabulary.of;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.NumberColumn;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Vocabulary;

/**
 * Tells a model's parameters from the other numbers of a file, by the words of their keys and by
 * how they are written. It only proposes: whatever it leaves out is shown with the reason.
 */
final class ParameterJudge {
  /** A longer list under one key is a curve or a time series, and so is a column of more rows. */
  private static final int LONGEST_LIST = 10;

  /** A file of a few bare numbers is a list of parameters that go by their order. */
  private static final int LONGEST_BARE_LIST = 50;

  /** With this many numbers and no fraction, a file is for a program that reads integers. */
  private static final int LEAST_WITHOUT_FRACTIONS = 20;

  private static final int MOST_UNNAMED_ROWS = 200;

  /** A smaller whole number is more often a count or a choice than a quantity. */
  private static final int SMALL = 10;

  /** Sections and elements under which no number is a parameter, by their whole key. */
  private static final Map<Omission, Set<String>> SECTIONS =
      Map.of(
          Omission.SOLVER,
          of(
              "solver solvers numerics numerical integrator parallel mesh discretization discretisation convergencelimits relaxationfactors timestep"),
          Omission.REPORT,
          of(
              "output outputs report reporting logging log save plot plots plotting display gui svg visual visualization visualisation rendering texture camera backdrop labels map symbols diagnostics"),
          Omission.GEOMETRY,
          of("coordinates vertices polygons layout listoflayouts"),
          Omission.STRUCTURE,
          of(
              "title header fileheader metadata meta annotation note notes comment description math composition units unitdefinition version controls rules tags foamfile"),
          Omission.SERIES,
          of("timeseries patterns curves tabledata schedule"),
          Omission.DATE,
          of("times runperiod"),
          Omission.BOUND,
          of(Vocabulary.ABOUT_A_VALUE));

  /** Words of a key that rule out any number, in the order in which they are tried. */
  private static final List<Map.Entry<Omission, Set<String>>> ANY_NUMBER =
      List.of(
          Map.entry(Omission.IDENTIFIER, of("id ids version uuid xmlns revision")),
          Map.entry(
              Omission.SOLVER,
              of(
                  "tol tolerance rtol atol reltol abstol accuracy precision deltat timestep stepsize cfl courant convergence iter iters iterations maxiter maxit timeout")),
          Map.entry(
              Omission.REPORT,
              of("print verbose verbosity debug plot color colour rgb rgba font opacity")),
          Map.entry(
              Omission.GEOMETRY,
              of("coord coords coordinate coordinates vertex latitude longitude lat lon axis")),
          Map.entry(Omission.DATE, of("date")));

  /** Words of a key that rule out a whole number. */
  private static final List<Map.Entry<Omission, Set<String>>> WHOLE_NUMBER =
      List.of(
          Map.entry(
              Omission.IDENTIFIER,
              of(
                  "index idx node bus fbus tbus code key label name zone tag ref port attach pattern curve material")),
          Map.entry(
              Omission.SOLVER,
              of(
                  "grid steps nsteps trials threads cores procs order spinup warmup replications realisations realizations")),
          Map.entry(Omission.REPORT, of("output outputs report save write log dump digits")),
          Map.entry(
              Omission.COUNT, of("num number count nr nrof nb nx ny nz nf rows columns cols")),
          Map.entry(
              Omission.SWITCH,
              of(
                  "type mode model method scheme option opt flag switch status enable enabled use do is has include kind format fmt priority")),
          Map.entry(Omission.DATE, of("year month")));

  /** Whole keys, without the signs between their words. */
  private static final Map<Omission, Pattern> KEYS =
      Map.of(
          Omission.SEED,
          Pattern.compile(".*(rng|random|rand)seeds?|[ij]?seeds?"),
          Omission.DATE,
          Pattern.compile(
              "(sim|simulation|run|scenario)?(t|time)?(begin|start|end|stop|final|until)(t|time|day|hour|year)?|(sim|simulation|run|max|total)(time|duration)|tspan|tf|depart|timezone|(base|ref|reference|first|last)year"),
          Omission.SOLVER,
          Pattern.compile(
              ".*(timestep|steplength|stepsize|routingstep|variablestep)(s|secs)?|(min|max|minimum|maximum)?(step|d[txyz])(min|max)?|eps(abs|rel)|(abs|rel)eps|checkfreq|maxcheck"),
          Omission.REPORT,
          Pattern.compile(
              "(output|report|save|write|print|log|dump)(interval|freq|frequency|step|every|period).*"),
          Omission.BOUND,
          Pattern.compile(
              "(lower|upper)(bound|limitvalue)|[xyz](min|max)|ang(le)?(min|max)|.*ranges|nodata.*|missing(value)?|fillvalue"),
          Omission.IDENTIFIER,
          Pattern.compile("from|to|bus(es)?|node"),
          Omission.STRUCTURE,
          Pattern.compile(
              "stoichiometry|(spatial)?dimensions|base(kv|mva|freq)|mbase|voltagebases"));

  /** First words that make a count or a switch of whatever follows. */
  private static final Set<String> OPENERS =
      of("num number nrof use do is has include enable output");

  /** Keys of what cannot be above one, or above a hundred. */
  private static final Pattern SHARE =
      Pattern.compile(
          "(?i).*(frac|proportion|prob|share|efficiency|porosity|albedo|emissivity|(absorp|reflec|transmit)tance).*");

  private static final Pattern PERCENTAGE =
      Pattern.compile("(?i).*(percent|pcnt|pct|efficiency|%).*");
  private static final int HUNDRED = 100;

  /** Keys of a list in which arguments and values may take turns. */
  private static final Pattern CURVE = Pattern.compile(".*(TB|(?i:table|curve|profile|cdf|data))");

  private static final int SHORTEST_CURVE = 4;

  private static final Pattern COUNT_KEY = Pattern.compile("[nN](_.*|[A-Z][a-z].*)?|n[a-z]+s");
  private static final Pattern NOT_A_PLURAL =
      Pattern.compile(
          ".{0,3}|.*(ss|us|is|as|[^s])|(day|hour|minute|second|year|week|month|met(er|re)|degree|mile)s");
  private static final Pattern CHOICE_REMARK =
      Pattern.compile(
          "(?i)\\b(flag|switch|type|index|option|method|mode|if [01]|[01] ?[=:] ?[a-z])");
  private static final Pattern COUNT_REMARK =
      Pattern.compile("(?i)^(\\w+ ){0,2}(number|no\\.|#) of");
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "-9{2,}(\\.[09]*)?|9{4,}(\\.[09]*)?|-?1(\\.0*)?[eEdD]\\+?(3[0678]|99|30[08])");

  private final boolean onlyReals;
  private final boolean onlyWhole;
  private final Set<Place> bounds;
  private final Map<String, Key> keys = new HashMap<>();
  private final Map<String, Optional<Omission>> sections = new HashMap<>();

  /** What the words of a key say: of any number, of a whole number, and whether it is measured. */
  private record Key(Optional<Omission> any, Optional<Omission> whole, boolean quantity) {}

  ParameterJudge(InputFile file) {
    List<InputNumber> numbers = file.scan().numbers();
    bounds = BoundedValues.bounds(numbers);
    onlyReals = file.format().hasOnlyReals();
    onlyWhole =
        !onlyReals
            && numbers.size() >= LEAST_WITHOUT_FRACTIONS
            && numbers.stream().allMatch(InputNumber::isWhole);
  }

  /** Why a number is no parameter; empty if it is one. */
  Optional<Omission> judge(InputNumber number) {
    Key key = key(number.place());
    boolean whole = looksWhole(number);
    if (key.any().equals(Optional.of(Omission.SEED)) && number.isWhole()) {
      return key.any();
    }
    return section(number.place())
        .or(() -> key.any().filter(found -> found != Omission.SEED))
        .or(() -> key.whole().filter(found -> whole))
        .or(() -> whole && !key.quantity() ? remarked(number.place().remark()) : Optional.empty())
        .or(() -> byValue(number));
  }

  /** Whether the model may read a number as an integer, so that its levels must be whole. */
  boolean needsWholeLevels(InputNumber number) {
    Key key = key(number.place());
    NumberColumn column = number.place().column();
    boolean varied =
        isTabled(number.place())
            && (isInRow(number.place())
                ? column.largest() > 1
                : column.size() > 1 && column.largest() >= SMALL);
    return looksWhole(number)
        && (key.whole().isPresent()
            || onlyWhole
            || !(onlyReals
                || key.quantity()
                || varied
                || column.hasFractions()
                || Vocabulary.isQuantity(number.place().remark())));
  }

  /** The value that a share or a percentage cannot pass; empty for any other number. */
  Optional<Integer> ceiling(InputNumber number) {
    String key = keyOf(number.place()) + number.unit();
    double value = number.value().doubleValue();
    if (value > 0 && value <= 1 && SHARE.matcher(key).matches()) {
      return Optional.of(1);
    }
    return Optional.of(HUNDRED)
        .filter(any -> value > 0 && value <= HUNDRED && PERCENTAGE.matcher(key).matches());
  }

  private static boolean hasUnit(InputNumber number) {
    return !number.unit().isEmpty() && !number.unit().matches("(?i)[-1]|none|dimensionless");
  }

  private static boolean isInRow(Place place) {
    Place row = place.list().parent();
    return row != null && !row.identity().isEmpty() && row.identityKey().isEmpty();
  }

  private static boolean looksWhole(InputNumber number) {
    return number.isWhole()
        && !hasUnit(number)
        && !(isTabled(number.place()) && number.place().column().hasFractions());
  }

  /** Whether a number's column holds one kind of thing, as a column headed "value" does not. */
  private static boolean isTabled(Place place) {
    return place.identity().isEmpty() && !Vocabulary.saysNothing(place.list().word());
  }

  private Optional<Omission> byValue(InputNumber number) {
    Place place = number.place();
    if ((place.identity().isEmpty()
            && place.listLength()
                > (place.list().parent() == null ? LONGEST_BARE_LIST : LONGEST_LIST))
        || (place.listLength() >= SHORTEST_CURVE && CURVE.matcher(place.list().word()).matches())
        || (place.column().size() > MOST_UNNAMED_ROWS && !isInNamedItem(place))) {
      return Optional.of(Omission.SERIES);
    }
    double size = Math.abs(number.value().doubleValue());
    if (size == 0) {
      return Optional.of(Omission.ZERO);
    }
    if (bounds.contains(place)
        || !Double.isFinite(2 * size)
        || NO_VALUE.matcher(number.text()).matches()
        || (looksWhole(number) && number.text().equals("-1"))) {
      return Optional.of(Omission.BOUND);
    }
    if (number.isWhole() && number.text().startsWith("0")) {
      return Optional.of(Omission.IDENTIFIER);
    }
    return size < SMALL && needsWholeLevels(number)
        ? Optional.of(Omission.SMALL)
        : Optional.empty();
  }

  private static boolean isInNamedItem(Place place) {
    for (Place at = place; at != null; at = at.parent()) {
      if (!at.identity().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Omission> remarked(String remark) {
    if (remark.isEmpty()) {
      return Optional.empty();
    }
    if (COUNT_REMARK.matcher(remark).find()) {
      return Optional.of(Omission.COUNT);
    }
    return CHOICE_REMARK.matcher(remark).find() ? Optional.of(Omission.SWITCH) : Optional.empty();
  }

  /** The verdict of the outermost key above a number that has one. */
  private Optional<Omission> section(Place place) {
    Place parent = place.parent();
    if (parent == null) {
      return Optional.empty();
    }
    return section(parent)
        .or(() -> sections.computeIfAbsent(place.word(), ParameterJudge::readSection));
  }

  /** A class such as Output:Variable, or a key such as report.interval, goes by its first part. */
  private static Optional<Omission> readSection(String key) {
    String word = String.join("", Vocabulary.words(key.split("[:.]", 2)[0]));
    return SECTIONS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(word))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Key key(Place place) {
    return keys.computeIfAbsent(keyOf(place), ParameterJudge::readKey);
  }

  /** The nearest key or name that says something. */
  private static String keyOf(Place place) {
    Place at = place;
    for (Place above = at.parent(); above != null; above = at.parent()) {
      if (!at.identity().isEmpty() || !Vocabulary.saysNothing(at.word())) {
        break;
      }
      at = above;
    }
    String name = at.parent() == null ? "" : at.identity().isEmpty() ? at.word() : at.identity();
    boolean own =
        at.identity().isEmpty() || at != place || Vocabulary.saysNothing(at.list().word());
    return own ? name : at.list().word() + " " + name;
  }

  private static Key readKey(String key) {
    String own = key.replaceAll("\\[.*]|\\{.*}", "").replace("@", "");
    String last = own.substring(own.lastIndexOf('.', own.length() - 3) + 1);
    List<String> words = Vocabulary.words(last);
    String joined = String.join("", words);
    String head = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean quantity = Vocabulary.isQuantity(last) || key.matches(".*\\[.*[A-Za-z].*]");
    Optional<Omission> any =
        KEYS.entrySet().stream()
            .filter(entry -> entry.getValue().matcher(joined).matches())
            .map(Map.Entry::getKey)
            .sorted()
            .findFirst()
            .or(() -> first(ANY_NUMBER, words))
            .or(
                () ->
                    Optional.of(Omission.SOLVER).filter(solver -> last.matches("(?i)dt_.*|.*_dt")));
    // In node_demand and model_gain the last word decides.
    boolean measured =
        Vocabulary.isQuantity(head)
            ? !OPENERS.contains(words.get(0))
            : head.equals("number") && quantity;
    Optional<Omission> whole = measured ? Optional.empty() : first(WHOLE_NUMBER, words);
    if (COUNT_KEY.matcher(last).matches() || (!quantity && !NOT_A_PLURAL.matcher(head).matches())) {
      whole = whole.or(() -> Optional.of(Omission.COUNT));
    }
    if (last.toLowerCase(Locale.ROOT).equals("level")) {
      whole = Optional.of(Omission.SWITCH);
    }
    return new Key(any, whole, quantity);
  }

  private static Optional<Omission> first(
      List<Map.Entry<Omission, Set<String>>> rules, List<String> words) {
    return rules.stream()
        .filter(rule -> words.stream().anyMatch(rule.getValue()::contains))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
