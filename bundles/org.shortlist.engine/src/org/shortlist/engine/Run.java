package org.shortlist.engine;

/**
 * One execution of the model. Equal runs give equal outputs, so each is paid for once.
 *
 * @param scenario the factors' levels
 * @param seed from 1 to 2^31 - 1
 */
public record Run(Scenario scenario, int seed) {}
