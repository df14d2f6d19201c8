package org.alight.navigation.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.alight.vision.crater.Crater;

/** A picture's craters, numbered from the largest down, and filed so that those near a point are found at once. */
final class CraterField {
    private static final int PER_CELL = 2;
    private static final int FEWEST_IN_A_GRID = 16;
    private static final Comparator<Crater> LARGEST_FIRST =
            Comparator.comparingDouble(Crater::diameter).reversed();

    private final List<Crater> craters;
    private final double width;
    private final double height;
    /** Each holds the larger half of the one before, so a search for large craters passes over few small ones. */
    private final List<Grid> grids = new ArrayList<>();

    /** The first {@code count} craters, by cell. */
    private final class Grid {
        private final int count;
        private final double side;
        private final int columns;
        private final int rows;
        private final int[] firstInCell;
        private final int[] nextInCell;

        Grid(int count) {
            this.count = count;
            side = Math.sqrt(width * height * PER_CELL / Math.max(1, count));
            columns = (int) (width / side) + 1;
            rows = (int) (height / side) + 1;
            firstInCell = new int[columns * rows];
            nextInCell = new int[count];
            Arrays.fill(firstInCell, -1);
            for (int i = 0; i < count; i++) {
                int cell = cell(get(i).y(), rows) * columns + cell(get(i).x(), columns);
                nextInCell[i] = firstInCell[cell];
                firstInCell[cell] = i;
            }
        }

        int cell(double position, int cells) {
            return Math.max(0, Math.min(cells - 1, (int) (position / side)));
        }
    }

    CraterField(List<Crater> craters, double width, double height) {
        this.craters = craters.stream().sorted(LARGEST_FIRST).toList();
        this.width = width;
        this.height = height;
        int count = craters.size();
        do {
            grids.add(new Grid(count));
            count /= 2;
        } while (count >= FEWEST_IN_A_GRID);
    }

    int size() {
        return craters.size();
    }

    Crater get(int number) {
        return craters.get(number);
    }

    /** How many have at least a diameter. */
    int countFrom(double diameter) {
        int place = Collections.binarySearch(craters, new Crater(0, 0, diameter, 0), LARGEST_FIRST);
        return place < 0 ? -place - 1 : place + 1;
    }

    boolean contains(double x, double y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    /** Gives the number of each crater within a radius whose diameter is at least {@code least}. */
    void forEachNear(double x, double y, double radius, double least, IntConsumer action) {
        Grid grid = gridFor(least);
        int left = grid.cell(x - radius, grid.columns);
        int right = grid.cell(x + radius, grid.columns);
        int bottom = grid.cell(y + radius, grid.rows);
        for (int row = grid.cell(y - radius, grid.rows); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                for (int i = grid.firstInCell[row * grid.columns + column]; i >= 0; i = grid.nextInCell[i]) {
                    Crater crater = get(i);
                    double dx = crater.x() - x;
                    double dy = crater.y() - y;
                    if (crater.diameter() >= least && dx * dx + dy * dy <= radius * radius) {
                        action.accept(i);
                    }
                }
            }
        }
    }

    /** The numbers of up to {@code count} accepted craters of at least a diameter, the nearest to a crater first. */
    int[] nearest(Crater centre, int count, double least, Predicate<Crater> accepts) {
        List<Integer> found = new ArrayList<>();
        for (double radius = gridFor(least).side * Math.sqrt(count) / 2; ; radius *= 1.6) {
            found.clear();
            forEachNear(centre.x(), centre.y(), radius, least, i -> {
                if (accepts.test(get(i))) {
                    found.add(i);
                }
            });
            if (found.size() >= count || radius > width + height) {
                found.sort(Comparator.comparingDouble(i -> centre.distanceTo(get(i))));
                return found.stream().limit(count).mapToInt(Integer::intValue).toArray();
            }
        }
    }

    private Grid gridFor(double least) {
        int level = 0;
        while (level + 1 < grids.size() && get(grids.get(level + 1).count).diameter() < least) {
            level++;
        }
        return grids.get(level);
    }
}
