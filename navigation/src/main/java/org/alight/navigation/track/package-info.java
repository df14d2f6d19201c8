/**
 * Follows points of the ground from frame to frame. Start at {@link org.alight.navigation.track.Tracker}.
 */
package org.alight.navigation.track;
