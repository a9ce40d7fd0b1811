// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.EngineMessages;

/**
 * Gathers the factors for a {@link Proposer} whose model gives each input a usual value, but no
 * range. None gets a sign.
 *
 * @since 1.1
 */
public final class DraftFactors {

  /** Models write such numbers for "no limit". */
  private static final double HUGE = 1e30;

  private final List<Factor> factors = new ArrayList<>();
  private final List<Proposer.LeftOut> leftOut = new ArrayList<>();

  private final DraftOptions options;

  /** Starts with none. */
  public DraftFactors(DraftOptions options) {
    this.options = options;
  }

  /**
   * A factor around a usual number, which becomes its base.
   *
   * @param usual spelled as an integer if the model takes only integers
   * @param least the least that the model takes, or negative infinity
   * @param greatest the greatest that it takes, or infinity
   */
  public Factor around(String name, Level usual, double least, double greatest) {
    double value = usual.number();
    double[] levels = options.levels(value, usual.isInteger());
    double low = Math.min(value, Math.max(value == 0 && greatest <= 0 ? -1 : levels[0], least));
    double high = Math.max(value, Math.min(levels[1], greatest));
    Factor factor =
        usual.isInteger()
            ? Factor.of(name, Level.of((long) low), Level.of((long) high))
            : options.scaled(Factor.of(name, low, high));
    // At an end of the range, a base would be no centre.
    return (low < value && value < high ? factor.withBase(usual) : factor).withSign(Sign.UNKNOWN);
  }

  /**
   * Proposes a factor from {@link #around}, or leaves it out if its usual value suggests no range.
   */
  public void add(Factor factor, Level usual) {
    double size = Math.abs(usual.number());
    if (size == 0) {
      leaveOut(factor, EngineMessages.get("draftFactors.leftOut.zero"));
    } else if (size >= HUGE) {
      leaveOut(factor, EngineMessages.get("draftFactors.leftOut.huge"));
    } else if (usual.isInteger() && size == 1) {
      leaveOut(factor, EngineMessages.get("draftFactors.leftOut.switch"));
    } else if (factor.isDummy()) {
      leaveOut(factor, EngineMessages.get("draftFactors.leftOut.fixed"));
    } else {
      factors.add(factor);
    }
  }

  /** Leaves out a factor, for a {@linkplain Proposer.LeftOut#reason reason}. */
  public void leaveOut(Factor factor, String reason) {
    leftOut.add(new Proposer.LeftOut(factor.withSign(Sign.UNKNOWN), reason));
  }

  /** The draft of a study with these factors. A note on their ranges comes before the others. */
  public Proposer.Proposal proposal(
      Map<String, Object> settings,
      String response,
      Map<String, Object> read,
      boolean random,
      List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    all.add(0, EngineMessages.get("draftFactors.guessedRanges"));
    return new Proposer.Proposal(
        new Settings(settings),
        Map.of(response, new Settings(read)),
        random,
        List.copyOf(factors),
        all,
        List.copyOf(leftOut));
  }

  /** A file as a study in a folder names it: by a relative path with slashes, where one exists. */
  public static String pathFrom(Path studyFolder, Path file) {
    Path from = studyFolder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return path.toString().isEmpty()
        ? "."
        : path.toString().replace(to.getFileSystem().getSeparator(), "/");
  }
}
