/** Simulated instruments other than the camera. Start at {@link org.alight.rig.sensor.Altimeter}. */
package org.alight.rig.sensor;
