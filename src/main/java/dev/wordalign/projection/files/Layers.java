package dev.wordalign.projection.files;

import dev.wordalign.projection.LinkedWords;

/** The annotations of a format, learned from some sentences. Any thread may use it. */
interface Layers {
    /** A sentence, its translation, and their links. */
    record Item(Sentence source, Sentence target, LinkedWords words) {}

    /** Returns the translation as annotated lines. */
    String project(Item item, SpanLayer.Tally tally);
}
