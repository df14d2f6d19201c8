package org.alight.navigation.geometry;

import org.alight.calibration.camera.Pixel;

/** One piece of ground in two pictures. */
public record Match(Pixel from, Pixel to) {}
