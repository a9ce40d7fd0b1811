// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.accounts.Certificate;

/**
 * The verdicts for one response. Each needs the proof of its accounts, which bounds the error
 * rates. It also needs the forecast's consent, and is taken back if later runs contradict it. That
 * only makes errors rarer: the accounts alone would clear even a huge effect on four unlucky coins.
 */
final class Verdicts {
  private final Verdict[] verdicts;

  Verdicts(int factors) {
    verdicts = new Verdict[factors];
    Arrays.fill(verdicts, Verdict.UNDECIDED);
  }

  /**
   * Gives and takes back verdicts.
   *
   * @param margin by how much an estimate must be on a verdict's side of the other's threshold
   */
  void review(
      Certificate proof, double[] estimates, double ignoreBelow, double mustFind, double margin) {
    for (int place = 0; place < verdicts.length; place++) {
      double size = Math.abs(estimates[place]);
      if (verdicts[place] == Verdict.IMPORTANT && size < ignoreBelow
          || verdicts[place] == Verdict.UNIMPORTANT && size > mustFind) {
        verdicts[place] = Verdict.UNDECIDED;
      }
      if (verdicts[place] == Verdict.UNDECIDED) {
        if (proof.provesImportant(place) && size > ignoreBelow + margin) {
          verdicts[place] = Verdict.IMPORTANT;
        } else if (proof.provesUnimportant(place) && size < mustFind - margin) {
          verdicts[place] = Verdict.UNIMPORTANT;
        }
      }
    }
  }

  Verdict of(int place) {
    return verdicts[place];
  }

  int[] undecided() {
    return IntStream.range(0, verdicts.length).filter(i -> of(i) == Verdict.UNDECIDED).toArray();
  }
}
