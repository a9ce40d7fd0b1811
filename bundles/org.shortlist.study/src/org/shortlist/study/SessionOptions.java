// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/** How to run a study, as far as its file does not say. Immutable. */
public final class SessionOptions {
  /** One worker, the study's own seed, and the output folder {@code NAME.out} beside the study. */
  public static final SessionOptions DEFAULT =
      new SessionOptions(Optional.empty(), 1, OptionalLong.empty(), false, false);

  private final Optional<Path> outputFolder;
  private final int jobs;
  private final OptionalLong seed;
  private final boolean keepRuns;
  private final boolean findCulprits;

  private SessionOptions(
      Optional<Path> outputFolder,
      int jobs,
      OptionalLong seed,
      boolean keepRuns,
      boolean findCulprits) {
    this.outputFolder = outputFolder;
    this.jobs = jobs;
    this.seed = seed;
    this.keepRuns = keepRuns;
    this.findCulprits = findCulprits;
  }

  /** The folder for the journal and the result, if it is not the usual one. */
  public Optional<Path> outputFolder() {
    return outputFolder;
  }

  /** How many runs may be made at once. It never changes a verdict or an estimate. */
  public int jobs() {
    return jobs;
  }

  /** A seed that replaces the study's. */
  public OptionalLong seed() {
    return seed;
  }

  /**
   * Whether the user vouches that the latest change of the model's files or settings cannot affect
   * its outputs, so that the runs from before it count. The journal remembers this. It never covers
   * an earlier change, nor one made after the session's first work.
   */
  public boolean keepRuns() {
    return keepRuns;
  }

  /**
   * Whether work that comes upon a failed run finds the {@linkplain Progress#culprits levels that
   * cause it}, whatever that costs. Otherwise it does so only while it is cheap.
   *
   * @since 1.1
   */
  public boolean findCulprits() {
    return findCulprits;
  }

  /** Sets {@link #outputFolder()}. */
  public SessionOptions withOutputFolder(Path value) {
    return new SessionOptions(Optional.of(value), jobs, seed, keepRuns, findCulprits);
  }

  /** Sets {@link #jobs()}, to 1 or more. */
  public SessionOptions withJobs(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("jobs must be 1 or more, not " + value);
    }
    return new SessionOptions(outputFolder, value, seed, keepRuns, findCulprits);
  }

  /** Sets {@link #seed()}. */
  public SessionOptions withSeed(long value) {
    return new SessionOptions(outputFolder, jobs, OptionalLong.of(value), keepRuns, findCulprits);
  }

  /** Sets {@link #keepRuns()}. */
  public SessionOptions withKeepRuns(boolean value) {
    return new SessionOptions(outputFolder, jobs, seed, value, findCulprits);
  }

  /**
   * Sets {@link #findCulprits()}.
   *
   * @since 1.1
   */
  public SessionOptions withFindCulprits(boolean value) {
    return new SessionOptions(outputFolder, jobs, seed, keepRuns, value);
  }
}
