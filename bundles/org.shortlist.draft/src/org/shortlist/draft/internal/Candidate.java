// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.Optional;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;

/** A number of an input file that may become a factor, and what the user has chosen for it. */
public final class Candidate {
  private static final int LONGEST_DESCRIPTION = 120;

  private final InputFile file;
  private final InputNumber number;
  private final String name;
  private final ParameterJudge judge;
  private Optional<Omission> omission;
  private boolean ticked;
  private LevelSpread spread = LevelSpread.USUAL;

  Candidate(InputFile file, InputNumber number, String name, ParameterJudge judge) {
    this.file = file;
    this.number = number;
    this.name = name;
    this.judge = judge;
    omission = judge.judge(number);
    if (omission.isEmpty()
        && number.width() > 0
        && FieldLevels.fitted(wanted(), base(), number.width()).isEmpty()) {
      omission = Optional.of(Omission.NARROW);
    }
    ticked = omission.isEmpty();
  }

  public InputFile file() {
    return file;
  }

  public InputNumber number() {
    return number;
  }

  public String name() {
    return name;
  }

  /** Why it was not proposed; empty if it was. */
  public Optional<Omission> omission() {
    return omission;
  }

  void omit(Omission why) {
    omission = Optional.of(why);
    ticked = false;
  }

  /** Whether it is to be a factor. */
  public boolean isTicked() {
    return ticked;
  }

  public void tick(boolean value) {
    ticked = value;
  }

  public LevelSpread spread() {
    return spread;
  }

  public void spread(LevelSpread value) {
    spread = value;
  }

  /** Whether each run's seed takes its place. */
  public boolean isSeed() {
    return !ticked && omission.equals(Optional.of(Omission.SEED));
  }

  /** Whether its levels are rounded, since the model may read it as an integer. */
  public boolean hasWholeLevels() {
    return judge.needsWholeLevels(number);
  }

  /** Its value as a factor table can hold it. */
  public Level base() {
    boolean usual =
        new Level(number.text()).isNumber()
            && Character.isDigit(number.text().charAt(number.text().length() - 1))
            && !number.text().matches("\\+.*|-?(\\.|0\\d).*");
    return new Level(usual ? number.text() : LevelSpread.spell(number.value(), number.decimal()));
  }

  /** Its unit; empty if the file gives none. */
  public String unit() {
    String unit =
        number.unit().isEmpty() ? FactorNames.unit(number.place().list().word()) : number.unit();
    return ForeignText.isReadable(unit) ? unit : "";
  }

  private Factor wanted() {
    return spread.around(name, base(), hasWholeLevels(), judge.ceiling(number));
  }

  /** The factor that it would be. */
  public Factor factor() {
    String remark =
        number.place().remark().replaceAll("\\s+", " ").replaceFirst("^[^\\p{L}\\p{N}(]+", "");
    remark = ForeignText.isReadable(remark) ? remark : "";
    Factor wanted = wanted();
    return FieldLevels.fitted(wanted, base(), number.width())
        .orElse(wanted)
        .withAttribute("unit", unit())
        .withAttribute(
            "description",
            remark.substring(0, Math.min(remark.length(), LONGEST_DESCRIPTION)).strip());
  }
}
