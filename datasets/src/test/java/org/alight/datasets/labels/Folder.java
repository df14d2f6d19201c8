package org.alight.datasets.labels;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** A dataset under construction; its images are 2000 × 1000. */
record Folder(Path root) {

    Path image(String name) throws IOException {
        Path file = write(name, "P5 2000 1000 255\n");
        try (RandomAccessFile pixels = new RandomAccessFile(file.toFile(), "rw")) {
            pixels.setLength(pixels.length() + 2000 * 1000);
        }
        return file;
    }

    /** Its pixels are 0.01° a side on the Moon, from 170°E and 5°N to 190°E and 5°S. */
    Path map(String name) throws IOException {
        return map(name, 170, 5);
    }

    Path map(String name, double west, double north) throws IOException {
        write(
                name + ".aux.xml",
                "<PAMDataset><SRS>+proj=longlat +R=1737400</SRS><GeoTransform>" + west + ",0.01,0," + north
                        + ",0,-0.01</GeoTransform></PAMDataset>");
        return image(name);
    }

    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static String voc(String image, int width, int height, String... objects) {
        return "<annotation><filename>" + image + "</filename><size><width>" + width + "</width><height>" + height
                + "</height></size>\n" + String.join("\n", objects) + "</annotation>";
    }

    static String object(String name, String more) {
        return "<object><name>" + name + "</name>" + more
                + "<bndbox><xmin>10</xmin><ymin>20</ymin><xmax>19</xmax><ymax>24</ymax></bndbox></object>";
    }

    static String coco(String image) {
        return """
                {"categories": [{"id": 0, "name": "Craters"}, {"id": 1, "name": "Crater"}, {"id": 2, "name": "rock"}],
                 "images": [{"id": 0, "file_name": "%s", "width": 2000, "height": 1000}],
                 "annotations": [
                  {"id": 0, "image_id": 0, "category_id": 1, "bbox": [10, 20, 9, 4]},
                  {"id": 1, "image_id": 0, "category_id": 1, "bbox": [100, 200, 50, 50], "iscrowd": 1},
                  {"id": 2, "image_id": 0, "category_id": 2, "bbox": [300, 300, 5, 5]}]}
                """.formatted(image);
    }
}
