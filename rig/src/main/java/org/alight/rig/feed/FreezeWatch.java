package org.alight.rig.feed;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.rig.camera.Frame;
import org.alight.rig.fault.RigFault;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.time.WallClock;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Trips the stop switch if a live camera repeats one picture while the gantry moves. A driver that has lost its camera
 * may go on handing out its last buffer.
 */
public final class FreezeWatch implements AutoCloseable {
    private static final String FROZEN =
            "the camera's picture stays the same while the gantry moves; check the camera's cable, its"
                    + " lens cap, and that it is the one on the gantry. If it is over a second late, set camera.latency_s";
    private static final double TICK_S = 0.1;
    private static final double MOVED_MM = 2;
    /** Allowed on top of the known latency, for a movement to show. */
    private static final double GRACE_S = 1;

    private final StopSwitch closed = new StopSwitch();
    private final double grace;
    private Frame first;
    private Vector3D firstPlace;
    private double movedAt = Double.POSITIVE_INFINITY;

    FreezeWatch(Frame frame, Vector3D place, double latency) {
        first = frame;
        firstPlace = place;
        grace = latency + GRACE_S;
    }

    /** Watches until it is closed. {@code place} is the gantry's in millimetres, and is asked from another thread. */
    public static FreezeWatch start(Feed feed, Supplier<Vector3D> place, double latency, StopSwitch stop) {
        FreezeWatch watch = new FreezeWatch(feed.peek(), place.get(), latency);
        Thread thread = new Thread(() -> watch.run(feed, place, stop), "freeze-watch");
        thread.setDaemon(true);
        thread.start();
        return watch;
    }

    /** The same fault, for two pictures of the terrain from different places. */
    public static void requireChanged(GreyImage before, GreyImage after) {
        if (isSame(before, after)) {
            throw new RigFault(FROZEN);
        }
    }

    @Override
    public void close() {
        closed.trip("closed");
    }

    /** Goes by the frame's own time, so that a stream that merely stalls is left to its feed to report. */
    boolean isFrozen(Frame frame, Vector3D place, double now) {
        if (!isSame(frame.image(), first.image())) {
            first = frame;
            firstPlace = place;
            movedAt = Double.POSITIVE_INFINITY;
        } else if (place.distance(firstPlace) > MOVED_MM) {
            movedAt = Math.min(movedAt, now);
        }
        return frame.time() > movedAt + grace;
    }

    private void run(Feed feed, Supplier<Vector3D> place, StopSwitch stop) {
        try {
            while (!closed.await(TICK_S) && !stop.isTripped()) {
                if (isFrozen(feed.peek(), place.get(), WallClock.now())) {
                    stop.trip(FROZEN);
                }
            }
        } catch (RigFault | BadInputException fault) {
            stop.trip(String.valueOf(fault.getMessage()));
        }
    }

    private static boolean isSame(GreyImage one, GreyImage other) {
        return one.width() == other.width()
                && one.height() == other.height()
                && IntStream.range(0, one.height())
                        .allMatch(y -> IntStream.range(0, one.width()).allMatch(x -> one.at(x, y) == other.at(x, y)));
    }
}
