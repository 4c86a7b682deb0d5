<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="In" reads-bus="true">
    <doc>Reads neighbouring buses: audio buses at audio rate, and otherwise control buses.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="bus" type="bus">
      <doc>The first bus to read.</doc>
    </arg>
    <arg name="numChannels" default="1" type="int">
      <doc>How many buses to read.</doc>
    </arg>
    <output variadic="numChannels"/>
  </ugen>

  <ugen name="Out" writes-bus="true">
    <doc>Adds a signal to what buses already carry in this block.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen" sclang-name="channelsArray">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
  </ugen>

  <ugen name="OffsetOut" writes-bus="true">
    <doc>An `Out` that starts on the very sample for which the synth was scheduled, and not on a block boundary.</doc>
    <rate name="audio"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen" sclang-name="channelsArray">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
  </ugen>

  <ugen name="ReplaceOut" writes-bus="true">
    <doc>Writes a signal over what buses already carry.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="bus" type="bus">
      <doc>The bus for the first channel; the others go to the buses after it.</doc>
    </arg>
    <arg name="in" variadic="true" rate="ugen" sclang-name="channelsArray">
      <doc>The channels to write.</doc>
    </arg>
    <no-outputs/>
  </ugen>
</ugens>
