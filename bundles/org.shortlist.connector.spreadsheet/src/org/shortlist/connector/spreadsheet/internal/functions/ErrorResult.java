// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import org.apache.poi.ss.formula.eval.ErrorEval;

/** Ends a function with an error value. Models raise these by the million, so it has no trace. */
public final class ErrorResult extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient ErrorEval error;

  ErrorResult(ErrorEval error) {
    super(null, null, false, false);
    this.error = error;
  }

  public ErrorEval error() {
    return error;
  }

  /** Ends the function with an error value unless a condition holds. */
  static void require(boolean condition, ErrorEval error) throws ErrorResult {
    if (!condition) {
      throw new ErrorResult(error);
    }
  }
}
