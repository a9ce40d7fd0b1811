// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.Serializable;

/**
 * What a worker is told once.
 *
 * @param version 2 or 3
 * @param library the shared library's path
 * @param resources the path of the folder {@code resources}
 * @param tolerance 0 for the FMU's own
 * @param stepTimeout the seconds that one step, or the start of a run, may take
 */
public record FmuSetup(
    int version,
    String library,
    String resources,
    String token,
    double start,
    double stop,
    double step,
    double tolerance,
    double stepTimeout)
    implements Serializable {}
