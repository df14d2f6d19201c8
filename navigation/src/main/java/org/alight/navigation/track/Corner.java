package org.alight.navigation.track;

import org.alight.calibration.camera.Pixel;

/**
 * A track's place in one frame.
 *
 * @param age the keyframes that it has passed
 * @param hasMoved whether it has been seen to move with the ground, and so is no part of the lander
 */
record Corner(int id, Pixel at, int age, boolean hasMoved) {}
