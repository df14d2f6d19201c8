package org.alight.datasets.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The boxes of a JPEG 2000 file, with those of its header among them. A bare codestream is one box. */
record Jp2Boxes(List<Box> all) {
    static final String SIGNATURE = "\0\0\0\fjP  \r\n\u0087\n";
    static final String CODESTREAM = "\u00FFO\u00FFQ";

    private static final int MOST_BOXES = 1000;

    /** Its contents lie from {@code start} up to {@code end}. */
    record Box(String type, long start, long end) {}

    static Jp2Boxes of(ByteFile file) {
        List<Box> boxes = new ArrayList<>();
        if (file.head(CODESTREAM.length()).equals(CODESTREAM)) {
            return new Jp2Boxes(List.of(new Box("jp2c", 0, file.size())));
        }
        for (long at = 0; at + 8 <= file.size(); ) {
            long length = Integer.toUnsignedLong(file.read(at, 4).getInt());
            long start = at + (length == 1 ? 16 : 8);
            length = length == 0
                    ? file.size() - at
                    : length == 1 ? file.read(at + 8, 8).getLong() : length;
            if (at + length < start || boxes.size() == MOST_BOXES) {
                throw RasterFiles.damaged(file.path(), "its box at byte " + at + " has an impossible length or number");
            }
            file.require(at, length);
            Box box = new Box(file.text(at + 4, 4), start, at + length);
            boxes.add(box);
            at = box.type().equals("jp2h") ? box.start() : box.end();
        }
        return new Jp2Boxes(boxes);
    }

    Optional<Box> first(String type) {
        return all.stream().filter(box -> box.type().equals(type)).findFirst();
    }
}
