package org.alight.vision.net;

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

/** An ONNX crater net run by OpenCV. OpenCV's nets hold their working memory, so each caller borrows a copy. */
public final class Network {
    private static final int FIRST_SIDE = 192;
    /** Winograd's convolution has seven times the weights to read, which a picture of fewer pixels does not repay. */
    private static final int WINOGRAD_FROM = 6000;

    private static final int WINOGRAD_CLASS = 0;

    private final byte[] onnx;
    private final Map<Integer, Queue<Net>> idleBySize = new ConcurrentHashMap<>();

    public Network(byte[] onnx) {
        this.onnx = onnx.clone();
    }

    /** One forward pass, in the terms of {@link NetFormat}: the maps follow each other, each row by row. */
    public float[] forward(float[] input, int width, int height) {
        int sizeClass = sizeClass(width * height);
        Queue<Net> idle = idleBySize.computeIfAbsent(sizeClass, key -> new ConcurrentLinkedQueue<>());
        Net net = Objects.requireNonNullElseGet(idle.poll(), () -> load(sizeClass == WINOGRAD_CLASS));
        float[] maps = run(net, input, width, height);
        idle.add(net);
        return maps;
    }

    /**
     * A copy plans itself anew for each change of size, which costs as much as a small picture, so the small levels of
     * a pyramid each have their own.
     */
    private static int sizeClass(int pixels) {
        return Math.min(WINOGRAD_CLASS, Math.getExponent((double) pixels / WINOGRAD_FROM));
    }

    private static float[] run(Net net, float[] input, int width, int height) {
        Mat blob = new Mat(new int[] {1, 1, height, width}, CvType.CV_32F);
        try {
            blob.put(new int[4], input);
            net.setInput(blob);
            Mat output = net.forward(NetFormat.OUTPUT);
            float[] maps = new float[(int) output.total()];
            output.get(new int[output.dims()], maps);
            output.release();
            return maps;
        } finally {
            blob.release();
        }
    }

    private Net load(boolean byWinograd) {
        NativeLibrary.load();
        MatOfByte bytes = new MatOfByte(onnx);
        try {
            Net net = Dnn.readNetFromONNX(bytes);
            net.enableWinograd(byWinograd);
            if (byWinograd) {
                // OpenCV picks its convolution routines by the first input's size; all copies must round alike.
                run(net, new float[FIRST_SIDE * FIRST_SIDE], FIRST_SIDE, FIRST_SIDE);
            }
            return net;
        } finally {
            bytes.release();
        }
    }
}
