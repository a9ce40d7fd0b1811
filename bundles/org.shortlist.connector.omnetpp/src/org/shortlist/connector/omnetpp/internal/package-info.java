// SPDX-License-Identifier: EPL-2.0
/** Runs a simulation of OMNeT++ 6 under Cmdenv. */
@NonNullByDefault
package org.shortlist.connector.omnetpp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
