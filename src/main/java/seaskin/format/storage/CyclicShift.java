package seaskin.format.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A variable that begins further along an axis, and goes on past its end from its start. */
record CyclicShift(VariableDeclaration whole, int axis, int shift) implements Storage {
  /** The part of a box on one side of the end, and how far along the box it begins. */
  private record Piece(int[] origin, int[] count, int along) {}

  private Piece[] pieces(int[] origin, int[] count) {
    int length = whole.shape()[axis];
    int start = (origin[axis] + shift) % length;
    int before = Math.min(count[axis], length - start);
    Piece first = new Piece(with(origin, start), with(count, before), 0);
    return before == count[axis]
        ? new Piece[] {first}
        : new Piece[] {
          first, new Piece(with(origin, 0), with(count, count[axis] - before), before)
        };
  }

  private int[] with(int[] indices, int value) {
    int[] changed = indices.clone();
    changed[axis] = value;
    return changed;
  }

  @Override
  public void read(int[] origin, int[] count, Sink sink) throws IOException {
    int inner = BoxWalker.size(Arrays.copyOfRange(count, axis + 1, count.length));
    for (Piece piece : pieces(origin, count)) {
      Sink spread =
          new Spread(
              sink,
              piece.count[axis] * inner,
              count[axis] * inner,
              piece.along * inner,
              whole.type().width());
      whole.storage().read(piece.origin, piece.count, spread);
    }
  }

  @Override
  public void prefetch(int[] origin, int[] count) throws IOException {
    for (Piece piece : pieces(origin, count)) {
      whole.storage().prefetch(piece.origin, piece.count);
    }
  }

  @Override
  public double chunksIn(int[] origin, int[] count) {
    return Arrays.stream(pieces(origin, count))
        .mapToDouble(piece -> whole.storage().chunksIn(piece.origin, piece.count))
        .sum();
  }

  @Override
  public void endAt(int[] limit) {
    whole.storage().endAt(with(limit, whole.shape()[axis]));
  }

  @Override
  public int @Nullable [] chunkShape() {
    return whole.storage().chunkShape();
  }

  /** Puts each row of a piece at an offset in the wider rows of its box. */
  private record Spread(Sink box, int row, int boxRow, int offset, int width) implements Sink {
    @Override
    public void put(ByteBuffer bytes, int from, int at, int length) {
      for (int done = 0; done < length; done += rest(at + done)) {
        box.put(
            bytes, from + done * width, place(at + done), Math.min(length - done, rest(at + done)));
      }
    }

    @Override
    public void putMissing(int at, int length) {
      for (int done = 0; done < length; done += rest(at + done)) {
        box.putMissing(place(at + done), Math.min(length - done, rest(at + done)));
      }
    }

    private int place(int at) {
      return at / row * boxRow + offset + at % row;
    }

    private int rest(int at) {
      return row - at % row;
    }
  }
}
