// SPDX-License-Identifier: EPL-2.0
/** Starts, watches and ends processes, with bounded memory and disk. */
@NonNullByDefault
package org.shortlist.connector.command.internal.process;

import org.eclipse.jdt.annotation.NonNullByDefault;
