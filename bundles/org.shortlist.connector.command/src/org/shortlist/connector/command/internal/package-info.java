// SPDX-License-Identifier: EPL-2.0
/**
 * The connector for models that are programs. Start at {@link
 * org.shortlist.connector.command.internal.CommandConnector}.
 */
@NonNullByDefault
package org.shortlist.connector.command.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
