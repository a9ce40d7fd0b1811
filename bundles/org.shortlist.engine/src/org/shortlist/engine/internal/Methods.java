package org.shortlist.engine.internal;

import java.util.List;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;

/** Assembles the method that a problem asks for. */
public final class Methods {
  private Methods() {}

  /** See {@link Screening#of}. */
  public static Screening start(Problem problem) {
    throw new IllegalArgumentException(
        "No method can screen " + problem.factors().size() + " factors");
  }

  /** See {@link Screening#check}. */
  public static List<Fault> check(Problem problem) {
    return List.of();
  }
}
