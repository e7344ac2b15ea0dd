package dev.wordalign.model;

import dev.wordalign.api.Settings;
import dev.wordalign.corpus.Vocabularies;

/** A model with all that is needed to use it. Immutable. */
public record Model(Settings settings, Vocabularies vocabularies, Parameters parameters) {}
