package dev.wordalign.corpus;

import java.io.Serializable;

/** Some of the pairs of a corpus. They are the same however the corpus is ordered or split. */
public interface Sample extends Serializable {
    /** Tells whether a pair belongs to it. One that cannot be aligned never does. */
    boolean contains(CodedPair pair);
}
