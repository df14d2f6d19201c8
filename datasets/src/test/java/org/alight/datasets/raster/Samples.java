package org.alight.datasets.raster;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Small files of each format, made without the code under test. */
final class Samples {
    static final int WIDTH = 90;
    static final int HEIGHT = 70;

    static final String POLAR_WKT = """
            PROJCS["Moon south",GEOGCS["Moon",DATUM["Moon",SPHEROID["Moon",1737400,0]],UNIT["degree",0.0174532925199433]],
            PROJECTION["Polar_Stereographic"],PARAMETER["latitude_of_origin",-90],PARAMETER["central_meridian",30],
            PARAMETER["scale_factor",1],PARAMETER["false_easting",0],UNIT["metre",1]]""";
    static final String AUXILIARY = "<PAMDataset><SRS>" + POLAR_WKT + """
            </SRS><GeoTransform>1000, 2, 0, 5000, 0, -2</GeoTransform><PAMRasterBand band="1">
            <NoDataValue>0</NoDataValue><Scale>0.5</Scale><Offset>-1200</Offset><UnitType>m</UnitType>
            </PAMRasterBand></PAMDataset>""";

    private Samples() {}

    /** A small file that GDAL wrote. */
    static byte[] resource(String name) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** Noisy enough to take LZW through all of its code widths, and flat in part for the run-length schemes. */
    static int grey(int column, int row) {
        return row < 4 ? 77 : 1 + Math.floorMod(column * column * 31 + row * row * row * 17 + column * row, 251);
    }

    static BufferedImage picture(int type) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, type);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int grey = grey(i % WIDTH, i / WIDTH);
            picture.getRaster().setPixel(i % WIDTH, i / WIDTH, new int[] {grey, grey, grey, 255});
        }
        return picture;
    }

    static byte[] encode(BufferedImage picture, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, format, bytes);
        return bytes.toByteArray();
    }

    static byte[] tiff(BufferedImage picture, String compression, boolean tiled) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        if (tiled) {
            settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setTiling(32, 48, 0, 0);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), settings);
        }
        return bytes.toByteArray();
    }

    /** A label padded to 1024 bytes, then data in hexadecimal. */
    static byte[] attached(String label, String data) {
        return join(String.format("%-1024s", label), data);
    }

    static byte[] join(String text, String data) {
        return (text + new String(hex(data), StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] hex(String data) {
        return HexFormat.of().parseHex(data.replace(" ", ""));
    }

    static String pds3(String pointer, String image) {
        return """
                PDS_VERSION_ID = PDS3 /* a comment with END in it */
                NOTE = "two lines,
                END"
                RECORD_BYTES = 512
                ^IMAGE = %s
                OBJECT = IMAGE
                  LINES = 2
                  LINE_SAMPLES = 2
                  %s
                END_OBJECT = IMAGE
                OBJECT = IMAGE_MAP_PROJECTION
                  MAP_SCALE = 2.5 <METERS/PIXEL>
                END_OBJECT
                END
                """.formatted(pointer, image);
    }

    /** Three by two pixels in tiles of two by two, the last of them null. */
    static byte[] tiledCube() {
        return attached("""
                Object = IsisCube
                  Object = Core
                    StartByte = 1025
                    Format = Tile
                    TileSamples = 2
                    TileLines = 2
                    Group = Dimensions
                      Samples = 3
                      Lines = 2
                      Bands = 1
                    End_Group
                    Group = Pixels
                      Type = SignedWord
                      ByteOrder = Msb
                      Base = 1737400.0
                      Multiplier = 0.01
                    End_Group
                  End_Object
                End_Object
                End
                """, "0001 0002 0004 8004  0003 7777 8000 7777");
    }

    static String pds4(String axes) {
        String[] names = axes.split(" ");
        return """
                <Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1"><File_Area_Observational>
                <File><file_name>data.img</file_name></File>
                <Array_3D_Image><offset unit="byte">1</offset>
                <Element_Array><data_type>UnsignedByte</data_type><unit>km</unit></Element_Array>
                %s
                <Special_Constants><missing_constant>0x07</missing_constant></Special_Constants>
                </Array_3D_Image></File_Area_Observational></Product_Observational>
                """.formatted(IntStream.of(2, 0, 1)
                .mapToObj(i ->
                        "<Axis_Array><axis_name>" + names[i] + "</axis_name><elements>2</elements><sequence_number>"
                                + (i + 1) + "</sequence_number></Axis_Array>")
                .collect(Collectors.joining()));
    }

    static byte[] vicar() {
        return attached(
                "LBLSIZE=1024 FORMAT='HALF' INTFMT='HIGH' RECSIZE=6 ORG='BSQ' NL=2 NS=2 NB=1 NBB=2 NLB=1 TASK='X' NL=9",
                "EEEEEEEEEEEE EEEE 0001 0002 EEEE 0003 FFFC");
    }

    static float[] pixels(Path file) {
        try (Raster raster = Raster.open(file)) {
            return raster.read().toArray();
        }
    }
}
