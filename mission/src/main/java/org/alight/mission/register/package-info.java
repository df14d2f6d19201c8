/** Finds where a printed terrain lies on a gantry's bed, and how the camera is mounted, from the camera's own frames. {@link org.alight.mission.register.Registration} is the entry point. */
package org.alight.mission.register;
