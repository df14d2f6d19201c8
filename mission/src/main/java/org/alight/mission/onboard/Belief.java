package org.alight.mission.onboard;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the lander believes of itself, in the site frame and SI units. It is another type than the true state. */
public record Belief(Vector3D position, Vector3D velocity, double mass) {}
