/**
 * Where a moving camera is, from an IMU, an altimeter, its own frames and a map: an error-state Kalman filter. Start at
 * {@link org.alight.navigation.filter.NavigationFilter}.
 */
package org.alight.navigation.filter;
