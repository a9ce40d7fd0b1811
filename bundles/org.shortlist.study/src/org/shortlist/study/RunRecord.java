// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Run;

/**
 * A run in the journal.
 *
 * @param number the number that the model was given
 * @param run its scenario and seed; {@code factor.levelAt(scenario.coded(row))} is a factor's level
 * @param outputs what the model answered, by name; empty if it failed
 * @param time how long it took; zero if not known, as in a batch
 * @param failure why it failed, if it did
 * @param folder its scratch folder, which is kept only after a failure
 */
public record RunRecord(
    int number,
    Run run,
    Map<String, Double> outputs,
    Duration time,
    Optional<String> failure,
    Path folder) {}
