// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

/**
 * A dynamic array formula, whose result takes as many cells as it needs.
 *
 * @param whole the unseen cell that calculates it
 * @param saved the cells that it took when it was saved
 * @param room the cells up to the first other one below it and to its right
 */
public record Spill(BookCell whole, Area saved, Area room) {}
