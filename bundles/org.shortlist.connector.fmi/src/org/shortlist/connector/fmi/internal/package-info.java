// SPDX-License-Identifier: EPL-2.0
/** Runs a Functional Mock-up Unit of FMI 2 or 3 as a co-simulation. */
@NonNullByDefault
package org.shortlist.connector.fmi.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
