/** Least-fuel paths whose thrust is continuous, for slow engines and round bodies. Start at {@link SmoothPlanner}. */
package org.alight.guidance.smooth;
