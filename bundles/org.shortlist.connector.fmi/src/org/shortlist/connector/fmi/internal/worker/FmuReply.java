// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A worker's answer to its setup or to a job.
 *
 * @param failure what went wrong, for the user, after which the worker exits; else empty
 */
public record FmuReply(Map<String, Double> outputs, List<String> warnings, String failure)
    implements Serializable {
  static FmuReply failed(String message) {
    return new FmuReply(Map.of(), List.of(), message);
  }
}
