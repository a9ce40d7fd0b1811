// SPDX-License-Identifier: EPL-2.0
/** Texts with places for a run's values: Shortlist's own templates, and PEST's. */
@NonNullByDefault
package org.shortlist.connector.command.internal.template;

import org.eclipse.jdt.annotation.NonNullByDefault;
