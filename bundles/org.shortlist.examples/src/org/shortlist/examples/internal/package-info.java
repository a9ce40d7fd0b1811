// SPDX-License-Identifier: EPL-2.0
/**
 * What the example simulations share. They use only the exported API, as any third party's would.
 */
@NonNullByDefault
package org.shortlist.examples.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
