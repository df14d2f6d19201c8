package org.alight.training.examples;

import org.alight.vision.crater.Crater;
import org.alight.vision.net.Facing;

/**
 * A labelled crater, in pixels.
 *
 * @param trusted false where the label is doubtful, so that the net is neither rewarded nor punished for finding it
 */
public record Mark(double x, double y, double diameter, boolean trusted) {

    Mark turned(Facing facing, int side) {
        Crater turned = facing.turn(new Crater(x, y, diameter, 1), side);
        return new Mark(turned.x(), turned.y(), diameter, trusted);
    }
}
