<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDGetenvUGen">
  <ugen name="Clockmus" indiv="true" side-effect="true">
    <doc>Reads the computer's clock in microseconds, for timing parts of a graph.</doc>
    <rate name="control"/>
    <sclang-call methods="kr"/>
  </ugen>

  <ugen name="Getenv">
    <doc>Reads a number from one of the server's environment variables.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="keySize" type="int" ugen-in="true" pos="2" count-of="key">
      <doc>The length of the name.</doc>
    </arg>
    <arg name="defaultval" default="0" pos="1" init="true">
      <doc>The value to give if the variable is not set.</doc>
    </arg>
    <arg name="key" pos="0" type="ge-string" bare="true">
      <doc>The name of the variable.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="key" arg="key"/>
      <param name="defaultval" arg="defaultval" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
