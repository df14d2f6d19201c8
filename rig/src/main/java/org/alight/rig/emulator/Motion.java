package org.alight.rig.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A planner queue and the carriage that follows it, within each axis's speed and acceleration. */
final class Motion {
    static final int BLOCKS = 15;

    private final Eeprom settings;
    private final List<Block> blocks = new ArrayList<>();
    private Vector3D position = Vector3D.ZERO;
    private double speed;

    /** {@code entrySpeed} is the most that the corner at its start allows. */
    private record Block(Vector3D end, Vector3D direction, double speed, double acceleration, double entrySpeed) {}

    Motion(Eeprom settings) {
        this.settings = settings;
    }

    Vector3D position() {
        return settings.inWholeSteps(position);
    }

    /** Where the queue ends. */
    Vector3D end() {
        return blocks.isEmpty() ? position() : blocks.get(blocks.size() - 1).end();
    }

    double speed() {
        return speed;
    }

    int queued() {
        return blocks.size();
    }

    /** Stops dead, and forgets the queue. */
    void clear() {
        blocks.clear();
        speed = 0;
    }

    /** At rest, takes a new reading for where it is. */
    void renumber(Vector3D reading) {
        position = reading;
    }

    void add(Vector3D target, double feed) {
        Vector3D end = settings.inWholeSteps(target);
        if (end.distance(end()) == 0) {
            return;
        }
        Vector3D direction = end.subtract(end()).normalize();
        double top = Math.min(feed, along(direction, settings.axes(110)) / 60);
        double acceleration = along(direction, settings.axes(120));
        double entry = 0;
        if (!blocks.isEmpty()) {
            // The corner is taken as an arc that passes within $11 of it: v² = a·δ·s/(1 − s), s = sin(θ/2).
            Block before = blocks.get(blocks.size() - 1);
            double sine = Math.sqrt(Math.max(0, (1 + before.direction().dotProduct(direction)) / 2));
            double corner = Math.sqrt(acceleration * settings.get(11) * sine / Math.max(1e-12, 1 - sine));
            entry = Math.min(corner, Math.min(top, before.speed()));
        }
        blocks.add(new Block(end, direction, top, acceleration, entry));
    }

    /** Moves for a time that is short beside a block. */
    void advance(double seconds, boolean isBraking) {
        if (blocks.isEmpty()) {
            return;
        }
        Block block = blocks.get(0);
        double change = block.acceleration() * seconds;
        double stoppable = Math.sqrt(exitSpeedSquared() + 2 * block.acceleration() * position.distance(block.end()));
        speed = isBraking ? Math.max(0, speed - change) : Math.min(speed + change, Math.min(block.speed(), stoppable));
        double left = speed * seconds;
        while (!blocks.isEmpty() && left >= position.distance(blocks.get(0).end())) {
            left -= position.distance(blocks.get(0).end());
            position = blocks.remove(0).end();
        }
        if (blocks.isEmpty()) {
            speed = 0;
        } else {
            position = position.add(left, blocks.get(0).end().subtract(position).normalize());
        }
    }

    /** The fastest that the first block may end, with the machine at rest by the end of the last. */
    private double exitSpeedSquared() {
        double squared = 0;
        for (int i = blocks.size() - 1; i > 0; i--) {
            Block block = blocks.get(i);
            double length = block.end().distance(blocks.get(i - 1).end());
            squared = Math.min(block.entrySpeed() * block.entrySpeed(), squared + 2 * block.acceleration() * length);
        }
        return squared;
    }

    private static double along(Vector3D direction, Vector3D limits) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> limits.toArray()[axis] / Math.abs(direction.toArray()[axis]))
                .min()
                .orElseThrow();
    }
}
