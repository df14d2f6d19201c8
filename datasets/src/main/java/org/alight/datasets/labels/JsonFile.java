package org.alight.datasets.labels;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.List;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextFile;
import org.alight.files.TextRows;

/** A label file in JSON, and the values that its formats share. */
final class JsonFile {
    private static final int MOST_BYTES = 256 << 20;
    /** One string can be most of a file: labelme keeps the image in it. */
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(MOST_BYTES)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonFile() {}

    static JsonNode parse(Path file) {
        try {
            return JSON.readTree(TextFile.read(file, MOST_BYTES));
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw new BadInputException(
                            file,
                            where == null ? 1 : Math.max(1, where.getLineNr()),
                            "is not valid JSON (" + e.getOriginalMessage().replaceFirst("(?s)\\s*[(:\\n].*", "")
                                    + "); mend it or export it again")
                    .because(e);
        }
    }

    static double number(String place, String key, JsonNode value) {
        return Numbers.parse(value.asText())
                .orElseThrow(() -> new BadInputException(place + ": its " + key + " holds "
                        + (value.isMissingNode() ? "nothing" : TextRows.shortened(value.toString()))
                        + "; give a plain number"));
    }

    /** 1 where there is none. */
    static double score(String place, JsonNode holder, String key) {
        return holder.hasNonNull(key) ? number(place, key, holder.get(key)) : 1;
    }

    static Pixel point(String place, String key, JsonNode pair) {
        return new Pixel(number(place, key, pair.path(0)), number(place, key, pair.path(1)));
    }

    static List<Pixel> points(String place, String key, JsonNode pairs) {
        return pairs.valueStream().map(pair -> point(place, key, pair)).toList();
    }

    static boolean isSet(JsonNode flag) {
        return flag.asBoolean() || flag.asDouble() != 0;
    }
}
