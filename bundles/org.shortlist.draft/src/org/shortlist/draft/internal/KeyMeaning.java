// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.shortlist.draft.internal.format.Vocabulary.of;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Vocabulary;

/**
 * What the words of a key say of its number.
 *
 * @param any why it is no parameter, however it is written
 * @param whole why it is none if it is a whole number
 * @param quantity whether the key names something that is measured, or gives a unit
 */
record KeyMeaning(Optional<Omission> any, Optional<Omission> whole, boolean quantity) {
  /** Sections and elements under which no number is a parameter, by their whole key. */
  private static final Map<Omission, Set<String>> SECTIONS =
      Map.of(
          Omission.SOLVER,
          of(
              "solver solvers numerics numerical integrator parallel mesh discretization discretisation convergencelimits relaxationfactors timestep errorlimits"),
          Omission.REPORT,
          of(
              "output outputs report reporting logging log save plot plots plotting display gui svg visual visualization visualisation rendering texture camera backdrop labels map symbols diagnostics recorder"),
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

  /**
   * Sections that are mostly about the run, by their key without a word such as "options". They may
   * hold a parameter too, so they rule out only keys that name no quantity.
   */
  private static final Map<Omission, Pattern> SETTINGS =
      Map.of(
          Omission.SOLVER,
          Pattern.compile(
              ".*solvers?|numerics|numerical|(time|run)(control|stepping|integration|manager)|domains|amr|gridding"),
          Omission.REPORT,
          Pattern.compile("outputs?|diag(nostic)?s?|history|restart|checkpoint|io"));

  private static final Set<String> SECTION_FILLERS =
      of("nml nl namelist options opts settings params parameters parms config");

  /** Words of a key that rule out any number, in the order in which they are tried. */
  private static final List<Map.Entry<Omission, Set<String>>> ANY_NUMBER =
      List.of(
          Map.entry(Omission.IDENTIFIER, of("id ids version uuid xmlns revision")),
          Map.entry(
              Omission.SOLVER,
              of(
                  "solver multigrid underrelaxation tol tolerance rtol atol reltol abstol accuracy precision deltat timestep stepsize cfl courant convergence iter iters iterations maxiter maxit timeout")),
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
                  "index idx node bus fbus tbus code key label name zone tag owner port attach pattern curve material")),
          Map.entry(
              Omission.SOLVER,
              of(
                  "grid mesh run steps nsteps trials threads cores procs order spinup warmup replications realisations realizations")),
          Map.entry(
              Omission.REPORT,
              of(
                  "output outputs report save write log dump digits history restart checkpoint stat stats thermo every binary")),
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
              "(sim|simulation|run|scenario)?(t|time)?(begin|start|end|stop|final|until)(t|time|day|hour|year)?|(sim|simulation|run|max|total)(time|duration)|tspan|tlim|run(day|hour|minute|second|year)s|depart|timezone|(base|ref|reference|first|last)year"),
          Omission.SOLVER,
          Pattern.compile(
              ".*(timestep|steplength|stepsize|routingstep|variablestep)(s|secs)?|(min|max|minimum|maximum)?(step|d[txyz])(min|max)?|eps(abs|rel)|(abs|rel)eps|deltat.*|.*targetresidual|d[xyz]spacing|checkfreq|maxcheck|(last|first|max)iteration"),
          Omission.REPORT,
          Pattern.compile(
              "(output|report|save|write|print|log|dump|diag|sampling|monitor|restart|.?ch(ec)?k(poin|p)t)(interval|intvl|freq|frequency|step|every|period).*"),
          Omission.BOUND,
          Pattern.compile(
              "(lower|upper)(bound|limitvalue)|(auto)?[xyz](min|max|lo|hi)|ang(le)?(min|max)|.*ranges|nodata.*|missing(value)?|fillvalue"),
          Omission.GEOMETRY,
          Pattern.compile("long|.*(origin|cent(er|re))[a-z]*[xyz]|[xyz].?origin"),
          Omission.IDENTIFIER,
          Pattern.compile("from|to|bus(es)?|node"),
          Omission.STRUCTURE,
          Pattern.compile(
              "stoichiometry|(spatial)?dimensions|base(kv|mva|freq)|mbase|voltagebases"));

  /** First words that make a count or a switch of whatever follows. */
  private static final Set<String> OPENERS =
      of("num number nrof use do is has include enable output");

  private static final Pattern COUNT_KEY =
      Pattern.compile("[nN](_.*|[A-Z][a-z].*)?|n[a-z]+s|nst.*|(?i:max_?(bound|n[a-z]*))");

  /** Fortran glues a count's n to what is counted, and dt to the scheme that it steps. */
  private static final Pattern GLUED_SETTING =
      Pattern.compile(
          "(?i)n(pts?|part|cell|step|iter|elem|lev|lay(er)?|proc|grid|[ijkxyz](glob(al)?|max|tot))|[a-ce-z][a-z]{1,2}dt");

  /** Words that name a thing only at either end of a key, unlike the zone in root zone depth. */
  private static final Set<String> NAMING_AT_AN_END = of("zone curve pattern port material");

  private static final Pattern NOT_A_PLURAL =
      Pattern.compile(
          ".{0,3}|.*(ss|us|is|as|[^s])|(day|hour|minute|second|year|week|month|met(er|re)|degree|mile)s");

  private static final Pattern WITH_UNIT =
      Pattern.compile(".*(\\[.*[A-Za-z].*]| \\([A-Za-z%][^ ]*\\))");

  /**
   * The verdict on every number under a key. Output:Variable and report.interval go by their first
   * part.
   */
  static Optional<Omission> ofSection(String key) {
    String word = String.join("", Vocabulary.words(key.split("[:.,]", 2)[0]));
    return SECTIONS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(word))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The verdict on those numbers under a key whose own keys name no quantity. */
  static Optional<Omission> ofSettings(String key) {
    List<String> words = Vocabulary.words(key);
    String subject =
        words.stream()
            .filter(word -> !SECTION_FILLERS.contains(word))
            .collect(Collectors.joining());
    return SETTINGS.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(subject).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The nearest key or name that says something. */
  static String keyOf(Place place) {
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

  static KeyMeaning read(String key) {
    String own = key.replaceAll("\\[.*]|\\{.*}", "").replace("@", "");
    String last = own.substring(own.lastIndexOf('.', own.length() - 3) + 1);
    List<String> words = Vocabulary.words(last);
    String joined = String.join("", words);
    String head = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean quantity = Vocabulary.isQuantity(last) || WITH_UNIT.matcher(key).matches();
    Optional<Omission> any =
        KEYS.entrySet().stream()
            .filter(entry -> entry.getValue().matcher(joined).matches())
            .map(Map.Entry::getKey)
            .sorted()
            .findFirst()
            .or(() -> first(ANY_NUMBER, words))
            .or(
                () ->
                    Optional.of(Omission.SOLVER)
                        .filter(solver -> last.matches("(dt|DT|conv|CONV)_.*|.*_(dt|DT)")));
    // In node_demand and model_gain the last word decides.
    boolean measured =
        Vocabulary.isQuantity(head)
            ? !OPENERS.contains(words.get(0))
            : head.equals("number") && quantity;
    List<String> telling =
        words.stream()
            .filter(
                word ->
                    !NAMING_AT_AN_END.contains(word)
                        || word.equals(head)
                        || word.equals(words.get(0)))
            .toList();
    Optional<Omission> whole = measured ? Optional.empty() : first(WHOLE_NUMBER, telling);
    if (GLUED_SETTING.matcher(last).matches()) {
      whole = Optional.of(Omission.SOLVER);
    }
    if (COUNT_KEY.matcher(last).matches() || (!quantity && !NOT_A_PLURAL.matcher(head).matches())) {
      whole = whole.or(() -> Optional.of(Omission.COUNT));
    }
    if (last.equalsIgnoreCase("level")) {
      whole = Optional.of(Omission.SWITCH);
    }
    return new KeyMeaning(any, whole, quantity);
  }

  private static Optional<Omission> first(
      List<Map.Entry<Omission, Set<String>>> rules, List<String> words) {
    return rules.stream()
        .filter(rule -> words.stream().anyMatch(rule.getValue()::contains))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
