// SPDX-License-Identifier: EPL-2.0
/** Turns a study's settings and a run's levels into a folder and a command. */
@NonNullByDefault
package org.shortlist.connector.command.internal.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
