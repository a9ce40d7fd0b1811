// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

/**
 * An open model. Clients implement one of its two kinds. One thread uses it at a time, though not
 * always the same one, and is interrupted to cancel.
 */
public sealed interface Model extends AutoCloseable permits RunModel, BatchModel {
  /** Frees whatever the model holds, and ends any process that it started. */
  @Override
  default void close() {}
}
