package seaskin.forcing.select;

import seaskin.forcing.producer.Meaning;
import seaskin.forcing.producer.Producer;
import seaskin.format.dataset.Variable;

/** A variable that could supply a quantity. Nothing but its file's header has been read. */
public record Candidate(Variable variable, Meaning meaning, Producer producer) {}
