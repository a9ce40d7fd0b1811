// SPDX-License-Identifier: EPL-2.0
/**
 * Tests for connector authors. Extend {@link org.shortlist.connector.testkit.ConnectorContract}.
 */
@NonNullByDefault
package org.shortlist.connector.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
