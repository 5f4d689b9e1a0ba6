package seaskin.format.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatTransferTest {
  private static final int COUNT = 5000;

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, 0, -999, 1e20f, 9.96921e36f})
  void agreesWithABufferAndComparisons(float marker) {
    Random random = new Random(1);
    float[] edges = {
      marker,
      -marker,
      Math.nextUp(marker),
      1e30f,
      -1e30f,
      Math.nextDown(1e30f),
      Float.NEGATIVE_INFINITY
    };
    float[] values = new float[COUNT];
    float[] expected = new float[COUNT];
    for (int i = 0; i < COUNT; i++) {
      values[i] = i % 3 == 0 ? edges[i % edges.length] : Float.intBitsToFloat(random.nextInt());
      expected[i] = values[i] == marker || Math.abs(values[i]) >= 1e30f ? Float.NaN : values[i];
    }
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      FloatTransfer transfer = new FloatTransfer();
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * COUNT).order(order);
      transfer.put(values, 0, COUNT, bytes);
      float[] read = new float[COUNT];
      bytes.asFloatBuffer().get(read);
      assertThat(read).isEqualTo(values);
      read[0] = expected[0];
      transfer.get(bytes, Float.BYTES, marker, 1e30f, read, 1, COUNT - 1);
      assertThat(read).isEqualTo(expected);
    }
  }
}
