// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.engine.Fault;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.text.internal.Figures;

/** Counts a mistake once, however many rows of a table repeat it. */
public final class FaultCauses {
  /** Fewer rows than this are easier to mend one by one. */
  private static final int LEAST_ROWS = 4;

  /** What differs between rows, apart from the factor's name: quotations, numbers and names. */
  private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|\\S*[\\d_]\\S*");

  private FaultCauses() {}

  /** The faults in their order, with the first of each repeated kind standing for all. */
  public static List<Fault> fold(List<Fault> faults) {
    Map<List<Object>, List<Fault>> kinds =
        faults.stream().collect(Collectors.groupingBy(FaultCauses::kind));
    List<Fault> folded = new ArrayList<>();
    for (Fault fault : faults) {
      List<Fault> alike = kinds.getOrDefault(kind(fault), List.of());
      if (alike.size() < LEAST_ROWS || !fault.key().isEmpty() || fault.line() == 0) {
        folded.add(fault);
      } else if (fault == alike.get(0)) {
        folded.add(standingFor(fault, alike));
      }
    }
    return folded;
  }

  private static List<Object> kind(Fault fault) {
    String words = fault.message() + " " + fault.remedy();
    if (!fault.factor().isEmpty()) {
      words = words.replaceAll("(?<!\\w)" + Pattern.quote(fault.factor()) + "(?!\\w)", "0");
    }
    return List.of(
        fault.isError(),
        fault.file(),
        fault.key(),
        fault.line() == 0,
        PARTICULARS.matcher(words).replaceAll(""));
  }

  private static Fault standingFor(Fault first, List<Fault> alike) {
    List<String> rows =
        alike.stream().skip(1).map(fault -> Integer.toString(fault.line())).toList();
    String remedy =
        (StudyMessages.get(
                "faultCauses.sameForRows", first.remedy(), Figures.some(rows, LEAST_ROWS)))
            .strip();
    Fault fault = Fault.atFactor(first.factor(), first.message(), remedy);
    Fault placed = first.file().map(file -> fault.placed(file, first.line())).orElse(fault);
    return first.isError() ? placed : placed.asWarning();
  }
}
