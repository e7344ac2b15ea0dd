<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>WordAlignment</name>
  <description>Sentence pairs and the links between their tokens.</description>
  <imports>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>dev.wordalign.type.SentencePair</name>
      <description>A sentence and its translation. Indexed in the source view, over the source sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>source</name>
          <description>The sentence in the source view; for several, one that spans them and is not indexed.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>target</name>
          <description>The same in the target view.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>number</name>
          <description>The position of the pair in its corpus, counted from 0.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>id</name>
          <description>The id that the input gives the pair, or null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>How likely it is that exactly these sentences translate each other; 1 for a pair that was given.</description>
          <rangeTypeName>uima.cas.Float</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>dev.wordalign.type.Alignment</name>
      <description>One set of links for a pair. Indexed in the source view, over the source sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>pair</name>
          <description>The pair whose tokens are linked.</description>
          <rangeTypeName>dev.wordalign.type.SentencePair</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>kind</name>
          <description>forward, reverse, symmetrized, posterior or gold.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>method</name>
          <description>The alignment method; for symmetrized links, the heuristic; null for gold.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>How well the sentences translate each other, per token. Higher is better; 0 for gold.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>links</name>
          <description>The links, sorted by source index and then by target index.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>dev.wordalign.type.AlignmentLink</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>dev.wordalign.type.AlignmentLink</name>
      <description>A source token and a target token that translate each other.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>source</name>
          <description>The token in the source view.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>target</name>
          <description>The token in the target view.</description>
          <rangeTypeName>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sourceIndex</name>
          <description>The position of the source token in its sentence, counted from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>targetIndex</name>
          <description>The position of the target token in its sentence, counted from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>The probability that the model gives the link; 1 for gold.</description>
          <rangeTypeName>uima.cas.Float</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>sure</name>
          <description>False only for a gold link that is merely possible.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
