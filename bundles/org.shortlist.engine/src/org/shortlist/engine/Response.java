package org.shortlist.engine;

/**
 * An output of the model, and how large an effect on it must be to matter. Thresholds are
 * magnitudes of the change from low to high, in the response's units.
 *
 * @param name the name by which the model reports it
 * @param ignoreBelow Δ0: an effect no larger than this is unimportant
 * @param mustFind Δ1: an effect this large must be found; at least {@code ignoreBelow}
 */
public record Response(String name, double ignoreBelow, double mustFind) {
  /**
   * Two zeros mean no thresholds, which only {@code sb} and {@code replicated-sb} accept. The other
   * methods need Δ0 &lt; Δ1.
   *
   * @throws IllegalArgumentException unless 0 ≤ Δ0 ≤ Δ1 and both are finite
   */
  public Response {
    if (!(ignoreBelow >= 0 && mustFind >= ignoreBelow && Double.isFinite(mustFind))) {
      throw new IllegalArgumentException(
          "The thresholds of "
              + name
              + " must be finite with 0 <= ignoreBelow <= mustFind, but are "
              + ignoreBelow
              + " and "
              + mustFind);
    }
  }

  /**
   * A response whose effects must be found from twice the size that may be ignored.
   *
   * @throws IllegalArgumentException if {@code ignoreBelow} is negative or not finite
   */
  public static Response of(String name, double ignoreBelow) {
    return new Response(name, ignoreBelow, 2 * ignoreBelow);
  }

  /** Whether thresholds were given. Without them, every effect above zero counts. */
  public boolean hasThresholds() {
    return mustFind > 0;
  }
}
