<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="SentencePairer"><import name="dev.wordalign.descriptors.SentencePairer"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="ViterbiAligner"><import name="dev.wordalign.descriptors.ViterbiAligner"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="Symmetrizer"><import name="dev.wordalign.descriptors.Symmetrizer"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="PosteriorAligner"><import name="dev.wordalign.descriptors.PosteriorAligner"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>Aligning</name>
    <description>Pairs sentences if need be, and writes forward, reverse, symmetrized and posterior alignments.</description>
    <configurationParameters>
      <configurationParameter>
        <name>modelLocation</name><type>String</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>ViterbiAligner/modelLocation</parameter><parameter>PosteriorAligner/modelLocation</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>featurePath</name><type>String</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>ViterbiAligner/featurePath</parameter><parameter>PosteriorAligner/featurePath</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>maxLength</name><type>Integer</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>ViterbiAligner/maxLength</parameter><parameter>PosteriorAligner/maxLength</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>threads</name><type>Integer</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>ViterbiAligner/threads</parameter><parameter>PosteriorAligner/threads</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>heuristic</name><type>String</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>Symmetrizer/heuristic</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>threshold</name><type>Float</type><multiValued>false</multiValued><mandatory>false</mandatory>
        <overrides><parameter>PosteriorAligner/threshold</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow><node>SentencePairer</node><node>ViterbiAligner</node><node>Symmetrizer</node><node>PosteriorAligner</node></fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <inputs/>
        <outputs/>
        <inputSofas><sofaName>source</sofaName><sofaName>target</sofaName></inputSofas>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
  <sofaMappings>
    <sofaMapping><componentKey>SentencePairer</componentKey><componentSofaName>source</componentSofaName><aggregateSofaName>source</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>SentencePairer</componentKey><componentSofaName>target</componentSofaName><aggregateSofaName>target</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>ViterbiAligner</componentKey><componentSofaName>source</componentSofaName><aggregateSofaName>source</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>ViterbiAligner</componentKey><componentSofaName>target</componentSofaName><aggregateSofaName>target</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>Symmetrizer</componentKey><componentSofaName>source</componentSofaName><aggregateSofaName>source</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>Symmetrizer</componentKey><componentSofaName>target</componentSofaName><aggregateSofaName>target</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>PosteriorAligner</componentKey><componentSofaName>source</componentSofaName><aggregateSofaName>source</aggregateSofaName></sofaMapping>
    <sofaMapping><componentKey>PosteriorAligner</componentKey><componentSofaName>target</componentSofaName><aggregateSofaName>target</aggregateSofaName></sofaMapping>
  </sofaMappings>
</analysisEngineDescription>
