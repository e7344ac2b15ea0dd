package dev.wordalign.uima;

/** Type names as constants, which {@code @TypeCapability} needs. */
final class TypeNames {
    static final String TOKEN = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token";
    static final String SENTENCE = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence";
    static final String METADATA = "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData";
    static final String PAIR = "dev.wordalign.type.SentencePair";
    static final String ALIGNMENT = "dev.wordalign.type.Alignment";
    static final String LINK = "dev.wordalign.type.AlignmentLink";

    private TypeNames() {}
}
