package org.shortlist.engine.connector;

/** An open model. One thread uses it at a time, and interrupts it to cancel. */
public sealed interface Model extends AutoCloseable permits RunModel, BatchModel {
  /** Frees whatever the model holds, and ends any process that it started. */
  @Override
  default void close() {}
}
