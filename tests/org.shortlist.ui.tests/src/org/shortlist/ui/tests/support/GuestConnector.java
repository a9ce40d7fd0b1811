// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import java.util.concurrent.atomic.AtomicInteger;

/** The connector of a plug-in that a test installs. It counts how often it is created. */
public final class GuestConnector extends LinearConnector {
  public static final AtomicInteger CREATED = new AtomicInteger();

  public GuestConnector() {
    CREATED.incrementAndGet();
  }

  @Override
  public String id() {
    return "guest";
  }
}
