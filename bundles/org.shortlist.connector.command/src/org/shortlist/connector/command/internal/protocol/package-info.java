// SPDX-License-Identifier: EPL-2.0
/** What a model is told and how its answer is read, wherever it runs. */
@NonNullByDefault
package org.shortlist.connector.command.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
