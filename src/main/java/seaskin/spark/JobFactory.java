package seaskin.spark;

import java.io.Serializable;
import seaskin.run.Job;

/** Makes the same job on any machine. */
public interface JobFactory extends Serializable {
  /** Takes the threads and the bytes of state that a task has unless the user has chosen. */
  Job job(int threads, long memory);
}
