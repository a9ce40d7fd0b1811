// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

/** A model could not start, or a run gave no usable answer. The message is for the user. */
public final class ModelException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Says what happened and, where known, what to do. */
  public ModelException(String message) {
    super(message);
  }

  /** Says what happened, and keeps the cause. */
  public ModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
