// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.Serializable;

/**
 * Where an FMU keeps a variable.
 *
 * @param reference its value reference, whose 32 bits are unsigned
 * @param size its number of values; more than 1 for an array of FMI 3
 */
public record ValueSlot(int reference, ValueType type, int size) implements Serializable {}
