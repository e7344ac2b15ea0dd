package dev.wordalign.sentences;

/** Says how much likelier the words of one sentence make those of another. For one thread. */
interface WordEvidence {
    /**
     * Compares source sentence i with some target sentences. For each word f it sums t(f|e) / p(f) over the words e of one
     * sentence of the other side.
     *
     * @param forward gets the sum for each word of the target sentences, in turn
     * @param reverse gets the sum for each word of the source sentence, for each target sentence in turn
     */
    void compare(
            CodedDocument source,
            int i,
            CodedDocument target,
            int firstTarget,
            int endTarget,
            float[] forward,
            float[] reverse);
}
