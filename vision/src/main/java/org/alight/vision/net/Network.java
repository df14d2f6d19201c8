package org.alight.vision.net;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.alight.vision.image.NativeLibrary;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.dnn.Dnn;
import org.opencv.dnn.Net;

/**
 * An ONNX crater net run by OpenCV. OpenCV's nets hold their working memory, so each caller borrows a copy. A copy plans
 * itself anew at each change of size, which costs as much as a small picture, so each range of sizes has its own.
 */
public final class Network {
    /**
     * The side of the square that stands for each range. OpenCV picks a copy's routines by its first input, so that is
     * always this square, and all copies round alike. It takes Winograd's convolution for maps of 12 cells and more.
     */
    private static final int[] SIDES = {16, 32, 48, 96, 192};

    private final byte[] onnx;
    private final boolean wantsFacing;
    private final Map<Integer, Queue<Net>> idleBySide = new ConcurrentHashMap<>();

    public Network(byte[] onnx) {
        this.onnx = onnx.clone();
        wantsFacing = ModelFile.mentions(onnx, NetFormat.FACING_OUTPUT);
    }

    /** How this net is to be shown a normalised picture. */
    Facing facing(float[] input, int width, int height) {
        return wantsFacing ? Facing.of(input, width, height) : Facing.AS_GIVEN;
    }

    /** Only the first two {@link Mirror}s keep a picture's facing, and with it they cover every flip. */
    int mostViews() {
        return wantsFacing ? 2 : Mirror.values().length;
    }

    /** One forward pass, in the terms of {@link NetFormat}: the maps follow each other, each row by row. */
    public float[] forward(float[] input, int width, int height) {
        int side = sideFor(width * height);
        Queue<Net> idle = idleBySide.computeIfAbsent(side, key -> new ConcurrentLinkedQueue<>());
        Net net = Objects.requireNonNullElseGet(idle.poll(), () -> load(side));
        float[] maps = run(net, input, width, height);
        idle.add(net);
        return maps;
    }

    /** Of the largest square that has no more pixels. */
    private static int sideFor(int pixels) {
        return Arrays.stream(SIDES).filter(side -> side * side <= pixels).max().orElse(SIDES[0]);
    }

    private float[] run(Net net, float[] input, int width, int height) {
        Mat blob = new Mat(new int[] {1, 1, height, width}, CvType.CV_32F);
        try {
            blob.put(new int[4], input);
            net.setInput(blob);
            Mat output = net.forward(wantsFacing ? NetFormat.FACING_OUTPUT : NetFormat.OUTPUT);
            float[] maps = new float[(int) output.total()];
            output.get(new int[output.dims()], maps);
            output.release();
            return maps;
        } finally {
            blob.release();
        }
    }

    private Net load(int side) {
        NativeLibrary.load();
        MatOfByte bytes = new MatOfByte(onnx);
        try {
            Net net = Dnn.readNetFromONNX(bytes);
            run(net, new float[side * side], side, side);
            return net;
        } finally {
            bytes.release();
        }
    }
}
