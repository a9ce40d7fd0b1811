// SPDX-License-Identifier: EPL-2.0
/** The Monte Carlo laboratory: models with known effects, and many screenings of each. */
@NonNullByDefault
package org.shortlist.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
