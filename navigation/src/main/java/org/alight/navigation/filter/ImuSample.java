package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An IMU's means over the interval that ends at {@code time}, on the platform's axes.
 *
 * @param acceleration m/s² without gravity, as accelerometers feel it
 * @param rate rad/s against the site frame
 */
public record ImuSample(double time, Vector3D acceleration, Vector3D rate) {}
