// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * A method and its settings: the {@code [method]} table of a study. Immutable: each {@code with}
 * method returns a copy. An option left empty takes the method's own default. Any value can be set,
 * and {@link Screening#check} judges it against the ranges given here. Instances compare by
 * identity.
 */
public final class MethodOptions {
  private final Method method;
  private double alpha = 0.05;
  private double power = 0.90;
  private Optional<Boolean> mirror = Optional.empty();
  private OptionalInt initialReplications = OptionalInt.empty();
  private int levels = 2;
  private OptionalInt top = OptionalInt.empty();
  private boolean halving;
  private OptionalInt batchSize = OptionalInt.empty();
  private boolean familywise;
  private boolean settle;
  private boolean signsAreHints;

  private MethodOptions(Method method) {
    this.method = method;
  }

  /** A method with its defaults. */
  public static MethodOptions of(Method method) {
    return new MethodOptions(method);
  }

  /** The method asked for. */
  public Method method() {
    return method;
  }

  /**
   * α: the chance allowed of calling an unimportant factor important, from 0.000001 to below 0.5;
   * 0.05 by default.
   */
  public double alpha() {
    return alpha;
  }

  /**
   * γ: the chance required of finding an effect of {@code mustFind}, from above 0.5 to 0.999999;
   * 0.90 by default. {@code csb}, {@code csb-x} and {@code msb} keep it at each step, {@code
   * certified} and {@code robust} over the whole search.
   */
  public double power() {
    return power;
  }

  /**
   * Whether each scenario is also run reversed, which removes two-factor interactions. By default
   * it is, except with {@code csb} and {@code cheng}.
   */
  public Optional<Boolean> mirror() {
    return mirror;
  }

  /**
   * N0: the replications of a scenario before its first test, from 2 to 100,000. The default is 5,
   * or 2 for {@code cheng}; {@code sb} and {@code certified} have none.
   */
  public OptionalInt initialReplications() {
    return initialReplications;
  }

  /**
   * 2 (the default) keeps the other factors at their opposite level, 3 at their centre. Only {@code
   * csb}, {@code csb-x} and {@code msb} take 3.
   */
  public int levels() {
    return levels;
  }

  /**
   * How many of the largest effects to find before stopping; at least 1. Only for the published
   * methods.
   */
  public OptionalInt top() {
    return top;
  }

  /** Whether groups split in the middle rather than at a power of two. */
  public boolean halving() {
    return halving;
  }

  /**
   * The most runs that {@code certified} or {@code robust} plans at once, from 2 to 10,000, for
   * parallel and batch work. Some steps need four, whatever it is.
   */
  public OptionalInt batchSize() {
    return batchSize;
  }

  /**
   * Whether the error rates bound the chance of any error at all, not of each factor's. Only for
   * {@code certified} and {@code robust}.
   */
  public boolean familywise() {
    return familywise;
  }

  /**
   * Whether a method that may finish with borderline factors goes on until none is left; false by
   * default.
   *
   * @since 1.1
   */
  public boolean settle() {
    return settle;
  }

  /**
   * Whether {@link Method#AUTO} takes the signs as mere hints, and so chooses a method whose
   * verdicts do not rest on them. False by default, and true in a study of format 2.
   *
   * @since 1.1
   */
  public boolean signsAreHints() {
    return signsAreHints;
  }

  /** Sets {@link #method()} and keeps the rest. */
  public MethodOptions withMethod(Method value) {
    MethodOptions copy = new MethodOptions(value);
    copy.alpha = alpha;
    copy.power = power;
    copy.mirror = mirror;
    copy.initialReplications = initialReplications;
    copy.levels = levels;
    copy.top = top;
    copy.halving = halving;
    copy.batchSize = batchSize;
    copy.familywise = familywise;
    copy.settle = settle;
    copy.signsAreHints = signsAreHints;
    return copy;
  }

  /** Sets {@link #alpha()}. */
  public MethodOptions withAlpha(double value) {
    return with(copy -> copy.alpha = value);
  }

  /** Sets {@link #power()}. */
  public MethodOptions withPower(double value) {
    return with(copy -> copy.power = value);
  }

  /** Sets {@link #mirror()}. */
  public MethodOptions withMirror(boolean value) {
    return with(copy -> copy.mirror = Optional.of(value));
  }

  /** Sets {@link #initialReplications()}. */
  public MethodOptions withInitialReplications(int value) {
    return with(copy -> copy.initialReplications = OptionalInt.of(value));
  }

  /** Sets {@link #levels()}. */
  public MethodOptions withLevels(int value) {
    return with(copy -> copy.levels = value);
  }

  /** Sets {@link #top()}. */
  public MethodOptions withTop(int value) {
    return with(copy -> copy.top = OptionalInt.of(value));
  }

  /** Sets {@link #halving()}. */
  public MethodOptions withHalving(boolean value) {
    return with(copy -> copy.halving = value);
  }

  /** Sets {@link #batchSize()}. */
  public MethodOptions withBatchSize(int value) {
    return with(copy -> copy.batchSize = OptionalInt.of(value));
  }

  /** Sets {@link #familywise()}. */
  public MethodOptions withFamilywise(boolean value) {
    return with(copy -> copy.familywise = value);
  }

  /**
   * Sets {@link #settle()}.
   *
   * @since 1.1
   */
  public MethodOptions withSettle(boolean value) {
    return with(copy -> copy.settle = value);
  }

  /**
   * Sets {@link #signsAreHints()}.
   *
   * @since 1.1
   */
  public MethodOptions withSignsAreHints(boolean value) {
    return with(copy -> copy.signsAreHints = value);
  }

  private MethodOptions with(Consumer<MethodOptions> change) {
    MethodOptions copy = withMethod(method);
    change.accept(copy);
    return copy;
  }
}
