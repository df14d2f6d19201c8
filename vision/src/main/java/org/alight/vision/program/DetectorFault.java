package org.alight.vision.program;

/** A detector's program died, hung or answered nonsense. It is no fault of one image or run, and ends the work. */
public final class DetectorFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    DetectorFault(String message) {
        super(message);
    }
}
