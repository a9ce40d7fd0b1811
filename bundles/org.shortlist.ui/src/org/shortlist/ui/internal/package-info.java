// SPDX-License-Identifier: EPL-2.0
/**
 * What the views, the commands and the study editor share. Parameters have no null default, because
 * the platform's interfaces give them none.
 */
@NonNullByDefault({RETURN_TYPE, FIELD, TYPE_BOUND, TYPE_ARGUMENT})
package org.shortlist.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_ARGUMENT;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_BOUND;

import org.eclipse.jdt.annotation.NonNullByDefault;
