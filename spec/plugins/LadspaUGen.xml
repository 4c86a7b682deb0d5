<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="LadspaUGen">
  <ugen name="LADSPA" indiv="true" own-wires="true">
    <doc>
      <text>Runs a LADSPA plugin, which the server looks for in `LADSPA_PATH`.</text>
      <sclang>sclang takes `args` as the remaining arguments.</sclang>
    </doc>
    <rate name="audio"/>
    <arg name="nChans" type="int" ugen-in="true">
      <doc>The number of output channels.</doc>
    </arg>
    <arg name="id" type="ge-int" init="true">
      <doc>The plugin's unique id.</doc>
    </arg>
    <arg name="args" variadic="true">
      <doc>A value for each input port of the plugin, in order. Audio ports need audio-rate signals.</doc>
    </arg>
    <output variadic="nChans"/>
    <sclang-call methods="ar" custom="true">
      <param name="nChans" arg="nChans"/>
      <param name="id" arg="id"/>
      <param name="args" arg="args"/>
    </sclang-call>
  </ugen>
</ugens>
