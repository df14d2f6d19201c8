package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The motion of the platform that carries the IMU, the camera and the altimeter, in the site frame and SI units.
 *
 * @param attitude turns the platform's axes into the site's; they are the camera's (x right, y down, z along its sight)
 *     but for the error of its mount
 */
public record Kinematics(double time, Vector3D position, Vector3D velocity, Rotation attitude) {}
