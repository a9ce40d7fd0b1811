// SPDX-License-Identifier: EPL-2.0
/**
 * The parts that the views and the editor are made of. Tables and pictures are prepared in the
 * background, so that the user interface never waits.
 */
@NonNullByDefault({RETURN_TYPE, FIELD, TYPE_BOUND, TYPE_ARGUMENT})
package org.shortlist.ui.internal.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_ARGUMENT;
import static org.eclipse.jdt.annotation.DefaultLocation.TYPE_BOUND;

import org.eclipse.jdt.annotation.NonNullByDefault;
