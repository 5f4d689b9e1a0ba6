package seaskin.format.netcdf4;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import seaskin.format.storage.Zlib;

class NoiseCoderTest {
  @Test
  void noiseWithRunsOfEveryLengthInflatesToItself() throws DataFormatException {
    Random random = new Random(1);
    for (int run = 0; run < 1100; run++) {
      byte[] bytes = new byte[run % 100 == 0 ? 140_000 : 3000];
      random.nextBytes(bytes);
      int first = random.nextInt(900);
      Arrays.fill(bytes, first, first + run, (byte) 7);
      Arrays.fill(bytes, bytes.length - run, bytes.length, (byte) 9);
      int noise = bytes.length - run % 3;
      ByteBuffer stream =
          Zlib.deflate(bytes, bytes.length, noise, start -> NoiseCoder.write(bytes, noise, start));
      assertThat(stream.remaining()).isLessThan(bytes.length - 2 * run + 120);
      Inflater inflater = new Inflater();
      inflater.setInput(stream);
      byte[] back = new byte[bytes.length + 1];
      assertThat(Arrays.copyOf(back, inflater.inflate(back))).isEqualTo(bytes);
      assertThat(inflater.finished()).isTrue();
      inflater.end();
    }
  }

  @Test
  void roundedValuesAreNoNoise() {
    byte[] bytes = new byte[30_000];
    new Random(2).nextBytes(bytes);
    assertThat(NoiseCoder.isNoise(bytes, 0, bytes.length)).isTrue();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] &= (byte) 0xf8;
    }
    assertThat(NoiseCoder.isNoise(bytes, 0, bytes.length)).isFalse();
  }
}
