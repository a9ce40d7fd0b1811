// SPDX-License-Identifier: EPL-2.0
/**
 * What each method is, for those who choose, check, describe or forecast one. A method describes
 * itself in a {@link org.shortlist.engine.internal.method.MethodDescriptor}, and {@link
 * org.shortlist.engine.internal.method.Methods} registers it.
 */
@NonNullByDefault
package org.shortlist.engine.internal.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
