<?xml version="1.0" encoding="UTF-8"?>
<!-- The second pass over documents: aligns sentences and words, and writes links and a memory. Copy this file and change the paths. -->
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
    <casProcessor deployment="integrated" name="AligningDocuments">
      <descriptor><import name="dev.wordalign.descriptors.AligningDocuments"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>modelLocation</name><value><string>out/wordalign.model</string></value></nameValuePair>
        <nameValuePair><name>threads</name><value><integer>1</integer></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="AlignmentWriter">
      <descriptor><import name="dev.wordalign.descriptors.AlignmentWriter"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>targetLocation</name><value><string>out/links.pharaoh</string></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="BitextWriter">
      <descriptor><import name="dev.wordalign.descriptors.BitextWriter"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>targetLocation</name><value><string>out/memory.tmx</string></value></nameValuePair>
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
