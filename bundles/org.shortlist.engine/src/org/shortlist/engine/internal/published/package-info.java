// SPDX-License-Identifier: EPL-2.0
/** The published methods: their tests, and the recipes that put them on the bifurcation core. */
@NonNullByDefault
package org.shortlist.engine.internal.published;

import org.eclipse.jdt.annotation.NonNullByDefault;
