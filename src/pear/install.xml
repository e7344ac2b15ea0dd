<?xml version="1.0" encoding="UTF-8"?>
<COMPONENT_INSTALLATION_DESCRIPTOR>
  <SUBMITTED_COMPONENT>
    <ID>wordalign</ID>
    <NAME>wordalign</NAME>
    <DESC>$main_root/desc/AligningDocuments.xml</DESC>
    <DEPLOYMENT>standard</DEPLOYMENT>
  </SUBMITTED_COMPONENT>
  <INSTALLATION>
    <PROCESS>
      <ACTION>set_env_variable</ACTION>
      <PARAMETERS>
        <VAR_NAME>CLASSPATH</VAR_NAME>
        <VAR_VALUE>$main_root/lib/wordalign.jar</VAR_VALUE>
      </PARAMETERS>
    </PROCESS>
  </INSTALLATION>
</COMPONENT_INSTALLATION_DESCRIPTOR>
