// SPDX-License-Identifier: EPL-2.0
/**
 * The search that all published methods share. A {@code MethodRecipe} names the parts in which they
 * differ.
 */
@NonNullByDefault
package org.shortlist.engine.internal.bifurcation;

import org.eclipse.jdt.annotation.NonNullByDefault;
