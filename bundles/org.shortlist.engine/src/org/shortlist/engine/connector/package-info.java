// SPDX-License-Identifier: EPL-2.0
/**
 * The interface between Shortlist and a model. Start at {@link
 * org.shortlist.engine.connector.Connector}.
 *
 * <p>Clients implement {@code Connector}, one of {@code RunModel} and {@code BatchModel}, and
 * perhaps {@code Proposer}. Shortlist calls those, and supplies the rest. No argument or result is
 * ever null. Every message is shown to a modeller, so write it as a plain sentence.
 */
@NonNullByDefault
package org.shortlist.engine.connector;

import org.eclipse.jdt.annotation.NonNullByDefault;
