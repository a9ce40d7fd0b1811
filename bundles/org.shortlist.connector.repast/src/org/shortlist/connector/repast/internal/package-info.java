// SPDX-License-Identifier: EPL-2.0
/** Runs a model of Repast Simphony through Repast's own batch runner. */
@NonNullByDefault
package org.shortlist.connector.repast.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
