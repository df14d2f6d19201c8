/**
 * Another program as the crater detector, asked in lines of JSON. Start at {@link
 * org.alight.vision.program.ProgramDetector}.
 */
package org.alight.vision.program;
