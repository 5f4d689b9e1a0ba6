package seaskin.forcing.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecordListTest {
  @Test
  void runsAnswerAsTheirRecordsWould() {
    Random random = new Random(25);
    int sequences = 0;
    for (int trial = 0; trial < 2000; trial++) {
      List<ForcingRecord> plain = new ArrayList<>();
      RecordList list = new RecordList();
      long end = 0;
      for (int file = 0; file < 3; file++) {
        List<ForcingRecord> own = new ArrayList<>();
        int length = random.nextInt(3);
        int step = random.nextInt(5);
        for (int record = 0, count = 1 + random.nextInt(5); record < count; record++) {
          end += random.nextInt(6) == 0 ? random.nextInt(9) - 2 : step;
          own.add(new ForcingRecord(null, record, end - length, end, 1));
        }
        plain.addAll(own);
        list.append(RecordList.of(own));
      }
      boolean sequence = true;
      long gap = Long.MIN_VALUE;
      for (int i = 1; i < plain.size(); i++) {
        ForcingRecord before = plain.get(i - 1);
        ForcingRecord next = plain.get(i);
        sequence &=
            next.start() >= before.end()
                && next.start() > before.start()
                && next.end() > before.end();
        gap = Math.max(gap, next.start() - before.end());
      }
      assertThat(list).isEqualTo(plain);
      assertThat(list.isSequence()).isEqualTo(sequence);
      assertThat(list.longestGap()).isEqualTo(gap);
      sequences += sequence ? 1 : 0;
    }
    assertThat(sequences).isBetween(100, 1900);
  }
}
