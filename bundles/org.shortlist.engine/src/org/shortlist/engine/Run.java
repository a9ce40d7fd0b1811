// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

/**
 * One execution of the model. Equal runs give equal outputs, so each is paid for once. Runs come
 * from {@link Screening#needed} and {@link Problem#run}.
 *
 * @param scenario the factors' levels
 * @param seed from 1 to 2^31 - 1; a random model must draw all its random numbers from it
 */
public record Run(Scenario scenario, int seed) {}
