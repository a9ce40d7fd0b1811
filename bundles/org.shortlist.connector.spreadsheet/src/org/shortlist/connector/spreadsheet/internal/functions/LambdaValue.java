// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import org.apache.poi.ss.formula.eval.ValueEval;

/** What LAMBDA gives: a function as a value. */
public interface LambdaValue extends ValueEval {
  /**
   * Calls it.
   *
   * @param turn tells this call from others of the same formula, which draw other random numbers
   */
  ValueEval call(int turn, ValueEval... arguments) throws ErrorResult;
}
