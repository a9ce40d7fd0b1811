/**
 * The interface between Shortlist and a model. Start at {@link
 * org.shortlist.engine.connector.Connector}.
 */
@NonNullByDefault
package org.shortlist.engine.connector;

import org.eclipse.jdt.annotation.NonNullByDefault;
