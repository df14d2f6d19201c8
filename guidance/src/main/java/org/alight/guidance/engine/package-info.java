/** What a real engine makes of its commands: rate limits, lag and restarts. Start at {@link Actuator}. */
package org.alight.guidance.engine;
