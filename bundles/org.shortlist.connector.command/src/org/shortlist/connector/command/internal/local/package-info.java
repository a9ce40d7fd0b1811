// SPDX-License-Identifier: EPL-2.0
/** Runs a model on this machine. */
@NonNullByDefault
package org.shortlist.connector.command.internal.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
