package org.alight.training.net;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** A graph in an ONNX file of opset 13. The numbers are onnx.proto's. */
final class OnnxGraph {
    private static final int MODEL_IR_VERSION = 1;
    private static final int MODEL_PRODUCER = 2;
    private static final int MODEL_GRAPH = 7;
    private static final int MODEL_OPSET = 8;
    private static final int OPSET_VERSION = 2;
    private static final int GRAPH_NODE = 1;
    private static final int GRAPH_NAME = 2;
    private static final int GRAPH_INITIALIZER = 5;
    private static final int GRAPH_INPUT = 11;
    private static final int GRAPH_OUTPUT = 12;
    private static final int NODE_INPUT = 1;
    private static final int NODE_OUTPUT = 2;
    private static final int NODE_OPERATOR = 4;
    private static final int NODE_ATTRIBUTE = 5;
    private static final int ATTRIBUTE_NAME = 1;
    private static final int ATTRIBUTE_STRING = 4;
    private static final int ATTRIBUTE_INTS = 8;
    private static final int ATTRIBUTE_TYPE = 20;
    private static final int TENSOR_DIMS = 1;
    private static final int TENSOR_TYPE = 2;
    private static final int TENSOR_NAME = 8;
    private static final int TENSOR_DATA = 9;
    private static final int FLOAT = 1;
    private static final int STRING = 3;
    private static final int INTS = 7;

    private final Message graph;

    /** From a picture of one channel to a smaller one of several, each of any size. */
    OnnxGraph(String name, String input, String output, int channels) {
        graph = new Message()
                .texts(GRAPH_NAME, name)
                .child(GRAPH_INPUT, picture(input, 1, "height", "width"))
                .child(GRAPH_OUTPUT, picture(output, channels, "rows", "columns"));
    }

    /** The values of each constant in a file, by name. */
    static Map<String, float[]> constants(byte[] onnx) throws InvalidProtocolBufferException {
        Map<String, float[]> found = new HashMap<>();
        UnknownFieldSet graph = UnknownFieldSet.parseFrom(content(UnknownFieldSet.parseFrom(onnx), MODEL_GRAPH));
        for (ByteString initializer : graph.getField(GRAPH_INITIALIZER).getLengthDelimitedList()) {
            UnknownFieldSet tensor = UnknownFieldSet.parseFrom(initializer);
            ByteBuffer data = content(tensor, TENSOR_DATA).asReadOnlyByteBuffer();
            float[] values = new float[data.remaining() / Float.BYTES];
            data.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(values);
            found.put(content(tensor, TENSOR_NAME).toStringUtf8(), values);
        }
        return found;
    }

    /** Returns its name, as each node does that of its output. */
    String constant(String name, float[] values, long... shape) {
        ByteBuffer data = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(values);
        graph.child(
                GRAPH_INITIALIZER,
                new Message()
                        .numbers(TENSOR_DIMS, shape)
                        .numbers(TENSOR_TYPE, FLOAT)
                        .texts(TENSOR_NAME, name)
                        .bytes(TENSOR_DATA, ByteString.copyFrom(data)));
        return name;
    }

    String convolution(String output, int side, int stride, int pad, String... inputs) {
        graph.child(
                GRAPH_NODE,
                node("Conv", output, inputs)
                        .child(NODE_ATTRIBUTE, attribute("kernel_shape", side, side))
                        .child(NODE_ATTRIBUTE, attribute("strides", stride, stride))
                        .child(NODE_ATTRIBUTE, attribute("pads", pad, pad, pad, pad)));
        return output;
    }

    /** Enlarges by repeating each value. */
    String resize(String output, String input, String scales) {
        graph.child(
                GRAPH_NODE,
                node("Resize", output, input, "", scales)
                        .child(NODE_ATTRIBUTE, attribute("mode", "nearest"))
                        .child(NODE_ATTRIBUTE, attribute("coordinate_transformation_mode", "asymmetric"))
                        .child(NODE_ATTRIBUTE, attribute("nearest_mode", "floor")));
        return output;
    }

    /** An operator without attributes. */
    String apply(String operator, String output, String... inputs) {
        graph.child(GRAPH_NODE, node(operator, output, inputs));
        return output;
    }

    byte[] toByteArray() {
        return new Message()
                .numbers(MODEL_IR_VERSION, 7)
                .texts(MODEL_PRODUCER, "alight")
                .child(MODEL_GRAPH, graph)
                .child(MODEL_OPSET, new Message().numbers(OPSET_VERSION, 13))
                .toByteArray();
    }

    private static ByteString content(UnknownFieldSet message, int field) {
        return ByteString.copyFrom(message.getField(field).getLengthDelimitedList());
    }

    private static Message node(String operator, String output, String... inputs) {
        return new Message()
                .texts(NODE_INPUT, inputs)
                .texts(NODE_OUTPUT, output)
                .texts(NODE_OPERATOR, operator);
    }

    private static Message attribute(String name, long... values) {
        return new Message()
                .texts(ATTRIBUTE_NAME, name)
                .numbers(ATTRIBUTE_INTS, values)
                .numbers(ATTRIBUTE_TYPE, INTS);
    }

    private static Message attribute(String name, String value) {
        return new Message()
                .texts(ATTRIBUTE_NAME, name)
                .texts(ATTRIBUTE_STRING, value)
                .numbers(ATTRIBUTE_TYPE, STRING);
    }

    /** ValueInfo {name, type {tensor {element type, shape {dimension {value or name}}}}}. */
    private static Message picture(String name, int channels, String rows, String columns) {
        Message shape = new Message()
                .child(1, new Message().numbers(1, 1))
                .child(1, new Message().numbers(1, channels))
                .child(1, new Message().texts(2, rows))
                .child(1, new Message().texts(2, columns));
        Message tensor = new Message().numbers(1, FLOAT).child(2, shape);
        return new Message().texts(1, name).child(2, new Message().child(1, tensor));
    }
}
