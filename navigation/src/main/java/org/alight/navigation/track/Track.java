package org.alight.navigation.track;

import org.alight.calibration.camera.Pixel;

/**
 * A point of the ground, followed from a keyframe to the newest frame. Pixels are those of {@link Tracker#camera}.
 *
 * @param id the same for as long as the point is followed, from keyframe to keyframe
 * @param keyframe the number of the frame in which it {@code was}, counted from 0
 */
public record Track(int id, int keyframe, Pixel was, Pixel is) {}
