// SPDX-License-Identifier: EPL-2.0
/** What the command connector offers to other connectors: starting a program as it does. */
@NonNullByDefault
package org.shortlist.connector.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
