<?xml version="1.0" encoding="UTF-8"?>
<!-- The first pass over documents: aligns each one's sentences alone, and trains on all. Copy this file and change the paths. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="dev.wordalign.descriptors.DocumentPairReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>sourceLocation</name><value><string>test-corpora/documents/en</string></value></nameValuePair>
        <nameValuePair><name>translationLocation</name><value><string>test-corpora/documents/fr</string></value></nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="6" processingUnitThreadCount="4">
    <casProcessor deployment="integrated" name="SentenceAligner">
      <descriptor><import name="dev.wordalign.descriptors.SentenceAligner"/></descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="Training">
      <descriptor><import name="dev.wordalign.descriptors.Training"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>targetLocation</name><value><string>out/wordalign.model</string></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
