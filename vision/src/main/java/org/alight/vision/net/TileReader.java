package org.alight.vision.net;

import java.util.ArrayList;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;

/** Shows the net one tile of a level, and reads its maps as votes. */
record TileReader(Network network, int views) {
    /** The least score that is worth a vote. */
    static final double WEAKEST = 0.02;

    private static final double WEAKEST_LOGIT = Math.log(WEAKEST / (1 - WEAKEST));

    List<Vote> look(Level level, Span columns, Span rows) {
        GreyImage tile = level.image().crop(columns.start(), rows.start(), columns.length(), rows.length());
        int width = NetFormat.padded(tile.width());
        int height = NetFormat.padded(tile.height());
        float[] normalised = NetFormat.normalise(tile);
        if (isBlank(normalised)) {
            return List.of();
        }
        float[] input = new float[width * height];
        for (int y = 0; y < tile.height(); y++) {
            System.arraycopy(normalised, y * tile.width(), input, y * width, tile.width());
        }
        float[] maps = maps(input, width, height);
        int across = width / NetFormat.CELL;
        int cells = maps.length / NetFormat.CHANNELS;
        List<Vote> votes = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            double logit = maps[NetFormat.LOGIT * cells + cell];
            int row = cell / across;
            double x = (cell % across + 0.5) * NetFormat.CELL;
            double y = (row + 0.5) * NetFormat.CELL;
            if (logit >= WEAKEST_LOGIT && columns.owns(x) && rows.owns(y) && tile.isKnown(x, y)) {
                Crater crater = new Crater(
                        level.shrink()
                                * (columns.start() + x + NetFormat.CELL * maps[NetFormat.OFFSET_X * cells + cell]),
                        level.shrink() * (rows.start() + y + NetFormat.CELL * maps[NetFormat.OFFSET_Y * cells + cell]),
                        level.shrink()
                                * NetFormat.UNIT_DIAMETER
                                * Math.exp(maps[NetFormat.LOG_DIAMETER * cells + cell]),
                        1 / (1 + Math.exp(-logit)));
                if (crater.diameter() >= 1 && level.competence(crater.diameter()) > 0) {
                    votes.add(new Vote(crater, level));
                }
            }
        }
        return votes;
    }

    private float[] maps(float[] input, int width, int height) {
        Facing facing = network.facing(input, width, height);
        float[] maps = Mirror.average(
                network,
                facing.turn(input, width, height),
                facing.transposes() ? height : width,
                facing.transposes() ? width : height,
                Math.min(views, network.mostViews()));
        return facing.turnBack(maps, width / NetFormat.CELL, height / NetFormat.CELL);
    }

    private static boolean isBlank(float[] normalised) {
        for (float pixel : normalised) {
            if (pixel != 0) {
                return false;
            }
        }
        return true;
    }
}
