<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1" third-party="MCLDGetenvUGen">
  <ugen name="Clockmus" indiv="true" side-effect="true">
    <doc>Reads the computer's clock in microseconds, for timing parts of a graph.</doc>
    <rate name="control"/>
    <sclang-call methods="kr"/>
  </ugen>

  <ugen name="Getenv">
    <doc>
      <text>Reads a number from one of the server's environment variables.</text>
      <sclang>sclang takes `key` as text and works out `keySize`.</sclang>
    </doc>
    <rate name="scalar" method="apply"/>
    <arg name="keySize" type="int" ugen-in="true" pos="2">
      <doc>The number of character codes, which must match `key`.</doc>
    </arg>
    <arg name="defaultval" default="0" pos="1" init="true">
      <doc>The value to give if the variable is not set.</doc>
    </arg>
    <arg name="key" variadic="true" pos="0" init="true">
      <doc>The name of the variable, as character codes.</doc>
    </arg>
    <sclang-call methods="new" custom="true">
      <param name="key" arg="key"/>
      <param name="defaultval" arg="defaultval" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
