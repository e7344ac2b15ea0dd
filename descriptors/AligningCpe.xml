<?xml version="1.0" encoding="UTF-8"?>
<!-- The second pass: aligns on four threads and writes the links in corpus order. Copy this file and change the paths. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="dev.wordalign.descriptors.BitextReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>sourceLocation</name><value><string>test-corpora/en-fr.txt</string></value></nameValuePair>
        <nameValuePair><name>pairsPerCas</name><value><integer>250</integer></value></nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="6" processingUnitThreadCount="4">
    <casProcessor deployment="integrated" name="Aligning">
      <descriptor><import name="dev.wordalign.descriptors.Aligning"/></descriptor>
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
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
