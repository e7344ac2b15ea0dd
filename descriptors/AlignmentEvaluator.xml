<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>dev.wordalign.uima.AlignmentEvaluator</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Alignment evaluator</name>
        <description>Reports precision, recall and AER against gold links.</description>
        <configurationParameters>
            <configurationParameter>
                <name>targetLocation</name>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>kind</name>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings/>
        <typeSystemDescription>
            <imports>
                <import name="dev.wordalign.type.WordAlignment"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>dev.wordalign.type.SentencePair</type>
                    <type>dev.wordalign.type.Alignment</type>
                </inputs>
                <outputs/>
                <inputSofas>
                    <sofaName>source</sofaName>
                    <sofaName>target</sofaName>
                </inputSofas>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>false</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
