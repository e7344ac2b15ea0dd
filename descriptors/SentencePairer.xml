<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>dev.wordalign.uima.SentencePairer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Sentence pairer</name>
        <description>Pairs the sentences of the two views one to one.</description>
        <configurationParameters/>
        <configurationParameterSettings/>
        <typeSystemDescription>
            <imports>
                <import name="dev.wordalign.type.WordAlignment"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                </inputs>
                <outputs>
                    <type>dev.wordalign.type.SentencePair</type>
                </outputs>
                <inputSofas>
                    <sofaName>source</sofaName>
                    <sofaName>target</sofaName>
                </inputSofas>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
