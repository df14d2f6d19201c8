/** Fits the hazard map's weights to outcomes. Start at {@link org.alight.benchmarks.ratings.RatingFit}. */
package org.alight.benchmarks.ratings;
