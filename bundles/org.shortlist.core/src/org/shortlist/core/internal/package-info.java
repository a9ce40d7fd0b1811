// SPDX-License-Identifier: EPL-2.0
/**
 * Shortlist in Eclipse without a user interface: the service, the connectors and the markers.
 * Parameters have no null default, because the platform's interfaces give them none.
 */
@NonNullByDefault({RETURN_TYPE, FIELD, TYPE_BOUND, TYPE_ARGUMENT})
package org.shortlist.core.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_ARGUMENT;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_BOUND;

import org.eclipse.jdt.annotation.NonNullByDefault;
